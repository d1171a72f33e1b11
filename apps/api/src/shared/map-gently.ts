import { setImmediate as nextTurn } from 'node:timers/promises';

const TURN_MS = 8;

/** Like `map`, but lets other requests be served while a long list is computed. */
export async function mapGently<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let turnStart = performance.now();
  for (const item of items) {
    results.push(work(item));
    if (performance.now() - turnStart > TURN_MS) {
      await nextTurn();
      turnStart = performance.now();
    }
  }
  return results;
}
