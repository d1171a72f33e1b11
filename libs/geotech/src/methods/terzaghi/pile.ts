import type { Stratum } from '../../ground/ground-column';
import { SOIL } from '../../ground/quantities';
import {
  bearingUnitWeight,
  columnWeight,
  readFrictionAngle,
  readValue,
  requireValues,
  sliceWeight,
} from '../../ground/soil-values';
import { add, type Expression, mul, sumOf } from '../../steps/expression';
import { inputValue, type Worksheet } from '../../steps/worksheet';
import { enteredShaft, type PileGeometry, type PileResistance, type PileSite } from '../pile-formula';
import { PILE } from '../quantities';
import { factorOf, factorsOf, LARGEST_FRICTION_ANGLE } from './factors';
import { TERZAGHI_SHAPES } from './formula';
import type { TERZAGHI_PILE_OPTIONS } from './options';
import { TERZAGHI } from './quantities';

/** Σγ·h·Nq, with each layer's own Nq. */
function overburdenByLayer(
  context: PileSite<typeof TERZAGHI_PILE_OPTIONS>,
  sheet: Worksheet,
  strata: Stratum[],
): Expression {
  const terms = strata.flatMap((stratum) => {
    const phi = inputValue('\\phi', readFrictionAngle(context, stratum, LARGEST_FRICTION_ANGLE), 0, true);
    const [factor, basis] = factorOf<Expression>(sheet, context.settings.terzaghiFactors, 'Nq', phi);
    const details = { ...basis, index: stratum.index + 1, subject: stratum.material.name };
    const Nq = sheet.derive(TERZAGHI.layerNq, factor, details);
    const slices = context.column.slicesOf(stratum, stratum.top, stratum.bottom);
    return slices.map((slice) => mul(sliceWeight<Expression>(sheet, context, slice), Nq));
  });
  return sumOf('\\textstyle\\sum \\gamma_i h_i N_{q,i}', terms);
}

/** Qd = (1.3·c·Nc + 0.3·γ1·B·Nγ + Σγ·h·Nq)·Ap + Σfs·h·π·B. */
export function terzaghiPile(
  context: PileSite<typeof TERZAGHI_PILE_OPTIONS>,
  sheet: Worksheet,
  pile: PileGeometry,
): PileResistance {
  const { diameter, length, tipArea } = pile;
  const source = context.column.stratumAt(length.value);
  const strata = context.column.cut(0, length.value);
  const subject = source.material.name;

  requireValues(context, source, ['frictionAngle', 'cohesion']);
  const phi = sheet.given(SOIL.frictionAngle, readFrictionAngle(context, source, LARGEST_FRICTION_ANGLE), {
    subject,
  });
  const cohesion = sheet.given(SOIL.cohesion, readValue(context, source, 'cohesion'), { subject });
  const level = { source, depth: length.value, width: diameter, averagesWater: true };
  const unitWeight = bearingUnitWeight<Expression>(sheet, context, level);
  const { Nc, Nq, Ngamma } = factorsOf<Expression>(sheet, context.settings.terzaghiFactors, phi, {});
  const overburden = sheet.derive(
    SOIL.overburden,
    columnWeight<Expression>(sheet, context, context.column.slices(0, length.value)),
  );
  const overburdenTerm = sheet.derive(
    TERZAGHI.overburdenTerm,
    context.settings.overburdenFactor === 'tip'
      ? mul(overburden, Nq)
      : overburdenByLayer(context, sheet, strata),
  );
  const { alpha, beta } = TERZAGHI_SHAPES.circle;
  const tipPressure = sheet.derive(
    PILE.tipPressure,
    add(mul(alpha, cohesion, Nc), mul(beta, unitWeight, diameter, Ngamma), overburdenTerm),
  );

  return {
    tip: sheet.derive(PILE.tipCapacity, mul(tipPressure, tipArea)),
    shaft: enteredShaft(context, sheet, pile),
    overburden: overburden.value,
    factors: { Nc: Nc.value, Nq: Nq.value, Ngamma: Ngamma.value },
    tipN: null,
  };
}
