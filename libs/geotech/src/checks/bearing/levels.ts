import type { FootingLoads } from '../../foundation/footing-loads';
import { FOOTING } from '../../foundation/quantities';
import { type FilledSite, fillSource, overburdenAt, type Site } from '../../foundation/site';
import { bearingSite, bears } from '../../foundation/wall-footing';
import { arithmeticFor } from '../../ground/context';
import type { Source } from '../../ground/ground-column';
import { SOIL } from '../../ground/quantities';
import {
  bearingUnitWeight,
  hasStrength,
  readFrictionAngle,
  readValue,
  requireValues,
} from '../../ground/soil-values';
import { hasTyped } from '../../loads/fields';
import { compareInclination } from '../../math/angles';
import type { Capacity, Conditions, Factors } from '../../methods/bearing-formula';
import type { Arithmetic, StepDetails } from '../../steps/arithmetic';
import { passes } from '../../steps/print';
import type { Quantity } from '../../steps/quantity';
import { verdictOf } from '../verdict';
import type { Check } from './bearing-check';
import { BEARING } from './quantities';

const SLIDES: StepDetails = {
  note: { ja: 'c = 0 かつ θ ≥ φ のため滑動する', en: 'the base slides, since c = 0 and θ ≥ φ' },
};

export interface CheckMode {
  /** Whether to keep the lines for the sheet. */
  recording: boolean;
  typed?: Partial<Factors>;
}

/** Where a check stands and what bears on it there. */
export interface Level<T> {
  source: Source;
  replaced: boolean;
  width: T;
  length: T | null;
  /** For a check of the capacity beyond the overburden: what the sheet calls its two results. */
  net: Record<'ultimate' | 'allowable', Quantity> | null;
  depth: T;
  pressure: T | null;
  inclination: T;
}

/** All that a search reads of a check. */
export type Margin = Pick<Check, 'ok' | 'pressure' | 'allowable'>;

interface Resistance<T> {
  frictionAngle: number;
  cohesion: number;
  overburden: T;
  capacity: Capacity<T>;
  slides: boolean;
  ultimate: T;
  allowable: T;
}

const NOTHING_TYPED: Partial<Factors> = {};

/** The formulas mean B as the shorter side of the loaded area, and L as the longer. */
function sidesOf<T>(
  m: Arithmetic<T>,
  { input }: Site,
  { width, length }: Level<T>,
): Pick<Conditions<T>, 'shape' | 'width' | 'length'> {
  const { shape } = input.footing;
  if (shape === 'strip' || shape === 'circle' || length === null) return { shape, width, length: null };
  const [across, along] = [m.numberOf(width), m.numberOf(length)];
  if (across === along) return { shape: 'square', width, length };
  if (across < along) return { shape: 'rectangle', width, length };
  return { shape: 'rectangle', width: m.given(FOOTING.shorterSide, along), length: width };
}

function resistanceAt<T>(
  m: Arithmetic<T>,
  site: Site,
  loads: FootingLoads,
  level: Level<T>,
  typed: Partial<Factors>,
  capacityOnly: boolean,
): Resistance<T> {
  const { source, inclination, net } = level;
  const { formula, averagesWater } = site;
  const names = net ?? BEARING;
  const { shape, width, length } = sidesOf(m, site, level);
  const depth = m.numberOf(level.depth);
  const details = { subject: source.material.name ?? '' };

  if (!hasStrength(source)) requireValues(site, source, ['frictionAngle', 'cohesion']);
  const frictionAngle = readFrictionAngle(site, source, formula.largestFrictionAngle);
  const cohesion = readValue(site, source, 'cohesion');
  const conditions: Conditions<T> = {
    settings: site.settings,
    shape,
    length,
    replaced: level.replaced,
    width,
    depth: level.depth,
    frictionAngle: m.given(SOIL.frictionAngle, frictionAngle, details),
    cohesion: m.given(SOIL.cohesion, cohesion, details),
    unitWeight: bearingUnitWeight(m, site, { source, depth, width, averagesWater }),
    overburden: m.derive(SOIL.overburden, overburdenAt(m, site, depth)),
    inclination,
    typed,
    isNet: net !== null,
    capacityOnly,
  };
  const capacity = formula.capacity(m, conditions);
  const slides = cohesion === 0 && compareInclination(m.numberOf(inclination), frictionAngle) >= 0;
  const ultimate = slides
    ? m.derive(names.ultimate, m.constant(0), SLIDES)
    : m.derive(names.ultimate, capacity.sum);
  const allowable = m.derive(names.allowable, m.div(ultimate, m.of(loads.safetyFactor)));
  return {
    frictionAngle,
    cohesion,
    overburden: conditions.overburden,
    capacity,
    slides,
    ultimate,
    allowable,
  };
}

/** The verdict alone, for a search. */
export function tryLevel(site: Site, loads: FootingLoads, level: Level<number>): Margin {
  const { allowable } = resistanceAt(site.figures, site, loads, level, NOTHING_TYPED, true);
  const { pressure } = level;
  return { ok: pressure === null ? null : passes(pressure, allowable), pressure, allowable };
}

export function checkLevel<T>(
  m: Arithmetic<T>,
  site: Site,
  loads: FootingLoads,
  level: Level<T>,
  { recording, typed = NOTHING_TYPED }: CheckMode,
): Check {
  const resistance = resistanceAt(m, site, loads, level, typed, false);
  const { frictionAngle, cohesion, slides } = resistance;
  const { terms, factors, corrections } = resistance.capacity;
  const verdict = verdictOf(
    level.pressure === null ? null : m.numberOf(level.pressure),
    m.numberOf(resistance.ultimate),
    m.numberOf(resistance.allowable),
    recording,
  );
  const carried = (term: T): number => (slides ? 0 : m.numberOf(term));
  const corrected = (key: keyof Factors): number =>
    m.numberOf(factors[key]) * (corrections ? m.numberOf(corrections[key]) : 1);

  return {
    ok: verdict.ok,
    pressure: verdict.pressure,
    ultimate: verdict.ultimate,
    allowable: verdict.allowable,
    ratio: verdict.ratio,
    comparison: verdict.comparison,
    width: m.numberOf(level.width),
    depth: m.numberOf(level.depth),
    overburden: m.numberOf(resistance.overburden),
    inclination: m.numberOf(level.inclination),
    soil: { name: level.source.material.name ?? '', frictionAngle, cohesion },
    factors: { Nc: m.numberOf(factors.Nc), Nq: m.numberOf(factors.Nq), Ngamma: m.numberOf(factors.Ngamma) },
    correctedFactors: { Nc: corrected('Nc'), Nq: corrected('Nq'), Ngamma: corrected('Ngamma') },
    terms: {
      cohesion: carried(terms.cohesion),
      overburden: carried(terms.overburden),
      selfWeight: carried(terms.selfWeight),
    },
    typedIn: hasTyped(typed),
    slides,
    steps: m.steps,
  };
}

function underFooting<T>(m: Arithmetic<T>, loads: FootingLoads, source: Source, replaced: boolean): Level<T> {
  const { verticalPerMetre: vertical, horizontalPerMetre: horizontal, effectiveLength } = loads;
  const width = m.of(loads.effectiveWidth);
  return {
    source,
    replaced,
    width,
    length: effectiveLength && m.of(effectiveLength),
    net: null,
    depth: m.of(loads.embedment),
    pressure: vertical && m.derive(BEARING.pressure, m.div(m.of(vertical), width)),
    inclination: m.derive(
      BEARING.inclination,
      vertical ? m.div(m.of(horizontal), m.of(vertical)) : m.constant(0),
    ),
  };
}

function checkUnderFooting(
  site: Site,
  loads: FootingLoads,
  source: Source,
  replaced: boolean,
  mode: CheckMode,
): Check {
  const m = arithmeticFor(site, mode.recording);
  return checkLevel(m, bearingSite(site, loads), loads, underFooting(m, loads, source, replaced), mode);
}

function tryUnderFooting(site: Site, loads: FootingLoads, source: Source, replaced: boolean): Margin {
  return tryLevel(bearingSite(site, loads), loads, underFooting(site.figures, loads, source, replaced));
}

/** 現地盤: the footing on the ground as it is. */
export function checkUntreated(site: Site, loads: FootingLoads, mode: CheckMode): Check {
  return checkUnderFooting(site, loads, site.column.stratumAt(site.embedment), false, mode);
}

export function tryUntreated(site: Site, loads: FootingLoads): Margin {
  return tryUnderFooting(site, loads, site.column.stratumAt(site.embedment), false);
}

/** The same check as a sheet shows it; null where nothing is left to bear on. */
export function shownUntreated(site: Site, loads: FootingLoads): Check | null {
  return bears(loads)
    ? checkUntreated(site, loads, { recording: true, typed: loads.loadCase.factors?.untreated })
    : null;
}

/** 置換え上面: the footing on the fill. */
export function checkTop(site: FilledSite, loads: FootingLoads, mode: CheckMode): Check {
  return checkUnderFooting(site, loads, fillSource(site.input), true, mode);
}

export function tryTop(site: FilledSite, loads: FootingLoads): Margin {
  return tryUnderFooting(site, loads, fillSource(site.input), true);
}
