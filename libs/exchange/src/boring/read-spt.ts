import { RANGES, readNumber, roundTo } from '@shijiryoku/geotech';
import { findAll, textOf, type XmlElement } from '../files/parse-xml';
import { type Findings, shorten } from '../files/problem';
import type { PenetrationTest } from './boring-log';

const STANDARD_CM = 30;

function measure(element: XmlElement, name: string, most: number): number | null {
  const value = readNumber(textOf(element, `標準貫入試験_${name}`));
  return value !== null && value >= 0 && value <= most ? value : null;
}

/** A file whose version says one unit and whose numbers say the other would give N values ten times off. */
function checkUnit(tests: PenetrationTest[], unitsPerCm: number, findings: Findings): PenetrationTest[] {
  const full = tests.filter(({ blows }) => blows > 0 && blows < 50);
  const mistaken = unitsPerCm === 1 ? STANDARD_CM * 10 : STANDARD_CM / 10;
  if (full.filter(({ penetrationCm }) => penetrationCm === mistaken).length * 2 <= full.length) return tests;
  const [stated, used] = unitsPerCm === 1 ? ['cm', 'mm'] : ['mm', 'cm'];
  findings.notice('penetration-unit', {
    ja: `この版の貫入量は ${stated} 単位ですが、値は ${used} 単位で書かれているため ${used} として読みました。`,
    en: `This version gives penetration in ${stated}, but the values are written in ${used}, and are read as ${used}.`,
  });
  return tests.map(({ depth, blows, penetrationCm }) =>
    toTest(depth, blows, (penetrationCm * STANDARD_CM) / mistaken),
  );
}

function toTest(depth: number, blows: number, centimetres: number): PenetrationTest {
  const penetrationCm = roundTo(centimetres, 3);
  return {
    depth,
    blows,
    penetrationCm,
    nValue: penetrationCm === 0 ? null : roundTo((blows * STANDARD_CM) / penetrationCm, 2),
  };
}

export function readPenetrationTests(
  root: XmlElement,
  unitsPerCm: number,
  findings: Findings,
): PenetrationTest[] {
  const tests = findAll(root, '標準貫入試験').flatMap((element) => {
    const depth = measure(element, '開始深度', RANGES.layerThickness.max);
    // The rods sank under their own weight. Skipping the weakest tests would raise the layer's mean.
    const sank = textOf(element, '標準貫入試験_合計打撃回数').includes('自沈');
    const blows = sank ? 0 : measure(element, '合計打撃回数', RANGES.nValue.max);
    const penetration = measure(element, '合計貫入量', 10_000);
    if (depth !== null && blows !== null && penetration !== null && blows + penetration > 0) {
      return [toTest(depth, blows, penetration / unitsPerCm)];
    }
    const at = shorten(textOf(element, '標準貫入試験_開始深度')) || '?';
    findings.notice('spt-skipped', {
      ja: `深度 ${at} m の標準貫入試験は、深度・打撃回数・貫入量のいずれかが空欄か読めないため除きました。`,
      en: `The penetration test at ${at} m is skipped: its depth, blows or penetration is blank or unreadable.`,
    });
    return [];
  });
  if (tests.length === 0) {
    findings.notice('no-spt', {
      ja: '標準貫入試験の記録がないため、N値と強度定数は提案しません。',
      en: 'The log has no penetration tests, so no N values or strengths are proposed.',
    });
  }
  return checkUnit(tests, unitsPerCm, findings).sort((a, b) => a.depth - b.depth);
}
