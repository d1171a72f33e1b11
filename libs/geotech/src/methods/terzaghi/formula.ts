import type { Arithmetic } from '../../steps/arithmetic';
import { type Capacity, type Conditions, countedNq, shapeFactors, type ShapeTable } from '../bearing-formula';
import { factorsOf, localShearFactors } from './factors';
import type { TERZAGHI_OPTIONS } from './options';

export const TERZAGHI_SHAPES: ShapeTable = {
  strip: { alpha: 1, beta: 0.5 },
  square: { alpha: 1.3, beta: 0.4 },
  circle: { alpha: 1.3, beta: 0.3 },
  rectangle: { alphaSlope: 0.3, betaSlope: 0.1 },
};

/** qu = α·c·Nc + β·γ1·B·Nγ + q·Nq; local shear takes ⅔·c and its own factors. */
export function terzaghiCapacity<T>(
  m: Arithmetic<T>,
  conditions: Conditions<T, typeof TERZAGHI_OPTIONS>,
): Capacity<T> {
  const { width, cohesion, overburden, unitWeight, frictionAngle, typed, settings } = conditions;
  const isLocal = settings.shear === 'local';
  const { Nc, Nq, Ngamma } = isLocal
    ? localShearFactors(m, frictionAngle, typed)
    : factorsOf(m, settings.terzaghiFactors, frictionAngle, typed);
  const { alpha, beta } = shapeFactors(m, TERZAGHI_SHAPES, conditions);
  const terms = {
    cohesion: m.product(alpha, isLocal ? m.mul(m.div(2, 3), cohesion) : cohesion, Nc),
    selfWeight: m.product(beta, unitWeight, width, Ngamma),
    overburden: m.mul(overburden, countedNq(m, Nq, conditions)),
  };
  return {
    sum: m.add(m.add(terms.cohesion, terms.selfWeight), terms.overburden),
    terms,
    factors: { Nc, Nq, Ngamma },
    corrections: null,
  };
}
