/** Indexing that fails loudly, where an `undefined` would turn into NaN. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No entry ${index} among ${items.length}`);
  return item;
}
