import { asinDegrees, sinDegrees } from '../../math/angles';
import { at } from '../../math/at';
import { LARGEST_DELTA, solveNgamma } from './ngamma-solver';

export const DELTA_STEP = 1.5;

const COLUMNS = 90 / DELTA_STEP + 1;
const SIGNIFICANT_DIGITS = 5;

export function inclinationAngleAt(frictionAngle: number, delta: number): number {
  return asinDegrees(sinDegrees(delta) * sinDegrees(frictionAngle));
}

/** One row of the Nγ table. The columns past the solver's reach continue ln Nγ, smooth in Δ, as a parabola. */
export function solveRow(frictionAngle: number): number[] {
  if (frictionAngle === 0) return new Array<number>(COLUMNS).fill(0);
  const logs: number[] = [];
  for (let column = 0; column < COLUMNS; column++) {
    const delta = column * DELTA_STEP;
    logs.push(
      delta <= LARGEST_DELTA
        ? Math.log(solveNgamma(frictionAngle, inclinationAngleAt(frictionAngle, delta)))
        : 3 * at(logs, column - 1) - 3 * at(logs, column - 2) + at(logs, column - 3),
    );
  }
  return logs.map((log) => Number(Math.exp(log).toPrecision(SIGNIFICANT_DIGITS)));
}
