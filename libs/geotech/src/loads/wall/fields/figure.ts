import { type Variable, variableOf } from '../../../steps/expression';
import type { WithSteps } from '../../../steps/step';
import { Worksheet } from '../../../steps/worksheet';

/** A wall's figures are rounded for display only, whatever `options.rounding` says. */
export function wallSheet(withSteps: WithSteps): Worksheet {
  return new Worksheet('full', withSteps);
}

/** A computed value without a line of its own here, such as a length read off the geometry. */
export function measured(symbol: string, value: number, decimals = 3): Variable {
  return variableOf(symbol, value, decimals, false, false);
}
