import { RADIANS_PER_DEGREE, tanDegrees } from '../../../math/angles';
import { at } from '../../../math/at';
import { findPeak } from '../../../math/find-peak';
import { type Point, pointAlong, segmentsOf } from '../../../math/polygon';
import { lastSegment, slopeOf, surfaceHeight } from '../geometry/surface';
import { type Wedge, wedgeAt, type WedgeProblem } from './trial-wedge';

// All in degrees.
const SPACING = 8;
const PRECISION = 1e-5;
const OFF_A_BREAK = 1e-9;
/** Along an endless slope of just φ − θ the wedge has no end, and P only nears its largest value. */
const OFF_THE_SLOPE = 1e-4;

/** φ − θ < ω < 90° + α. */
export function slipRange({
  surface,
  frictionAngle,
  seismicAngle,
  faceAngle,
}: WedgeProblem): [number, number] {
  const lowest = Math.max(frictionAngle - seismicAngle, slopeOf(lastSegment(surface)));
  return [lowest + OFF_THE_SLOPE, 90 + faceAngle];
}

/** The slips' ends past a shoulder at which β′ + θ reaches ±φ, where δ changes its rule. */
function frictionSwitches({ surface, frictionAngle, seismicAngle, wallFriction }: WedgeProblem): Point[] {
  if (wallFriction !== null || surface.length < 3) return [];
  const shoulders = segmentsOf(surface).slice(1);
  return [frictionAngle, -frictionAngle].flatMap((limit) => {
    const above = ([x, y]: Point): number => y - at(surface, 0)[1] - x * tanDegrees(limit - seismicAngle);
    return shoulders.flatMap((segment, index) => {
      const share = (2 * above(segment[0])) / (above(segment[0]) - above(segment[1]));
      return share > 0 && share < (index === shoulders.length - 1 ? Infinity : 1)
        ? [pointAlong(segment, share)]
        : [];
    });
  });
}

/** P(ω) kinks or jumps where the slip meets a bend or the edge of a surcharge, and is smooth in between. */
export function smoothRanges(problem: WedgeProblem): [number, number][] {
  const { surface, strips } = problem;
  const [lowest, highest] = slipRange(problem);
  const edges = [...strips.map(({ from }) => from), ...strips.map(({ to }) => to)]
    .filter((x) => x > at(surface, 0)[0] && x < Infinity)
    .map((x): Point => [x, surfaceHeight(surface, x)]);
  const breaks = [...surface.slice(1, -1), ...edges, ...frictionSwitches(problem)]
    .map(([x, y]) => Math.atan2(y, x) / RADIANS_PER_DEGREE)
    .filter((angle) => angle > lowest && angle < highest)
    .sort((a, b) => a - b);
  return [lowest, ...breaks]
    .map((from, index): [number, number] => [from + OFF_A_BREAK, (breaks[index] ?? highest) - OFF_A_BREAK])
    .filter(([from, to]) => from < to);
}

export function governingWedge(problem: WedgeProblem): Wedge {
  const thrust = (slipAngle: number): number => wedgeAt(problem, slipAngle).thrust;
  const peaks = smoothRanges(problem).map((range) => findPeak(thrust, range, SPACING, PRECISION));
  return wedgeAt(problem, peaks.reduce((best, peak) => (peak.value > best.value ? peak : best)).x);
}
