import * as z from 'zod';
import type { Change } from '../changes';
import { API_LIMITS } from '../constants';

export const id = z.uuid().toLowerCase();
export const timestamp = z.iso.datetime();
export const count = z.int().min(0);
export const language = z.enum(['ja', 'en']);
export const shortText = z.string().trim().max(API_LIMITS.nameLength);
export const requiredName = shortText.min(1);
export const longText = z.string().trim().max(API_LIMITS.textLength);
export const version = z
  .int32()
  .min(1)
  .describe('The version that the edit started from; a stale one gets 409');
export const sha256 = z.string().describe('SHA-256, in hexadecimal');

export const personSchema = z.object({ id, name: z.string() });
export type Person = z.infer<typeof personSchema>;

/** Any JSON object, typed as `T`: the engine judges what is in it, and an unfinished draft must still save. */
export function jsonObject<T>(description: string, mostCharacters?: number): z.ZodType<T, T> {
  const anyObject = z.record(z.string(), z.unknown());
  const bounded = mostCharacters
    ? anyObject.refine((value) => JSON.stringify(value).length <= mostCharacters, {
        params: {
          ja: `JSON で ${mostCharacters} 文字以内にしてください。`,
          en: `At most ${mostCharacters} characters of JSON are allowed.`,
        },
      })
    : anyObject;
  return bounded.describe(description) as unknown as z.ZodType<T, T>;
}

export const changeSchema = jsonObject<Change>('A differing value: path, before and after');

export const queryFlag = z.union([z.boolean(), z.stringbool()]);

export const pageQuery = z.strictObject({
  limit: z.coerce.number<number>().int().min(1).max(API_LIMITS.pageSize).default(100),
  offset: z.coerce.number<number>().int().min(0).max(1e9).default(0),
});
export type PageQuery = z.output<typeof pageQuery>;

/** A list shows either what is in use or, with `archived=true`, what was put away. */
export const archivableQuery = pageQuery.extend({ archived: queryFlag.default(false) });

export interface Page<T> {
  items: T[];
  total: number;
}

export function pageOf<T extends z.ZodType>(item: T): z.ZodObject<{ items: z.ZodArray<T>; total: z.ZodInt }> {
  return z.object({ items: z.array(item), total: count });
}

export function listOf<T extends z.ZodType>(item: T): z.ZodObject<{ items: z.ZodArray<T> }> {
  return z.object({ items: z.array(item) });
}

export const idList = z.array(id).min(1).max(API_LIMITS.stationsPerRequest);
export const versionedIds = z
  .array(z.strictObject({ id, version }))
  .min(1)
  .max(API_LIMITS.stationsPerRequest);
