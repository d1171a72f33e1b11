import type { GroundContext } from '../ground/context';
import type { Ground } from '../ground/fields';
import { DEPTH_TOLERANCE, type Slice, type Source } from '../ground/ground-column';
import { columnWeight, weightOf } from '../ground/soil-values';
import type { LoadCase, Structure } from '../loads/fields';
import type { Wall } from '../loads/wall/fields/wall-fields';
import type { LoadedWall } from '../loads/wall/loaded-wall';
import { BEARING_FORMULAS, type BearingMethod, type Method } from '../methods';
import type { BearingFormula } from '../methods/bearing-formula';
import type { Operations } from '../steps/arithmetic';
import { NUMBERS } from '../steps/figures';
import type { Footing, Replacement } from './fields';
import type { Options, Settings } from './settings';

/** What every kind's input has. */
export interface CommonInput {
  method: Method;
  loadCases: LoadCase[];
  ground: Ground;
  structure?: Structure;
  options?: Options;
}

export interface Context<Input = CommonInput> extends GroundContext {
  input: Input;
  settings: Settings;
  /** The input's wall, once `loadedContext` has worked out its loads. */
  wall?: LoadedWall;
}

/** The input of a footing, with or without a fill under it. */
export interface FoundationInput extends CommonInput {
  kind: string;
  method: BearingMethod;
  footing: Footing;
  replacement?: Replacement;
  wall?: Wall;
  /** A key that is present switches that check on. */
  checks?: Partial<Record<string, object>>;
}

/** A footing of known size in its ground. */
export interface Site<Input extends FoundationInput = FoundationInput> extends Context<Input> {
  formula: BearingFormula;
  width: number;
  embedment: number;
  averagesWater: boolean;
}

export type FilledSite = Site<FoundationInput & { replacement: Replacement }>;

export function siteOf<Input extends FoundationInput>(
  context: Context<Input>,
  { width = context.wall?.weighed.geometry.width, embedment }: { width?: number; embedment?: number },
): Site<Input> {
  if (width === undefined || embedment === undefined) throw new RangeError('The footing has no size');
  const formula = BEARING_FORMULAS[context.input.method];
  return {
    ...context,
    formula,
    width,
    embedment,
    averagesWater: context.settings.waterBelowBase === 'average',
  };
}

export function hasFill(site: Site): site is FilledSite {
  return site.input.replacement !== undefined;
}

export function fillSource({ replacement }: FilledSite['input']): Source {
  return { material: replacement, path: 'replacement' };
}

/** What weighs on the ground beside the footing at `depth`: any backfill, then the original ground. */
export function overburdenSlices({ input, column, embedment }: Site, depth: number): Slice[] {
  const { backfill } = input.footing;
  if (!backfill) return column.slices(0, depth);
  const source = { material: backfill, path: 'footing.backfill' };
  return [...column.slicesOf(source, 0, embedment), ...column.slices(embedment, depth)];
}

let lastOverburden: { site: Site; depth: number; weight: number; top: number; above: number } | undefined;

/** A search asks once for each load case and then a step deeper, so the last sums are kept. */
function overburdenFigure(site: Site, depth: number): number {
  const last = lastOverburden?.site === site ? lastOverburden : undefined;
  if (last?.depth === depth) return last.weight;
  const top = site.column.boundaryAbove(depth);
  if (top <= site.embedment + DEPTH_TOLERANCE) {
    const weight = weightOf(NUMBERS, site, overburdenSlices(site, depth));
    lastOverburden = { site, depth, weight, top: NaN, above: NaN };
  } else {
    const above = last?.top === top ? last.above : weightOf(NUMBERS, site, overburdenSlices(site, top));
    const weight = weightOf(NUMBERS, site, site.column.slices(top, depth), above);
    lastOverburden = { site, depth, weight, top, above };
  }
  return lastOverburden.weight;
}

/** Σγ·h of those slices. */
export function overburdenAt<T>(m: Operations<T>, site: Site, depth: number): T {
  return m.isPrinted
    ? columnWeight(m, site, overburdenSlices(site, depth))
    : m.constant(overburdenFigure(site, depth));
}

export function fillSlices({ input, column, embedment }: FilledSite, thickness: number): Slice[] {
  return column.slicesOf(fillSource(input), embedment, embedment + thickness);
}

/** The width that `width` spreads to: width + 2·Z·tanλ. */
export function spreadOut<T>(m: Operations<T>, width: T, thickness: T, angle: T): T {
  return m.add(width, m.product(2, thickness, m.tan(angle)));
}

/** How much more a fill of `thickness` weighs than the ground that it replaces, kN/m². */
function weighNetFill<T>(m: Operations<T>, site: FilledSite, thickness: number): T {
  const replaced = site.column.slices(site.embedment, site.embedment + thickness);
  return m.sub(
    m.named('\\textstyle\\sum \\gamma_r h_i', weightOf(m, site, fillSlices(site, thickness))),
    m.named('\\textstyle\\sum \\gamma_i h_i', weightOf(m, site, replaced)),
  );
}

let lastNetWeight: { site: Site; thickness: number; weight: number } | undefined;

/** The same for a search, which asks at each step for every load case and check. */
function netFillFigure(site: FilledSite, thickness: number): number {
  if (lastNetWeight?.site !== site || lastNetWeight.thickness !== thickness)
    lastNetWeight = { site, thickness, weight: weighNetFill(NUMBERS, site, thickness) };
  return lastNetWeight.weight;
}

export function netFillWeight<T>(m: Operations<T>, site: FilledSite, thickness: number): T {
  return m.isPrinted ? weighNetFill(m, site, thickness) : m.constant(netFillFigure(site, thickness));
}

/** A strip has no length to spread along. */
export function spreadsBothWays({ footing, replacement }: FoundationInput): boolean {
  return replacement?.spread === 'both' && footing.shape !== 'strip';
}
