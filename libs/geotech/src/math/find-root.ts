/** The root of a falling `f` with f(low) ≥ 0 > f(high), by false position with the Illinois correction. */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  let [atLow, atHigh] = [f(low), f(high)];
  let lastSide = 0;
  let x = low;
  for (let iteration = 0; iteration < 200 && atLow !== atHigh; iteration++) {
    x = (low * atHigh - high * atLow) / (atHigh - atLow);
    const value = f(x);
    if (Math.abs(value) <= 1e-11 * x || high - low <= 1e-12 * x) break;
    if (value > 0) {
      [low, atLow] = [x, value];
      if (lastSide > 0) atHigh /= 2;
    } else {
      [high, atHigh] = [x, value];
      if (lastSide < 0) atLow /= 2;
    }
    lastSide = Math.sign(value);
  }
  return x;
}
