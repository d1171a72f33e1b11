import { compareTangents, NEGLIGIBLE_ANGLE, sinDegrees, tanDegrees } from '../../math/angles';
import { at } from '../../math/at';
import { findRoot } from '../../math/find-root';
import type { Operations } from '../../steps/arithmetic';
import { NUMBERS } from '../../steps/figures';
import type { Factors } from '../bearing-formula';
import { NGAMMA_TABLE } from './ngamma.table';

export const LARGEST_FRICTION_ANGLE = NGAMMA_TABLE.length - 1;

/** Δ, with sinΔ = sinθ / sinφ. */
export function auxiliaryAngle<T>(m: Operations<T>, sinPhi: T, theta: T): T {
  return m.asin(m.div(m.sin(theta), sinPhi));
}

/** Nq for weightless soil under a load inclined by θ ≤ φ. */
export function nqFormula<T>(m: Operations<T>, sinPhi: T, tanPhi: T, theta: T, delta: T): T {
  const fan = m.radians(m.sub(m.sub(m.degrees(180), delta), theta));
  const wedge = m.div(m.add(1, m.mul(sinPhi, m.cos(m.add(delta, theta)))), m.sub(1, sinPhi));
  return m.mul(wedge, m.exp(m.mul(fan, tanPhi)));
}

/** For φ = 0 or θ > φ no solution exists; Nq = 1 and Nγ = 0 are our conservative choice. */
export function hasFrictionSolution(phi: number, inclination: number): boolean {
  return phi >= NEGLIGIBLE_ANGLE && compareTangents(inclination, frictionOf(phi).tan) <= 0;
}

/** What the factors need of φ alone. */
interface Friction {
  phi: number;
  sin: number;
  tan: number;
  /** Nc under a vertical load. */
  upright: number;
}

function nqAt({ sin, tan }: Friction, inclination: number): number {
  const m = NUMBERS;
  const theta = m.atan(inclination);
  return nqFormula(m, sin, tan, theta, auxiliaryAngle(m, sin, theta));
}

/** Cohesion acts as an all-round pressure c·cotφ, which steepens the load: Nc stands on both sides. */
function ncImpliedBy(nc: number, friction: Friction, inclination: number): number {
  if (friction.phi < NEGLIGIBLE_ANGLE) {
    const shear = Math.min(1, nc * inclination);
    return 1 + Math.PI - Math.asin(shear) + Math.sqrt(1 - shear * shear);
  }
  const cotPhi = 1 / friction.tan;
  return (nqAt(friction, (nc * inclination) / (nc + cotPhi)) - 1) * cotPhi;
}

let lastFriction: Friction | undefined;

/** A search stays in one layer for many steps, so the last is kept. */
function frictionOf(phi: number): Friction {
  if (lastFriction?.phi !== phi) {
    lastFriction = { phi, sin: sinDegrees(phi), tan: tanDegrees(phi), upright: NaN };
    lastFriction.upright = ncImpliedBy(0, lastFriction, 0);
  }
  return lastFriction;
}

export function factorNq(phi: number, inclination: number): number {
  return hasFrictionSolution(phi, inclination) ? nqAt(frictionOf(phi), inclination) : 1;
}

export function factorNc(phi: number, inclination: number): number {
  const friction = frictionOf(phi);
  const { upright } = friction;
  const excess = inclination - friction.tan;
  const sliding = excess > 0 ? 1 / excess : Infinity;
  const highest = Math.min(upright, sliding);
  const surplus = (nc: number): number => ncImpliedBy(nc, friction, inclination) - nc;
  const atHighest = surplus(highest);
  if (atHighest >= 0) return highest;
  return findRoot(surplus, { x: 0, value: upright }, { x: highest, value: atHighest });
}

const LOG_TABLE = NGAMMA_TABLE.map((row) => row.map(Math.log1p));

/** `share` runs from 0 at the row's first column to 1 at its last. */
function alongRow(row: number[], share: number): number {
  const position = share * (row.length - 1);
  const lower = Math.min(Math.floor(position), row.length - 2);
  const below = row[lower] ?? NaN;
  return below + ((row[lower + 1] ?? NaN) - below) * (position - lower);
}

/**
 * Nγ from the table of Sokolovski's solution. Its columns are even in Δ, not θ, and ln(1 + Nγ) is what is
 * interpolated: in those terms the surface is nearly flat, even where θ nears φ.
 */
export function factorNgamma(phi: number, inclination: number): number {
  if (!hasFrictionSolution(phi, inclination)) return 0;
  const m = NUMBERS;
  const share = auxiliaryAngle(m, frictionOf(phi).sin, m.atan(inclination)) / 90;
  const degree = Math.min(Math.floor(phi), LARGEST_FRICTION_ANGLE - 1);
  const below = alongRow(at(LOG_TABLE, degree), share);
  return Math.expm1(below + (alongRow(at(LOG_TABLE, degree + 1), share) - below) * (phi - degree));
}

/** The three charts of 道路橋示方書 IV at φ (degrees, 0 to 50) and tanθ (at least 0). */
export function roadBridgeFactors(phi: number, inclination: number): Factors {
  if (!(phi >= 0 && phi <= LARGEST_FRICTION_ANGLE && inclination >= 0 && inclination < Infinity)) {
    throw new RangeError(`No factors for φ = ${phi}°, tanθ = ${inclination}`);
  }
  return {
    Nc: factorNc(phi, inclination),
    Nq: factorNq(phi, inclination),
    Ngamma: factorNgamma(phi, inclination),
  };
}
