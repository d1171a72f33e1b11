import type { Resolved } from '../input/fields';
import { compareInclination } from '../math/angles';
import type { Arithmetic, Operations } from '../steps/arithmetic';
import type { Finding } from '../text/notice';
import type { Formula } from './formula';
import { FACTOR } from './quantities';
import type { Shape } from './shapes';

export interface Factors {
  Nc: number;
  Nq: number;
  Ngamma: number;
}

/** What a bearing formula is told about the level that it checks. */
export interface Conditions<T, Options = object> {
  settings: Resolved<Options>;
  shape: Shape;
  /** The shorter side of the loaded area. */
  width: T;
  /** The longer one, for a rectangle. */
  length: T | null;
  depth: T;
  replaced: boolean;
  frictionAngle: T;
  cohesion: T;
  unitWeight: T;
  overburden: T;
  /** tanθ. */
  inclination: T;
  typed: Partial<Factors>;
  /** The capacity beyond the overburden is asked for, so Nq − 1 stands for Nq. */
  isNet: boolean;
  /** Only the capacity is read, so a factor that multiplies 0 need not be solved for. */
  capacityOnly: boolean;
}

export type FactorsIn<T> = Record<keyof Factors, T>;

export interface Capacity<T> {
  /** The ultimate capacity, in the standard's own order of terms. */
  sum: T;
  terms: { cohesion: T; overburden: T; selfWeight: T };
  factors: FactorsIn<T>;
  /** What each factor is multiplied by for size or inclination; null for a formula without such corrections. */
  corrections: FactorsIn<T> | null;
}

/** The soil and the load that a check has met. */
export interface Bearing {
  frictionAngle: number;
  inclination: number;
}

export interface BearingFormula<Options = object> extends Formula<Options> {
  largestFrictionAngle: number;
  /** Whether water less than one width below a level lowers γ1, unless the options say. */
  averagesWater?: boolean;
  capacity<T>(m: Arithmetic<T>, conditions: Conditions<T, Options>): Capacity<T>;
  inclinationFindings?(bearing: Bearing): Finding[];
  frictionFindings?(frictionAngle: number): Finding[];
  /** Where a fill is too deep for the formula, by Z / (B + 2Z·tanλ). */
  depthFindings?(depthRatio: number): Finding[];
}

export function countedNq<T>(m: Operations<T>, Nq: T, { isNet }: Conditions<T>): T {
  return isNet ? m.sub(Nq, 1) : Nq;
}

export function exceedsFriction({ frictionAngle, inclination }: Bearing): boolean {
  return frictionAngle > 0 && compareInclination(inclination, frictionAngle) > 0;
}

/** For a rectangle, α = 1 + alphaSlope·B/L and β = (the strip's β) − betaSlope·B/L. */
export interface ShapeTable {
  strip: { alpha: number; beta: number };
  square: { alpha: number; beta: number };
  circle: { alpha: number; beta: number };
  rectangle: { alphaSlope: number; betaSlope: number };
}

export function shapeFactors<T>(
  m: Arithmetic<T>,
  table: ShapeTable,
  { shape, width, length }: Conditions<T>,
): { alpha: T; beta: T } {
  if (shape !== 'rectangle') {
    const { alpha, beta } = table[shape];
    return {
      alpha: m.derive(FACTOR.alpha, m.constant(alpha)),
      beta: m.derive(FACTOR.beta, m.constant(beta)),
    };
  }
  if (length === null) throw new RangeError('A rectangle needs its length');
  const ratio = m.over(width, length);
  return {
    alpha: m.derive(FACTOR.alpha, m.add(1, m.mul(table.rectangle.alphaSlope, ratio))),
    beta: m.derive(FACTOR.beta, m.sub(table.strip.beta, m.mul(table.rectangle.betaSlope, ratio))),
  };
}
