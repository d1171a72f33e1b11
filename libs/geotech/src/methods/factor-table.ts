import { at } from '../math/at';
import type { Operations, StepDetails } from '../steps/arithmetic';

export const FROM_TABLE: StepDetails = {
  note: { ja: '支持力係数の表による', en: 'from the table of factors' },
};

/**
 * A table's value at `angle`: the entry itself on a row, else the interpolation written out: linear, and from the row
 * `logarithmicFrom` on in the logarithm.
 */
export function lookUp<T>(
  m: Operations<T>,
  angles: readonly number[],
  values: readonly number[],
  angle: T,
  logarithmicFrom = Infinity,
): T {
  const upper = angles.findIndex((row) => row >= m.numberOf(angle));
  if (at(angles, upper) === m.numberOf(angle)) return m.constant(at(values, upper));
  const [angle1, angle2] = [at(angles, upper - 1), at(angles, upper)];
  const [value1, value2] = [at(values, upper - 1), at(values, upper)];
  const past = m.sub(m.plain(angle), angle1);
  if (angle1 >= logarithmicFrom) {
    return m.named(
      `N_1 \\cdot (N_2/N_1)^{(${m.symbolOf(angle)} - \\phi_1)/(\\phi_2 - \\phi_1)}`,
      m.mul(value1, m.pow(m.over(value2, value1), m.over(past, m.sub(angle2, angle1)))),
    );
  }
  const share = m.div(past, m.sub(angle2, angle1));
  return m.named(
    `N_1 + (N_2 - N_1)\\cdot\\dfrac{${m.symbolOf(angle)} - \\phi_1}{\\phi_2 - \\phi_1}`,
    m.add(value1, m.mul(m.sub(value2, value1), share)),
  );
}
