import type { SheetHeading, StationSheet } from '@shijiryoku/contracts';
import { changesBetween, type Leaf } from '@shijiryoku/contracts/plain';
import { type Bilingual, describeField, FIELD_LABELS } from '@shijiryoku/geotech';
import { translate } from '../../core/i18n';
import { showValue } from '../../editing/show-value';
import { fieldTerm } from '../../fields/field-terms';
import { type Figure, withUnit } from './figure';

const HEADING_LABELS: Record<keyof SheetHeading, Bilingual> = {
  name: FIELD_LABELS.name,
  chainage: { ja: '測点', en: 'Chainage' },
  structureType: { ja: '構造物', en: 'Structure' },
  height: { ja: '構造物の高さ', en: 'Height of the structure' },
  profileName: { ja: '地盤モデル', en: 'Soil profile' },
};

/** Tells apart the fields whose own names repeat, such as Nq at the top and at the base of the fill. */
function groupOf(path: string): string {
  const group = /(?:factors|options)\.(\w+)\.\w+$/.exec(path)?.[1];
  return group ? ` (${translate(fieldTerm(group).label)})` : '';
}

export function fieldLabel(path: string, input?: unknown): string {
  const headings: Partial<Record<string, Bilingual>> = HEADING_LABELS;
  return translate(headings[path.replace(/^station\./, '')] ?? describeField(path, input)) + groupOf(path);
}

export function fieldText(path: string, value: Leaf | undefined): string {
  return withUnit(showValue(path, value), typeof value === 'number' ? fieldTerm(path).unit : '');
}

/** Every value that was entered, the heading and the ground included. */
export function inputFigures({ station, input }: Pick<StationSheet, 'station' | 'input'>): Figure[] {
  return changesBetween(undefined, { station, ...input })
    .filter(({ path, after }) => path !== 'formatVersion' && after !== '')
    .map(({ path, after }) => ({ path, label: fieldLabel(path, input), text: fieldText(path, after) }));
}
