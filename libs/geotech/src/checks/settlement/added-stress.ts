import { FILL } from '../../foundation/quantities';
import { hasFill, netFillWeight, type Site, spreadOut, spreadsBothWays } from '../../foundation/site';
import { backfillLoad } from '../../foundation/wall-footing';
import { columnWeight } from '../../ground/soil-values';
import type { Arithmetic } from '../../steps/arithmetic';
import type { Stand } from '../optional-check';
import { SETTLEMENT, SETTLEMENT_FIELDS, type SettlementOptions } from './fields';

/** A uniform pressure on an area; `length` is null for a strip and a circle. */
export interface LoadedArea<T> {
  pressure: T;
  width: T;
  length: T | null;
}

/** All that adds stress under the centre of the footing. */
export interface Surcharge<T> {
  stress: NonNullable<SettlementOptions['stress']>;
  isRound: boolean;
  footing: LoadedArea<T>;
  fill: (LoadedArea<T> & { depth: T }) | null;
  adjacent: T | null;
}

function twoToOne<T>(
  m: Arithmetic<T>,
  { pressure, width, length }: LoadedArea<T>,
  isRound: boolean,
  z: T,
): T {
  const spread = m.add(width, z);
  if (isRound) return m.div(m.mul(pressure, m.pow(width, 2)), m.pow(spread, 2));
  if (length === null) return m.div(m.mul(pressure, width), spread);
  return m.div(m.mul(m.mul(pressure, width), length), m.mul(spread, m.add(length, z)));
}

function boussinesq<T>(
  m: Arithmetic<T>,
  { pressure, width, length }: LoadedArea<T>,
  isRound: boolean,
  z: T,
  index: number,
): T {
  if (isRound) return m.mul(pressure, m.sub(1, m.pow(m.add(1, m.pow(m.div(width, m.mul(2, z)), 2)), -1.5)));
  if (length === null) {
    const angle = m.mul(2, m.derive(SETTLEMENT.stressAngle, m.atan(m.div(width, m.mul(2, z))), { index }));
    return m.mul(m.div(pressure, m.pi()), m.add(m.radians(angle), m.sin(angle)));
  }
  // Four corners of b × l meet under the centre.
  const b = m.input(index === 1 ? 'b' : 'b_W', m.numberOf(width) / 2, 2);
  const l = m.input(index === 1 ? 'l' : 'l_W', m.numberOf(length) / 2, 2);
  const [bb, ll, zz] = [m.pow(b, 2), m.pow(l, 2), m.pow(z, 2)];
  const radius = m.derive(SETTLEMENT.cornerDistance, m.sqrt(m.add(m.add(bb, ll), zz)), { index });
  const angle = m.derive(SETTLEMENT.stressAngle, m.atan(m.div(m.mul(b, l), m.mul(z, radius))), { index });
  const rest = m.mul(
    m.div(m.mul(m.mul(b, l), z), radius),
    m.add(m.div(1, m.add(bb, zz)), m.div(1, m.add(ll, zz))),
  );
  return m.mul(m.div(m.mul(2, pressure), m.pi()), m.add(m.radians(angle), rest));
}

function under<T>(
  m: Arithmetic<T>,
  { stress, isRound }: Surcharge<T>,
  area: LoadedArea<T>,
  z: T,
  index: number,
): T {
  return stress === 'two-to-one' ? twoToOne(m, area, isRound, z) : boussinesq(m, area, isRound, z, index);
}

function besideHeel<T>(m: Arithmetic<T>, load: T, width: T, z: T): T {
  const beta = m.derive(SETTLEMENT.adjacentAngle, m.atan(m.div(width, m.mul(2, z))));
  return m.mul(
    m.div(load, m.pi()),
    m.sub(m.sub(m.div(m.pi(), 2), m.radians(beta)), m.mul(m.sin(beta), m.cos(beta))),
  );
}

/** Δp at `z` below the footing's base, kN/m². */
export function addedStress<T>(m: Arithmetic<T>, surcharge: Surcharge<T>, z: T): T {
  const { footing, fill, adjacent } = surcharge;
  let sum = m.derive(SETTLEMENT.footingStress, under(m, surcharge, footing, z, 1));
  if (fill)
    sum = m.add(sum, m.derive(SETTLEMENT.fillStress, under(m, surcharge, fill, m.sub(z, fill.depth), 2)));
  if (adjacent !== null)
    sum = m.add(sum, m.derive(SETTLEMENT.adjacentStress, besideHeel(m, adjacent, footing.width, z)));
  return m.derive(SETTLEMENT.addedStress, m.numberOf(sum) < 0 ? m.max(sum, 0) : sum);
}

/** As entered; else the backfill of a wall. */
function adjacentLoadOf<T>(m: Arithmetic<T>, site: Site, { adjacentLoad }: SettlementOptions): T | null {
  if (adjacentLoad !== undefined) return adjacentLoad ? m.given(SETTLEMENT.adjacentLoad, adjacentLoad) : null;
  const backfill = backfillLoad(site);
  return backfill && m.derive(SETTLEMENT.adjacentLoad, m.of(backfill));
}

/** What a fill of `thickness` under the `footing` adds. */
export function fillLoadOf<T>(
  m: Arithmetic<T>,
  site: Site,
  { width, length }: LoadedArea<T>,
  thickness: number,
): Surcharge<T>['fill'] {
  if (thickness <= 0 || !hasFill(site)) return null;
  const depth = m.input('Z', thickness, 2);
  const angle = m.input('\\lambda', site.input.replacement.spreadAngle, 0, true);
  return {
    pressure: m.derive(FILL.netFillWeight, netFillWeight(m, site, thickness)),
    width: m.derive(FILL.constructionWidth, spreadOut(m, width, depth, angle)),
    length:
      length !== null && spreadsBothWays(site.input)
        ? m.derive(FILL.constructionLength, spreadOut(m, length, depth, angle))
        : length,
    depth,
  };
}

export function surchargeOf<T>(
  m: Arithmetic<T>,
  { site, loads, thickness }: Omit<Stand, 'sheet'>,
  options: SettlementOptions,
): Surcharge<T> {
  const [width, length] = [m.of(loads.width), loads.length && m.of(loads.length)];
  const isRound = site.input.footing.shape === 'circle';
  const area = isRound
    ? m.over(m.mul(m.pi(), m.pow(width, 2)), 4)
    : length === null
      ? width
      : m.mul(width, length);
  // What the excavation took away is the original ground, whatever is filled back.
  const removed = m.derive(
    SETTLEMENT.removedOverburden,
    columnWeight(m, site, site.column.slices(0, site.embedment)),
  );
  const pressure = m.derive(SETTLEMENT.netFootingPressure, m.sub(m.div(m.of(loads.vertical), area), removed));
  const footing = { pressure, width, length };
  return {
    stress: options.stress ?? SETTLEMENT_FIELDS.stress.fallback,
    isRound,
    footing,
    fill: fillLoadOf(m, site, footing, thickness),
    adjacent: adjacentLoadOf(m, site, options),
  };
}
