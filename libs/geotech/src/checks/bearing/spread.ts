import { type FootingLoads, perMetre, sizeOf } from '../../foundation/footing-loads';
import { FILL } from '../../foundation/quantities';
import {
  type FilledSite,
  fillSlices,
  hasFill,
  type Site,
  spreadOut,
  spreadsBothWays,
} from '../../foundation/site';
import { bearingSite } from '../../foundation/wall-footing';
import { arithmeticFor } from '../../ground/context';
import type { Slice, Source } from '../../ground/ground-column';
import { columnWeight } from '../../ground/soil-values';
import { roundTo } from '../../math/decimal';
import type { Arithmetic, StepDetails } from '../../steps/arithmetic';
import { constant } from '../../steps/expression';
import type { Quantity } from '../../steps/quantity';
import type { Check } from './bearing-check';
import { checkLevel, type CheckMode, type Level, type Margin, tryLevel } from './levels';
import { BEARING } from './quantities';

const INCLINATION_LEFT_OUT: StepDetails = {
  note: { ja: '荷重の傾斜を考慮しない', en: 'the inclination is left out' },
};
const ONE_METRE = constant(1, '1.0');

/** What a sheet calls the lines of a spread. */
export type SpreadQuantities = Record<
  'thickness' | 'baseDepth' | 'spreadWidth' | 'spreadLength' | 'fillWeight',
  Quantity
>;

/** A level below the footing that the load reaches by spreading through `column`. */
export interface Spread {
  distance: number;
  angle: number;
  bothWays: boolean;
  column: Slice[];
  replaced: boolean;
}

/** A circle's equivalent length is π/4 of its width, and stays so as both grow. */
function spreadLength<T>(m: Arithmetic<T>, { input }: Site, length: T, distance: T, angle: T): T {
  return input.footing.shape === 'circle'
    ? m.add(length, m.product(m.div(m.pi(), 2), distance, m.tan(angle)))
    : spreadOut(m, length, distance, angle);
}

/** The load where it arrives, per metre, with the weight of the column above it. */
export interface Arrival<T> {
  source: Source;
  replaced: boolean;
  width: T;
  length: T | null;
  depth: T;
  vertical: T;
  horizontal: T;
  weight: T;
  spreadLoad: T;
}

export function spreadDown<T>(
  m: Arithmetic<T>,
  site: Site,
  loads: FootingLoads,
  spread: Spread,
  names: SpreadQuantities,
): Arrival<T> {
  if (!loads.vertical || !loads.verticalPerMetre) throw new RangeError('Only a load can spread');
  const distance = m.given(names.thickness, spread.distance);
  const angle = m.given(FILL.spreadAngle, spread.angle);
  const depth = m.derive(names.baseDepth, m.add(m.of(loads.embedment), distance));
  const source = site.column.stratumAt(m.numberOf(depth));
  const width = m.derive(names.spreadWidth, spreadOut(m, m.of(loads.effectiveWidth), distance, angle));
  let length = loads.effectiveLength && m.of(loads.effectiveLength);
  let vertical = m.of(loads.verticalPerMetre);
  let horizontal = m.of(loads.horizontalPerMetre);
  if (spread.bothWays && length !== null) {
    length = m.derive(names.spreadLength, spreadLength(m, site, length, distance, angle));
    [vertical, horizontal] = perMetre(m, m.of(loads.vertical), m.of(sizeOf(loads.horizontal)), length);
  }
  const weight = m.derive(names.fillWeight, columnWeight(m, site, spread.column));
  const spreadLoad = m.div(vertical, width);
  return {
    source,
    replaced: spread.replaced,
    width,
    length,
    depth,
    vertical,
    horizontal,
    weight,
    spreadLoad,
  };
}

/** The level that the load arrives at, once the caller has made its pressure of `spreadLoad` and a weight. */
export function levelOf<T>(
  m: Arithmetic<T>,
  { settings }: Site,
  { source, replaced, width, length, depth, vertical, horizontal, weight }: Arrival<T>,
  pressure: T,
  net: Level<T>['net'],
): Level<T> {
  const rule = settings.baseInclination;
  const inclination =
    rule === 'none'
      ? m.derive(BEARING.inclination, m.constant(0), INCLINATION_LEFT_OUT)
      : m.derive(
          BEARING.inclination,
          m.div(horizontal, m.add(vertical, m.mul(weight, rule === 'unit-width' ? m.of(ONE_METRE) : width))),
        );
  return { source, replaced, width, length, net, depth, pressure, inclination };
}

function levelUnder<T>(m: Arithmetic<T>, site: Site, loads: FootingLoads, spread: Spread): Level<T> {
  const arrival = spreadDown(m, site, loads, spread, FILL);
  const pressure = m.derive(BEARING.basePressure, m.add(arrival.spreadLoad, arrival.weight));
  return levelOf(m, site, arrival, pressure, null);
}

export function trySpread(site: Site, loads: FootingLoads, spread: Spread): Margin {
  return tryLevel(site, loads, levelUnder(site.figures, site, loads, spread));
}

/** The spread to `depth`, through a fill of `thickness` and the ground below it. */
export function spreadTo(site: Site, thickness: number, depth: number, angle: number): Spread {
  const { column, embedment } = site;
  const ground = column.slices(embedment + thickness, depth);
  const replaced = thickness > 0;
  return {
    distance: roundTo(depth - embedment, 9),
    angle,
    bothWays: replaced && spreadsBothWays(site.input),
    column: hasFill(site) ? [...fillSlices(site, thickness), ...ground] : ground,
    replaced,
  };
}

function throughFill(site: FilledSite, thickness: number): Spread {
  return {
    distance: thickness,
    angle: site.input.replacement.spreadAngle,
    bothWays: spreadsBothWays(site.input),
    column: fillSlices(site, thickness),
    replaced: true,
  };
}

/** 置換え底面: the ground under a fill of `thickness`. */
export function checkBase(given: FilledSite, loads: FootingLoads, thickness: number, mode: CheckMode): Check {
  const site = bearingSite(given, loads);
  const m = arithmeticFor(site, mode.recording);
  return checkLevel(m, site, loads, levelUnder(m, site, loads, throughFill(site, thickness)), mode);
}

export function tryBase(given: FilledSite, loads: FootingLoads, thickness: number): Margin {
  const site = bearingSite(given, loads);
  return trySpread(site, loads, throughFill(site, thickness));
}
