/** An argument and the function's value there. */
export interface Sample {
  x: number;
  value: number;
}

function crossing(a: Sample, b: Sample): number {
  return (a.x * b.value - b.x * a.value) / (b.value - a.value);
}

/** The root of a falling `f` between a positive and a negative sample, by the Anderson–Björck method. */
export function findRoot(f: (x: number) => number, first: Sample, second: Sample): number {
  let kept = first;
  let latest = second;
  for (let iteration = 0; iteration < 200; iteration++) {
    const x = crossing(kept, latest);
    const next = { x, value: f(x) };
    if (next.value === latest.value || Math.abs(kept.x - latest.x) <= 1e-12 * x) return x;
    // This close, one more secant gains several digits without another evaluation.
    if (Math.abs(next.value) <= 1e-6 * x) return crossing(latest, next);
    if (next.value > 0 === latest.value > 0) {
      // Plain false position would keep this end for good and crawl.
      const shrink = 1 - next.value / latest.value;
      kept = { x: kept.x, value: kept.value * (shrink > 0 ? shrink : 0.5) };
    } else {
      kept = latest;
    }
    latest = next;
  }
  throw new RangeError('The root was not found');
}
