import { fieldError, InputError } from '../input/field-error';
import { RANGES } from '../input/limits';
import { missingValue } from '../input/schema-errors';
import { describeChoices, describeRange } from '../input/schema-fields';
import { roundTo } from '../math/decimal';
import type { Arithmetic, Operations } from '../steps/arithmetic';
import { NUMBERS } from '../steps/figures';
import type { GroundContext } from './context';
import { type CONSOLIDATION_FIELDS, type Soil, SOILS } from './fields';
import { DEPTH_TOLERANCE, type Slice, type Source, type Stratum } from './ground-column';
import { SOIL } from './quantities';

type SoilValue =
  'unitWeight' | 'frictionAngle' | 'cohesion' | 'nValue' | 'skinFriction' | keyof typeof CONSOLIDATION_FIELDS;

/** Values are required only where a method reads them; a missing one is an error, never a zero. */
export function requireValues(context: GroundContext, source: Source, keys: SoilValue[]): void {
  const missing = keys.filter((key) => source.material[key] === undefined);
  if (missing.length > 0) throw missingValues(context, source, missing);
}

export function hasStrength({ material }: Source): boolean {
  return material.frictionAngle !== undefined && material.cohesion !== undefined;
}

function missingValues({ describe }: GroundContext, { path }: Source, keys: SoilValue[]): InputError {
  return new InputError(
    keys.map((key) => missingValue(`${path}.${key}`, describeRange(RANGES[key]), describe)),
  );
}

export function readValue(context: GroundContext, source: Source, key: SoilValue): number {
  const value = source.material[key];
  if (value === undefined) throw missingValues(context, source, [key]);
  return value;
}

export function readSoil({ describe }: GroundContext, { material, path }: Source): Soil {
  if (material.soil) return material.soil;
  throw new InputError([missingValue(`${path}.soil`, describeChoices(SOILS), describe)]);
}

/** φ for a method whose factors end at `largest`; they are never extrapolated. */
export function readFrictionAngle(context: GroundContext, source: Source, largest: number): number {
  const angle = readValue(context, source, 'frictionAngle');
  if (angle <= largest) return angle;
  const path = `${source.path}.frictionAngle`;
  const field = context.describe(path);
  throw new InputError([
    fieldError(path, 'range', {
      ja: `${field.ja}が ${angle}° です。この式の支持力係数は ${largest}° までです。0〜${largest}° を入力してください。`,
      en: `${field.en} is ${angle}°, but this method's factors end at ${largest}°. Enter 0 to ${largest}°.`,
    }),
  ]);
}

function submergedUnitWeight<T>(m: Operations<T>, context: GroundContext, source: Source): T {
  const { buoyancy } = context.settings;
  const saturated = source.material.saturatedUnitWeight ?? readValue(context, source, 'unitWeight');
  if (saturated > buoyancy) {
    return m.sub(m.input('\\gamma_{sat}', saturated, 1), m.input('\\Delta\\gamma', buoyancy, 1));
  }
  const key = source.material.saturatedUnitWeight === undefined ? 'unitWeight' : 'saturatedUnitWeight';
  const path = `${source.path}.${key}`;
  const field = context.describe(path);
  throw new InputError([
    fieldError(path, 'range', {
      ja: `${field.ja}が ${saturated} kN/m³ では水中単位体積重量が 0 以下になります。浮力を引く前の値(${buoyancy} kN/m³ より大きい値)を入力してください。`,
      en: `${field.en} is ${saturated} kN/m³, which floats below the water table. Enter the weight before buoyancy, above ${buoyancy} kN/m³.`,
    }),
  ]);
}

function effectiveUnitWeight<T>(
  m: Operations<T>,
  context: GroundContext,
  source: Source,
  submerged: boolean,
): T {
  return submerged
    ? submergedUnitWeight(m, context, source)
    : m.input('\\gamma_t', readValue(context, source, 'unitWeight'), 1);
}

export function height<T>(m: Operations<T>, { top, bottom }: { top: number; bottom: number }): T {
  return m.input('h', roundTo(bottom - top, 9), 2);
}

export function sliceWeight<T>(m: Operations<T>, context: GroundContext, slice: Slice): T {
  return m.mul(effectiveUnitWeight(m, context, slice.source, slice.submerged), height(m, slice));
}

/** The weight of the slices, kN/m², added to `above`. */
export function weightOf<T>(m: Operations<T>, context: GroundContext, slices: Slice[], above?: T): T {
  let sum = above;
  for (const slice of slices) {
    const weight = sliceWeight(m, context, slice);
    sum = sum === undefined ? weight : m.add(sum, weight);
  }
  return sum ?? m.constant(0);
}

/** The same, printed as Σγ·h. */
export function columnWeight<T>(m: Operations<T>, context: GroundContext, slices: Slice[], above?: T): T {
  return m.named('\\textstyle\\sum \\gamma_i h_i', weightOf(m, context, slices, above));
}

/** The original effective overburden at any depth of one layer, for callers that ask at many. */
export function overburdenIn(context: GroundContext, stratum: Stratum): (depth: number) => number {
  const { column } = context;
  const atTop = weightOf(NUMBERS, context, column.slices(0, stratum.top));
  const slices = column.slicesOf(stratum, stratum.top, stratum.bottom).map(({ top, bottom, submerged }) => ({
    top,
    bottom,
    weight: effectiveUnitWeight(NUMBERS, context, stratum, submerged),
  }));
  return (depth) => {
    let stress = atTop;
    for (const { top, bottom, weight } of slices)
      stress += weight * Math.max(0, Math.min(depth, bottom) - top);
    return stress;
  };
}

export interface BearingLevel<T> {
  source: Source;
  depth: number;
  width: T;
  /** Terzaghi's rule: water less than one width below the level lowers γ1 in proportion. */
  averagesWater: boolean;
}

/** γ1, the effective unit weight of the soil under a level. */
export function bearingUnitWeight<T>(m: Arithmetic<T>, context: GroundContext, level: BearingLevel<T>): T {
  const { source, depth, width } = level;
  const { waterDepth } = context.column;
  if (context.column.isSubmerged(depth))
    return m.derive(SOIL.unitWeight, submergedUnitWeight(m, context, source));
  const moist = effectiveUnitWeight(m, context, source, false);
  if (
    !level.averagesWater ||
    waterDepth === null ||
    waterDepth - depth >= m.numberOf(width) - DEPTH_TOLERANCE
  ) {
    return m.given(SOIL.unitWeight, m.numberOf(moist));
  }
  const distance = m.given(SOIL.waterDistance, roundTo(waterDepth - depth, 9));
  const submerged = submergedUnitWeight(m, context, source);
  return m.derive(SOIL.unitWeight, m.add(submerged, m.mul(m.div(distance, width), m.sub(moist, submerged))));
}
