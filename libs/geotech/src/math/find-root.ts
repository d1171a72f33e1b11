/** An argument and the function's value there. */
export interface Sample {
  x: number;
  value: number;
}

/** The root of a falling `f` between a positive and a negative sample, by the Anderson–Björck method. */
export function findRoot(f: (x: number) => number, first: Sample, second: Sample): number {
  let kept = first;
  let latest = second;
  for (let iteration = 0; iteration < 200; iteration++) {
    const x = (kept.x * latest.value - latest.x * kept.value) / (latest.value - kept.value);
    const value = f(x);
    if (Math.abs(value) <= 1e-10 * x || Math.abs(kept.x - latest.x) <= 1e-12 * x) return x;
    if (value > 0 === latest.value > 0) {
      // Plain false position would keep this end for good and crawl.
      const shrink = 1 - value / latest.value;
      kept = { x: kept.x, value: kept.value * (shrink > 0 ? shrink : 0.5) };
    } else {
      kept = latest;
    }
    latest = { x, value };
  }
  throw new RangeError('The root was not found');
}
