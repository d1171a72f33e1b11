import { fixed } from '../math/decimal';
import type { Arithmetic, StepDetails } from './arithmetic';
import { type Expression, type Variable, variableOf } from './expression';
import { printFormula, printSubstitution, shownOf } from './print';
import { decimalsIn, DEFAULT_DECIMALS, finite, type Quantity, roundedAs, type Rounding } from './quantity';
import type { Step, WithSteps } from './step';
import { Trees } from './trees';

/** An input that appears in a formula without a line of its own. */
export function inputValue(symbol: string, value: number, decimals: number, degrees = false): Variable {
  return variableOf(symbol, value, decimals, true, degrees);
}

/** Rounds each value as the options say and, where asked to, keeps the lines for the sheet. */
export class Worksheet extends Trees implements Arithmetic<Expression> {
  readonly steps: Step[] = [];

  constructor(
    private readonly rounding: Rounding,
    readonly recording: WithSteps,
  ) {
    super();
  }

  given(quantity: Quantity, value: number, details?: StepDetails): Variable {
    const variable = this.variable(quantity, value, true, details);
    if (this.recording) this.record(quantity, variable, details);
    return variable;
  }

  derive(quantity: Quantity, expression: Expression, details?: StepDetails): Variable {
    const isRounded = typeof quantity.precision === 'string' && this.rounding !== 'full';
    const value = roundedAs(this.rounding, quantity, expression.value);
    const variable = this.variable(quantity, value, isRounded, details);
    if (this.recording) {
      const step = this.record(quantity, variable, details);
      if (this.recording === true && expression.type !== 'constant') {
        step.formula = printFormula(expression);
        step.substitution = printSubstitution(expression, shownOf(variable).decimals);
      }
    }
    return variable;
  }

  factor(
    quantity: Quantity,
    expression: Expression,
    typed: number | undefined,
    details?: StepDetails,
  ): Variable {
    if (typed === undefined) return this.derive(quantity, expression, details);
    const variable = this.variable(quantity, typed, true);
    if (this.recording) {
      this.record(quantity, variable).typedIn = {
        computed: expression.value,
        display: fixed(expression.value, variable.decimals),
      };
    }
    return variable;
  }

  private variable(quantity: Quantity, value: number, exact: boolean, details?: StepDetails): Variable {
    const { symbol, precision, unit } = quantity;
    const groups = this.rounding === 'full' ? DEFAULT_DECIMALS : this.rounding;
    return variableOf(
      details?.index === undefined || !this.recording ? symbol : symbol.replace(',i}', `,${details.index}}`),
      finite(quantity, value),
      typeof precision === 'string' ? decimalsIn(groups, precision) : precision,
      exact,
      unit === '°',
    );
  }

  private record({ id, unit }: Quantity, variable: Variable, details: StepDetails = {}): Step {
    const step: Step = {
      id: details.index === undefined ? id : `${id}-${details.index}`,
      quantity: id,
      symbol: variable.symbol,
      unit: details.unit ?? unit,
      value: variable.value,
      display: shownOf(variable).digits,
    };
    if (details.subject) step.subject = details.subject;
    if (details.note) step.note = details.note;
    this.steps.push(step);
    return step;
  }
}
