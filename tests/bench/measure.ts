import { takeTurns } from './turns';

export interface Row {
  what: string;
  value: number;
  unit: string;
  /** The most that the value may be; for a rate, the least. */
  target?: number;
  /** The same, for its ratio to the released commit's. */
  targetRatio?: number;
  isRate?: boolean;
  /** The other commit's value, where one process has measured both. */
  other?: number;
  /** A figure of the same run that puts the value in proportion. */
  baseline?: string;
}

export const figure = (value: number) =>
  value >= 100 || Number.isInteger(value) ? String(Math.round(value)) : value.toPrecision(value < 1 ? 2 : 3);
export const ms = (value: number) => `${figure(value)} ms`;

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}
export const median = (values: number[]) => percentile(values, 0.5);

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The results of `count` runs, after `warmUps` that are thrown away. Between runs, the other commit has its turn. */
export async function samples<T>(count: number, warmUps: number, run: (index: number) => T | Promise<T>) {
  const results: T[] = [];
  for (let index = 0; index < warmUps + count; index++) {
    await takeTurns();
    results.push(await run(index));
  }
  return results.slice(warmUps);
}

export async function medianTime(count: number, warmUps: number, work: (index: number) => unknown) {
  return median(await samples(count, warmUps, (index) => timed(() => work(index))));
}

export const CALLS = 100;

/** The works take turns batch by batch. */
export async function timesPerCall(works: ((index: number) => unknown)[]) {
  const batch = (work: (index: number) => unknown) => {
    const start = performance.now();
    for (let index = 0; index < CALLS; index++) work(index);
    return (performance.now() - start) / CALLS;
  };
  const rounds = await samples(60, 10, () => works.map(batch));
  return works.map((_, place) => median(rounds.map((times) => times[place]!)));
}
