import type * as z from 'zod';
import { mapValues } from '../math/records';
import type { Bilingual } from '../text/text';
import type { Range } from './limits';
import { flag, group, numberIn, oneOf } from './schema-fields';

interface Described {
  label: Bilingual;
  /** What a form asks, where the label says too little. */
  prompt?: Bilingual;
  /** A sentence of help under the field. */
  hint?: Bilingual;
  required?: boolean;
  /** A form shows it unfolded. */
  prominent?: boolean;
}

/** A usual value that a form offers. */
export interface Preset {
  label: Bilingual;
  value: number;
}

export interface NumberField extends Described {
  type: 'number';
  range: Range;
  symbol?: string;
  fallback?: number;
  presets?: readonly Preset[];
}

export interface ChoiceField extends Described {
  type: 'choice';
  /** `short` is for a spreadsheet's cell. */
  choices: Record<string, { label: Bilingual; short?: Bilingual }>;
  fallback?: string;
  /** Why any choice but the fallback is refused under another formula, where ignoring it would be unsafe. */
  exclusive?: Bilingual;
}

export interface FlagField extends Described {
  type: 'flag';
  /** It means nothing without a fill. */
  needsFill?: boolean;
}

/** Values that are switched on together. */
export interface GroupField extends Described {
  type: 'group';
  fields: Fields;
  /** What a form starts it with. */
  initial: object;
}

/** A field described once, for the schema, the editor, the spreadsheets and the comparison of revisions. */
export type Field = NumberField | ChoiceField | FlagField | GroupField;
export type Fields = Record<string, Field>;

type ValueOf<F> = F extends { choices: infer Choices }
  ? keyof Choices
  : F extends { fields: infer Inner }
    ? ValuesOf<Inner>
    : F extends { type: 'flag' }
      ? boolean
      : number;

export type ValuesOf<F> = {
  -readonly [Key in keyof F as F[Key] extends { required: true } ? Key : never]: ValueOf<F[Key]>;
} & { -readonly [Key in keyof F]?: ValueOf<F[Key]> };

/** With each fallback filled in, and null for a value that has none. */
export type Resolved<F> = {
  -readonly [Key in keyof F]: ValueOf<F[Key]> | (F[Key] extends { fallback: unknown } ? never : null);
};

type ShapeOf<F> = {
  -readonly [Key in keyof F]: F[Key] extends { required: true }
    ? z.ZodType<ValueOf<F[Key]>>
    : z.ZodOptional<z.ZodType<ValueOf<F[Key]>>>;
};

function schemaOf(field: Field): z.ZodType {
  switch (field.type) {
    case 'number':
      return numberIn(field.range);
    case 'choice':
      return oneOf(Object.keys(field.choices));
    case 'flag':
      return flag;
    case 'group':
      return group(shapeOf(field.fields));
  }
}

export function shapeOf<F extends Fields>(fields: F): ShapeOf<F> {
  return mapValues<string, Field, z.ZodType>(fields, (field) =>
    field.required ? schemaOf(field) : schemaOf(field).optional(),
  ) as ShapeOf<F>;
}

export function labelsOf<Key extends string>(
  fields: Record<Key, { label: Bilingual }>,
): Record<Key, Bilingual> {
  return mapValues(fields, ({ label }) => label);
}

export function resolve<F extends Fields>(fields: F, values: Record<string, unknown>): Resolved<F> {
  const resolved: Record<string, unknown> = {};
  for (const key in fields)
    resolved[key] = values[key] ?? (fields[key] as { fallback?: unknown }).fallback ?? null;
  return resolved as Resolved<F>;
}
