export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Below this many degrees (Nq − 1)·cotφ loses its digits, and the limit at φ = 0 is the better value. */
export const NEGLIGIBLE_ANGLE = 1e-6;

export const sinDegrees = (angle: number): number => Math.sin(angle * RADIANS_PER_DEGREE);
export const cosDegrees = (angle: number): number => Math.cos(angle * RADIANS_PER_DEGREE);
export const tanDegrees = (angle: number): number => Math.tan(angle * RADIANS_PER_DEGREE);
export const atanDegrees = (ratio: number): number => Math.atan(ratio) / RADIANS_PER_DEGREE;

/** The ratio is held to 1, which rounding can carry it just past. */
export const asinDegrees = (ratio: number): number => Math.asin(Math.min(1, ratio)) / RADIANS_PER_DEGREE;

/** The sign of θ − φ, with a tolerance so that H/V = tanφ counts as equal. */
export function compareInclination(inclination: number, frictionAngle: number): -1 | 0 | 1 {
  return compareTangents(inclination, tanDegrees(frictionAngle));
}

export function compareTangents(inclination: number, tanFriction: number): -1 | 0 | 1 {
  const difference = inclination - tanFriction;
  if (Math.abs(difference) <= 1e-12 * inclination) return 0;
  return difference > 0 ? 1 : -1;
}
