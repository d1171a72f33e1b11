import type { Bilingual } from '@shijiryoku/geotech';
import { type Column, headerText, showValue } from './column';
import { sameValue, valueAt } from './paths';
import type { Value } from './table';

export type ImportAction = 'create' | 'update' | 'unchanged';

/** One field as a preview shows it. Null is no value. */
export interface FieldChange {
  field: string;
  label: Bilingual;
  before: Bilingual | null;
  after: Bilingual | null;
}

function shown(column: Column, value: Value | null): Bilingual | null {
  if (value === null || value === '') return null;
  return { ja: String(showValue(column, value, 'ja')), en: String(showValue(column, value, 'en')) };
}

/** `owner` names the list entry that the fields belong to, such as a load case. */
export function changesBetween(
  before: unknown,
  after: unknown,
  columns: readonly Column[],
  owner?: { path: string; label: Bilingual },
): FieldChange[] {
  return columns.flatMap((column) => {
    const [old, value] = [valueAt(before, column.id), valueAt(after, column.id)];
    if (sameValue(old, value)) return [];
    const [ja, en] = [headerText(column, 'ja'), headerText(column, 'en')];
    return {
      field: owner ? `${owner.path}.${column.id}` : column.id,
      label: owner ? { ja: `${owner.label.ja}: ${ja}`, en: `${owner.label.en}: ${en}` } : { ja, en },
      before: shown(column, old),
      after: shown(column, value),
    };
  });
}
