import type { Prisma } from '@shijiryoku/database';
import { sha256 } from '@shijiryoku/runtime';

/** Prisma's JSON type asks for index signatures, which interfaces lack; `object` passes. */
export function asJson(value: object): Prisma.InputJsonValue {
  return value;
}

/** Reads a JSON column as the type that was written to it. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller knows the column
export function fromJson<T>(value: Prisma.JsonValue): T {
  return value as T;
}

function sortingKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for equal values, whatever the order of their keys; PostgreSQL reorders them. */
export function hashOf(value: unknown): string {
  return sha256(JSON.stringify(value, sortingKeys));
}
