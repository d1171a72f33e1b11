export type Leaf = string | number | boolean | null;

/** One differing value; `before` or `after` is absent where that side lacks the field. */
export interface Change {
  /** Dotted, such as `loadCases.0.vertical`. */
  path: string;
  before?: Leaf;
  after?: Leaf;
}

/** A check is on while its key is present, also with no value in it. So its presence is a value: true. */
const CHECK_SWITCH = /^(?:input\.|defaultInput\.)?checks\.\w+$/;

function leavesOf(value: unknown, path = '', leaves = new Map<string, Leaf>()): Map<string, Leaf> {
  if (value === undefined) return leaves;
  if (typeof value !== 'object' || value === null) return leaves.set(path, value as Leaf);
  if (CHECK_SWITCH.test(path)) leaves.set(path, true);
  for (const [key, item] of Object.entries(value)) leavesOf(item, path ? `${path}.${key}` : key, leaves);
  return leaves;
}

/** Compares two JSON values field by field. */
export function changesBetween(before: unknown, after: unknown): Change[] {
  const [old, current] = [leavesOf(before), leavesOf(after)];
  return [...new Set([...current.keys(), ...old.keys()])]
    .filter((path) => old.get(path) !== current.get(path))
    .map((path) => ({ path, before: old.get(path), after: current.get(path) }));
}
