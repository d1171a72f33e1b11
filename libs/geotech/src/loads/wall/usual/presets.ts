import type { Preset } from '../../../input/fields';
import type { Bilingual } from '../../../text/text';
import { SECTIONS } from '../geometry/sections';

export const USUAL_TRAFFIC = 10;

/** The collision acts `height` above the crest and the wheel on it, in kN on one block of wall. */
export const USUAL_GUARDRAIL = { collision: 30, height: 0.6, wheel: 25, blockLength: 10 } as const;

export const BACKFILL_PRESETS = {
  gravelly: { label: { ja: '礫質土', en: 'Gravelly soil' }, unitWeight: 20, frictionAngle: 35 },
  sandy: { label: { ja: '砂質土', en: 'Sandy soil' }, unitWeight: 19, frictionAngle: 30 },
  clayey: { label: { ja: '粘性土', en: 'Clayey soil' }, unitWeight: 18, frictionAngle: 25 },
} as const satisfies Record<string, { label: Bilingual; unitWeight: number; frictionAngle: number }>;

export const CONCRETE_PRESETS: readonly Preset[] = [
  { label: { ja: '無筋コンクリート', en: 'Plain concrete' }, value: SECTIONS.gravity.unitWeight },
  { label: { ja: '鉄筋コンクリート', en: 'Reinforced concrete' }, value: SECTIONS['inverted-T'].unitWeight },
];
