import {
  type Bilingual,
  KIND_LABELS,
  LOAD_TYPE_LABELS,
  METHOD_LABELS,
  SHAPE_LABELS,
  SOIL_LABELS,
  BASE_INCLINATION_LABELS,
} from '@shijiryoku/geotech';
import { translate } from '../core/i18n';
import { fieldTerm } from '../fields/field-terms';
import { EDITING } from './editing.texts';
import { isList, isRecord } from './paths';

const CHOICE_LABELS: Partial<Record<string, Partial<Record<string, Bilingual>>>> = {
  kind: KIND_LABELS,
  method: METHOD_LABELS,
  shape: SHAPE_LABELS,
  soil: SOIL_LABELS,
  type: LOAD_TYPE_LABELS,
  baseInclination: BASE_INCLINATION_LABELS,
};

/** Any part of a draft in words: a list has a line for each row. */
export function showValue(path: string, value: unknown): string {
  if (value === undefined || value === null || value === '') return EDITING.empty;
  if (isList(value)) return value.map((row, index) => `${index + 1}. ${showValue(path, row)}`).join('\n');
  if (isRecord(value)) {
    const fields = Object.entries(value).filter(([key]) => key !== 'sources');
    const parts = fields.map(([key, part]) => {
      const { symbol, label } = fieldTerm(`${path}.${key}`);
      const shown = showValue(`${path}.${key}`, part);
      return key === 'name' || key in CHOICE_LABELS ? shown : `${symbol || translate(label)} = ${shown}`;
    });
    return parts.join(', ') || EDITING.empty;
  }
  if (typeof value === 'boolean') return value ? EDITING.yes : EDITING.no;
  if (typeof value !== 'string') return JSON.stringify(value);
  const label = CHOICE_LABELS[path.split('.').at(-1) ?? '']?.[value];
  return label?.ja ? translate(label) : value;
}
