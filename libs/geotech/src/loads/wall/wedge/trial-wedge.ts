import { atanDegrees, cosDegrees, sinDegrees } from '../../../math/angles';
import { at } from '../../../math/at';
import { partBelow, type Point, signedArea } from '../../../math/polygon';
import { NUMBERS } from '../../../steps/figures';
import { auxiliaryAngleOf, seismicWallFrictionOf, thrustOf } from './formulas';

/** A surcharge from one x to another, which may be infinite. */
export interface Strip {
  pressure: number;
  from: number;
  to: number;
}

/** The backfill behind a pressure face. Here x counts from the face's foot. */
export interface WedgeProblem {
  /** From the top of the face; the last segment goes on without end. */
  surface: Point[];
  strips: Strip[];
  faceAngle: number;
  frictionAngle: number;
  /** θ, or 0. */
  seismicAngle: number;
  /** Null on a virtual back, where δ follows the slope. */
  wallFriction: number | null;
  unitWeight: number;
  saturatedUnitWeight: number;
  buoyancy: number;
  waterLevel: number;
}

export interface Wedge {
  slipAngle: number;
  /** Counter-clockwise: the foot, the slip's end, then back along the surface to the top of the face. */
  polygon: Point[];
  /** The slip ends on the surface's segment that ends at this point. */
  segment: number;
  area: number;
  submergedArea: number;
  surcharge: number;
  weight: number;
  /** β′, from the top of the face to `slopePoint`. */
  slope: number;
  slopePoint: Point;
  wallFriction: number;
  thrust: number;
}

const FOOT: Point = [0, 0];

export function loadedLength({ from, to }: Strip, { polygon }: Pick<Wedge, 'polygon'>): number {
  return Math.max(0, Math.min(to, at(polygon, 1)[0]) - Math.max(from, at(polygon, polygon.length - 1)[0]));
}

/** ±φ where the slope is too steep for δ to follow it, else null. */
export function wallFrictionLimit(
  { frictionAngle, seismicAngle }: WedgeProblem,
  slope: number,
): number | null {
  return Math.abs(slope + seismicAngle) >= frictionAngle
    ? Math.sign(slope + seismicAngle) * frictionAngle
    : null;
}

function wallFrictionAt(problem: WedgeProblem, slope: number): number {
  const { frictionAngle, seismicAngle } = problem;
  const limit = wallFrictionLimit(problem, slope);
  if (limit !== null || seismicAngle === 0) return limit ?? slope;
  const auxiliary = auxiliaryAngleOf(NUMBERS, frictionAngle, slope, seismicAngle);
  return seismicWallFrictionOf(NUMBERS, frictionAngle, slope, seismicAngle, auxiliary);
}

/** The wedge whose slip line rises at `slipAngle` to where it first meets the surface. */
export function wedgeAt(problem: WedgeProblem, slipAngle: number): Wedge {
  const { surface, waterLevel, unitWeight } = problem;
  const [cos, sin] = [cosDegrees(slipAngle), sinDegrees(slipAngle)];
  let segment = 1;
  while (segment < surface.length - 1 && cos * at(surface, segment)[1] > sin * at(surface, segment)[0])
    segment++;
  const [from, to] = [at(surface, segment - 1), at(surface, segment)];
  const gradient = (to[1] - from[1]) / (to[0] - from[0]);
  const length = (from[1] - gradient * from[0]) / (sin - gradient * cos);
  const end: Point = [length * cos, length * sin];
  const polygon = [FOOT, end];
  for (let index = segment - 1; index >= 0; index--) polygon.push(at(surface, index));

  const area = signedArea(polygon);
  const submergedArea = waterLevel > 0 ? signedArea(partBelow(polygon, waterLevel)) : 0;
  let surcharge = 0;
  for (const strip of problem.strips) surcharge += strip.pressure * loadedLength(strip, { polygon });
  const weight =
    unitWeight * (area - submergedArea) +
    (problem.saturatedUnitWeight - problem.buoyancy) * submergedArea +
    surcharge;

  const slopePoint: Point = segment === 1 ? end : [(from[0] + end[0]) / 2, (from[1] + end[1]) / 2];
  const slope = atanDegrees(segment === 1 ? gradient : (slopePoint[1] - at(surface, 0)[1]) / slopePoint[0]);
  const wallFriction = problem.wallFriction ?? wallFrictionAt(problem, slope);
  const thrust = thrustOf(NUMBERS, weight, {
    slip: slipAngle,
    friction: problem.frictionAngle,
    face: problem.faceAngle,
    wallFriction,
    seismic: problem.seismicAngle || null,
  });
  return {
    slipAngle,
    polygon,
    segment,
    area,
    submergedArea,
    surcharge,
    weight,
    slope,
    slopePoint,
    wallFriction,
    thrust,
  };
}
