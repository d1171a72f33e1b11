export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

function child(node: unknown, key: string): unknown {
  if (isList(node)) return node[Number(key)];
  return isRecord(node) && Object.hasOwn(node, key) ? node[key] : undefined;
}

export function valueAt(document: unknown, path: string): unknown {
  return path.split('.').reduce(child, document);
}

function replaced(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const next = replaced(child(node, key), rest, value);
  if (isList(node)) return node.map((item, index) => (index === Number(key) ? next : item));
  const record = isRecord(node) ? node : {};
  if (next !== undefined) return { ...record, [key]: next };
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}

/** A copy of `document` with the value at a dotted path replaced; undefined removes it. */
export function withValue<T>(document: T, path: string, value: unknown): T {
  return valueAt(document, path) === value ? document : (replaced(document, path.split('.'), value) as T);
}

export function keysOf(...records: Record<string, unknown>[]): string[] {
  return [...new Set(records.flatMap(Object.keys))];
}

/** Equality as JSON, whatever the order of keys, which the database does not keep. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (isList(one) && isList(other)) {
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  }
  if (!isRecord(one) || !isRecord(other)) return false;
  for (const key in one) if (!isSame(one[key], other[key])) return false;
  for (const key in other) if (other[key] !== undefined && !Object.hasOwn(one, key)) return false;
  return true;
}

export function isWithin(path: string, parent: string): boolean {
  return path === parent || path.startsWith(`${parent}.`);
}
