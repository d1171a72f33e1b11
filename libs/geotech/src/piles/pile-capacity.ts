import type { Context } from '../ground/soil-values';
import type { PileInput } from '../input/schema';
import { add, div, mul, PI, pow, sumOf, type Variable } from '../steps/expression';
import type { Worksheet } from '../steps/worksheet';
import { meyerhofPile } from './meyerhof-pile';
import type { PileResistance } from './pile-resistance';
import { terzaghiPile } from './terzaghi-pile';

export interface PileCapacity extends PileResistance {
  shaftTotal: Variable;
  ultimate: Variable;
}

export function pileCapacity(
  context: Context<PileInput>,
  sheet: Worksheet,
  pileLength: number,
): PileCapacity {
  const diameter = sheet.given('pileDiameter', context.input.pile.diameter);
  const length = sheet.given('pileLength', pileLength);
  const tipArea = sheet.derive('tipArea', div(mul(PI, pow(diameter, 2)), 4));
  const method = context.input.method === 'terzaghi' ? terzaghiPile : meyerhofPile;
  const resistance = method(context, sheet, { diameter, length, tipArea });
  const frictions = resistance.shaft.map(({ friction }) => friction);
  const shaftTotal = sheet.derive('shaftCapacity', sumOf('\\textstyle\\sum Q_{f,i}', frictions));
  return {
    ...resistance,
    shaftTotal,
    ultimate: sheet.derive('pileUltimate', add(resistance.tip, shaftTotal)),
  };
}
