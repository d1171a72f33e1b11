import { FILL } from '../../foundation/quantities';
import { type FilledSite, hasFill, netFillWeight, overburdenSlices, type Site } from '../../foundation/site';
import { DEPTH_TOLERANCE, type Stratum } from '../../ground/ground-column';
import { sliceWeight } from '../../ground/soil-values';
import { attempt, InputError } from '../../input/field-error';
import type { Arithmetic } from '../../steps/arithmetic';
import type { Expression } from '../../steps/expression';
import { checkLevel, type Level, type Margin, tryLevel } from '../bearing/levels';
import { levelOf, type Spread, spreadDown, spreadTo } from '../bearing/spread';
import type { LoadedFooting, Stand } from '../optional-check';
import { DEEPER } from './fields';

const SPREAD_NAMES = {
  thickness: DEEPER.layerDistance,
  baseDepth: DEEPER.layerDepth,
  spreadWidth: DEEPER.layerWidth,
  spreadLength: DEEPER.layerLength,
  fillWeight: DEEPER.weightBetween,
};
const NET_NAMES = { ultimate: DEEPER.netUltimate, allowable: DEEPER.netAllowable };

/** Below this share of the overburden, the spread load is too small for a layer to need values. */
const NEGLIGIBLE_SHARE = 0.1;

export function layersBelow({ column, embedment }: Site, thickness: number): Stratum[] {
  return column.strata.filter(({ top }) => top > embedment + thickness + DEPTH_TOLERANCE);
}

type Standing = Omit<Stand, 'sheet'>;

/** The level of the net check of one layer's top. */
function layerTop<T>(
  m: Arithmetic<T>,
  { site, loads, thickness }: Standing,
  spread: Spread,
): Level<T> & { pressure: T } {
  const arrival = spreadDown(m, site, loads, spread, SPREAD_NAMES);
  const pressure = m.derive(
    DEEPER.netPressure,
    thickness > 0 && hasFill(site)
      ? m.add(arrival.spreadLoad, m.derive(FILL.netFillWeight, netFillWeight(m, site, thickness)))
      : arrival.spreadLoad,
  );
  return Object.assign(levelOf(m, site, arrival, pressure, NET_NAMES), { pressure });
}

/** Writes that check on the stand's sheet. */
export function showLayerTop(stand: Stand, spread: Spread): void {
  const { site, loads, sheet } = stand;
  checkLevel(sheet, site, loads, layerTop<Expression>(sheet, stand, spread), { recording: false });
}

/** The overburden as far down toward `depth` as the layers have weights. */
function knownOverburden(site: Site, depth: number): number {
  return overburdenSlices(site, depth).reduce(
    (sum, slice) => sum + (attempt(() => sliceWeight(site.figures, site, slice)).result ?? 0),
    0,
  );
}

/** Null for a layer that lacks values and that the load hardly reaches. */
export function tryLayerTop(
  stand: Standing,
  stratum: Stratum,
  angle: number,
): (Margin & { pressure: number }) | null {
  const { site, loads, thickness } = stand;
  const spread = spreadTo(site, thickness, stratum.top, angle);
  const { result, errors } = attempt(() => {
    const level = layerTop(site.figures, stand, spread);
    const { ok, allowable } = tryLevel(site, loads, level);
    return { ok, pressure: level.pressure, allowable };
  });
  if (result) return result;
  const { spreadLoad } = spreadDown(site.figures, site, loads, { ...spread, column: [] }, SPREAD_NAMES);
  if (spreadLoad < NEGLIGIBLE_SHARE * knownOverburden(site, stratum.top)) return null;
  throw new InputError(errors);
}

/**
 * From one step of a search to the next, only the fill's added weight changes at a layer's top. More weight
 * steepens the load and so raises the capacity: one exact check therefore settles most of the steps after it.
 */
export function screenLayerTops(site: FilledSite, loads: LoadedFooting): (thickness: number) => boolean {
  const angle = site.input.replacement.spreadAngle;
  const known = new Map<Stratum, { weight: number; spreadLoad: number; allowable: number } | null>();
  const isUpright = loads.horizontal.value === 0 || site.settings.baseInclination === 'none';
  return (thickness) => {
    const strata = layersBelow(site, thickness);
    const weight = strata.length > 0 ? netFillWeight(site.figures, site, thickness) : 0;
    return strata.every((stratum) => {
      const last = known.get(stratum);
      if (last === null) return true;
      if (last) {
        const margin = last.allowable - last.spreadLoad - weight;
        const isSure = isUpright || (margin > 0 ? weight >= last.weight : weight <= last.weight);
        if (isSure && Math.abs(margin) > 1e-6) return margin > 0;
      }
      const check = tryLayerTop({ site, loads, thickness }, stratum, angle);
      known.set(
        stratum,
        check && { weight, spreadLoad: check.pressure - weight, allowable: check.allowable },
      );
      return check?.ok !== false;
    });
  };
}
