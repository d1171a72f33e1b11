import { tryUntreated } from '../../checks/bearing/levels';
import { passesOnGround } from '../../checks/run-checks';
import { type Context, siteOf } from '../../foundation/site';
import { bears, loadsOnBase } from '../../foundation/wall-footing';
import { DEPTH_TOLERANCE } from '../../ground/ground-column';
import { hasStrength } from '../../ground/soil-values';
import { LIMITS, RANGES } from '../../input/limits';
import type { LoadCase } from '../../loads/fields';
import type { FootingInput } from './input';

const MILLIMETRES_PER_METRE = 1000;
const COARSE_STEP = 10;

export interface Solution {
  required: number | null;
  /** Where the scan ends, m. */
  greatest: number;
}

/** The range to scan, in whole millimetres. */
function rangeOf(
  { input, column }: Context<FootingInput>,
  dimension: 'embedment' | 'width',
): [number, number] {
  const floor = (metres: number): number => Math.floor(metres * MILLIMETRES_PER_METRE + 1e-6);
  if (dimension === 'embedment') {
    return [0, floor(Math.min(LIMITS.solvedDimension, column.bottom - 2 * DEPTH_TOLERANCE))];
  }
  const { shape, length } = input.footing;
  const offsetOf = ({
    eccentricity,
    centreMoment = 0,
    vertical = 1,
    eccentricityAlongLength = 0,
  }: LoadCase): number => {
    const across = Math.abs(eccentricity ?? (centreMoment && centreMoment / vertical));
    if (shape === 'circle') return Math.hypot(across, eccentricityAlongLength);
    return shape === 'square' ? Math.max(across, Math.abs(eccentricityAlongLength)) : across;
  };
  const eccentricity = Math.max(...input.loadCases.map(offsetOf));
  // The margin keeps Be above 0 however coarsely it is rounded.
  const least = floor(2 * eccentricity + RANGES.width.min);
  return [least, floor(Math.min(LIMITS.solvedDimension, (shape === 'rectangle' && length) || Infinity))];
}

/**
 * The least embedment or width that passes every check in every load case, to the millimetre. It scans by centimetres,
 * since a deeper base can land on a weaker layer. Typed-in factors belong to one size, so they are ignored.
 * A layer without φ or c, such as topsoil, is no place for the base and is passed over.
 */
export function solveDimension(context: Context<FootingInput>, dimension: 'embedment' | 'width'): Solution {
  const [least, most] = rangeOf(context, dimension);
  const passesAt = (millimetres: number): boolean => {
    const site = siteOf(context, {
      ...context.input.footing,
      [dimension]: millimetres / MILLIMETRES_PER_METRE,
    });
    if (dimension === 'embedment' && !hasStrength(site.column.stratumAt(site.embedment))) return false;
    const loads = loadsOnBase(site, false);
    return (
      loads.every((load) => bears(load) && tryUntreated(site, load).ok) &&
      loads.every((load) => passesOnGround(site, load))
    );
  };
  const greatest = most / MILLIMETRES_PER_METRE;
  let failed = least - 1;
  while (failed < most) {
    const coarse = failed < least ? least : Math.min(most, failed + COARSE_STEP);
    if (passesAt(coarse)) {
      let fine = failed + 1;
      while (!passesAt(fine)) fine++;
      return { required: fine / MILLIMETRES_PER_METRE, greatest };
    }
    failed = coarse;
  }
  return { required: null, greatest };
}
