import { roundTo } from '../math/decimal';

export interface SteppedRange {
  from: number;
  step: number;
  to: number;
}

export function stepCount({ from, step, to }: SteppedRange): number {
  return Math.max(0, Math.floor((to - from) / step + 1e-9) + 1);
}

/** Each value comes from its index and is rounded, so that 0.5 + 8 × 0.1 is exactly 1.3. */
export function stepValues(range: SteppedRange): number[] {
  const values: number[] = [];
  for (let index = 0, count = stepCount(range); index < count; index++)
    values.push(roundTo(range.from + index * range.step, 9));
  return values;
}

/** No fill at all is the `untreated` check, so a search never tries 0. */
function withoutZero(search: SteppedRange): SteppedRange {
  return search.from === 0 ? { ...search, from: search.step } : search;
}

export function searchStepCount(search: SteppedRange): number {
  return stepCount(withoutZero(search));
}

export function searchThicknesses(search: SteppedRange): number[] {
  return stepValues(withoutZero(search));
}
