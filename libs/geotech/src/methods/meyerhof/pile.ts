import type { Soil } from '../../ground/fields';
import { DEPTH_TOLERANCE, type Stratum } from '../../ground/ground-column';
import { height, readSoil, readValue } from '../../ground/soil-values';
import { add, constant, div, type Expression, mul, PI, sumOf, type Variable } from '../../steps/expression';
import { inputValue, type Worksheet } from '../../steps/worksheet';
import { type CheckedPile, type PileGeometry, type PileResistance, shaftPart } from '../pile-formula';
import { PILE } from '../quantities';
import type { MeyerhofSite } from './fields';
import { MEYERHOF } from './quantities';

export const DIAMETERS_ABOVE_TIP = 10;
export const DIAMETERS_BELOW_TIP = 3;

/** The formula gives tonnes-force. */
const GRAVITY = inputValue('g', 9.81, 2);

/** A bored pile's shares of what a driven one carries. */
const BORED_TIP = div(1, 3);
const BORED_SHAFT = div(1, 2);

/** tf/m² per blow. The formula knows sand and clay only, so fill and rock count for nothing. */
export const FRICTION_PER_BLOW: Partial<Record<Soil, number>> = { sand: 0.2, gravel: 0.2, clay: 0.5 };

/** Qd = (40·N·Ap + 0.2·Ns·As + 0.5·Ncl·Acl) × 9.81, with the shaft summed layer by layer. */
export function meyerhofPile(context: MeyerhofSite, sheet: Worksheet, pile: PileGeometry): PileResistance {
  const { column } = context;
  const { diameter, length, tipArea } = pile;
  const blows = (stratum: Stratum): Variable => inputValue('N_i', readValue(context, stratum, 'nValue'), 0);

  const lowest = length.value + DIAMETERS_BELOW_TIP * diameter.value;
  if (lowest > column.bottom + DEPTH_TOLERANCE) throw column.tooShallow(lowest);
  // A layer that starts exactly 3D down counts: a level on a boundary stands on the layer below.
  const below = column.cut(length.value, lowest + 10 * DEPTH_TOLERANCE);
  const leastN = sheet.given(MEYERHOF.leastN, Math.min(...below.map((stratum) => blows(stratum).value)));

  const highest = Math.max(0, length.value - DIAMETERS_ABOVE_TIP * diameter.value);
  const weighted = column
    .cut(highest, length.value)
    .map((stratum) => mul(blows(stratum), height(sheet, stratum)));
  const reach = { ...height(sheet, { top: highest, bottom: length.value }), symbol: '\\textstyle\\sum h_i' };
  const weightedN = sheet.derive(MEYERHOF.weightedN, sumOf('\\textstyle\\sum N_i h_i', weighted));
  const meanN = sheet.derive(MEYERHOF.meanN, div(weightedN, reach));
  const tipN = sheet.derive(MEYERHOF.tipN, div(add(leastN, meanN), 2));

  const isBored = context.pile.installation === 'bored';
  const installed = (driven: Expression, share: Expression): Expression =>
    isBored ? mul(share, driven) : driven;
  return {
    tip: sheet.derive(PILE.tipCapacity, installed(mul(40, tipN, tipArea, GRAVITY), BORED_TIP)),
    shaft: column.cut(0, length.value).map((stratum) => {
      const perBlow = FRICTION_PER_BLOW[readSoil(context, stratum)];
      const friction = perBlow
        ? installed(mul(perBlow, blows(stratum), height(sheet, stratum), PI, diameter, GRAVITY), BORED_SHAFT)
        : constant(0);
      return shaftPart(sheet, stratum, friction);
    }),
    overburden: null,
    factors: null,
    tipN: tipN.value,
  };
}

export function meyerhofOnTipLayer({
  column,
  figures: { depth, tip, shaft, tipN },
}: CheckedPile): number | undefined {
  const { nValue = 0 } = column.stratumAt(depth).material;
  return tipN !== null && nValue < tipN ? shaft + (tip * nValue) / tipN : undefined;
}
