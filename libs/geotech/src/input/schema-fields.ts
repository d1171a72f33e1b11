import * as z from 'zod';
import type { Bilingual } from '../text/text';
import { LIMITS, type Range } from './limits';

/** Zod carries one string per issue, so what a field allows travels as JSON in both languages. */
export function allowing(text: Bilingual): { error: string } {
  return { error: JSON.stringify(text) };
}

export function describeRange({ min, max, unit }: Range, whole = false): Bilingual {
  const suffix = unit === '' || unit === '°' ? unit : ` ${unit}`;
  return {
    ja: `${min}〜${max}${suffix} の${whole ? '整数' : '数値'}`,
    en: `a ${whole ? 'whole ' : ''}number from ${min} to ${max}${suffix}`,
  };
}

/** Many fields share a range, and building the schemas is most of the time that the engine takes to load. */
const numbers = new Map<string, z.ZodNumber>();

export function numberIn(range: Range, allowed: Bilingual = describeRange(range)): z.ZodNumber {
  const params = allowing(allowed);
  const key = `${range.min} ${range.max} ${params.error}`;
  const schema =
    numbers.get(key) ?? z.number(params).check(z.gte(range.min, params), z.lte(range.max, params));
  numbers.set(key, schema);
  return schema;
}

export function wholeNumberIn(range: Range): z.ZodNumber {
  const allowed = describeRange(range, true);
  return numberIn(range, allowed).int(allowing(allowed));
}

export function describeChoices(values: readonly string[]): Bilingual {
  return { ja: `${values.join('、')} のいずれか`, en: `one of ${values.join(', ')}` };
}

export function oneOf<const T extends readonly string[]>(values: T): z.ZodEnum<{ [K in T[number]]: K }> {
  return z.enum(values, allowing(describeChoices(values)));
}

export function listOf<T extends z.ZodType>(item: T, max: number): z.ZodArray<T> {
  const params = allowing({ ja: `1〜${max} 件のリスト`, en: `a list of 1 to ${max} entries` });
  return z.array(item, params).min(1, params).max(max, params);
}

/** Strict, because a misspelt field must not fall back to a default unnoticed. */
export function group<T extends z.ZodRawShape>(shape: T): z.ZodObject<T, z.core.$strict> {
  const names = Object.keys(shape).join(', ');
  return z.strictObject(
    shape,
    allowing({ ja: `項目 ${names} からなるオブジェクト`, en: `an object with the fields ${names}` }),
  );
}

const nameParams = allowing({
  ja: `${LIMITS.nameLength} 文字以内の文字列`,
  en: `text of at most ${LIMITS.nameLength} characters`,
});
export const name = z.string(nameParams).max(LIMITS.nameLength, nameParams);
export const flag = z.boolean(allowing({ ja: 'true または false', en: 'true or false' }));
