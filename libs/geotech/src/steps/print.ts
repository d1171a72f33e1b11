import { exactDecimals, fixed, roundTo, trimmed } from '../math/decimal';
import { bracket, type Expression, Precedence, type Shown, type Variable } from './expression';

const MOST_EXTRA_DIGITS = 12;
const MOST_EXACT_DECIMALS = 10;

/** How a derived value is shown: 21.525 keeps its last digit, since cutting it would gain nothing. */
function shownDecimals({ value, decimals, exact }: Variable): number {
  if (exact) return exactDecimals(value, decimals, MOST_EXACT_DECIMALS) ?? decimals + 2;
  return exactDecimals(value, decimals, decimals + 1) ?? decimals;
}

export function shownOf(variable: Variable): Shown {
  return variable.shown ?? show(variable);
}

function show(variable: Variable): Shown {
  const decimals = shownDecimals(variable);
  const value = roundTo(variable.value, decimals);
  return (variable.shown = { decimals, value, digits: fixed(value, decimals) });
}

function substitutedValue(variable: Variable, extraDigits: number): number {
  const { decimals, value } = shownOf(variable);
  return extraDigits === 0 ? value : roundTo(variable.value, decimals + extraDigits);
}

function printVariable(variable: Variable, extraDigits: number): string {
  const { decimals, value, digits } = shownOf(variable);
  const isWhole = extraDigits === 0 || value === variable.value;
  const number = isWhole ? digits : trimmed(variable.value, decimals, decimals + extraDigits);
  if (variable.degrees) return `${number}^\\circ`;
  return variable.value < 0 && number.startsWith('-') ? bracket(number) : number;
}

/** `extraDigits` is null for the symbolic form. */
function print(expression: Expression, extraDigits: number | null, needs = 0): string {
  if (expression.type === 'constant') return (expression.tex ??= String(expression.value));
  if (expression.type === 'variable') {
    return extraDigits === null ? expression.symbol : printVariable(expression, extraDigits);
  }
  const { operator, left, right } = expression;
  if (extraDigits === null && operator.alias !== undefined) {
    return needs > Precedence.product ? bracket(operator.alias) : operator.alias;
  }
  const tex = operator.print(
    print(left, extraDigits, operator.leftNeeds),
    right ? print(right, extraDigits, operator.rightNeeds) : '',
    extraDigits === null,
  );
  return operator.precedence < needs ? bracket(tex) : tex;
}

/** What a pocket calculator makes of the substituted line. */
function recalculate(expression: Expression, extraDigits: number): number {
  if (expression.type === 'constant') return expression.value;
  if (expression.type === 'variable') return substitutedValue(expression, extraDigits);
  const { operator, left, right } = expression;
  return operator.apply(recalculate(left, extraDigits), right ? recalculate(right, extraDigits) : 0);
}

export function printFormula(expression: Expression): string {
  return print(expression, null);
}

/** The substituted line, with as many digits as it takes to give the printed result to its last digit. */
export function printSubstitution(expression: Expression, resultDecimals: number): string {
  const result = roundTo(expression.value, resultDecimals);
  let extraDigits = 0;
  while (
    extraDigits < MOST_EXTRA_DIGITS &&
    roundTo(recalculate(expression, extraDigits), resultDecimals) !== result
  ) {
    extraDigits++;
  }
  return print(expression, extraDigits);
}

export interface Comparison {
  demand: string;
  relation: '≤' | '>';
  capacity: string;
}

/** A shortfall below this share is arithmetic noise, as when a load is set to exactly the allowable one. */
const NOISE = 1e-12;

export function passes(demand: number, capacity: number): boolean {
  return demand <= capacity * (1 + NOISE);
}

/** Adds digits until the two numbers read as the verdict does. */
export function printComparison(demand: number, capacity: number, leastDecimals = 2): Comparison {
  const ok = passes(demand, capacity);
  for (let decimals = leastDecimals; ; decimals++) {
    const [left, right] = [fixed(demand, decimals), fixed(capacity, decimals)];
    if (decimals >= 16 || Number(left) <= Number(right) === ok)
      return { demand: left, relation: ok ? '≤' : '>', capacity: right };
  }
}

/** Two decimals, for a figure that must not be understated. */
export function roundedUp(value: number): string {
  return (Math.ceil(value * 100 * (1 - NOISE)) / 100).toFixed(2);
}

/** Demand over capacity, rounded up so that a failing check never reads 1.00. */
export function printRatio(ratio: number | null): string {
  return ratio === null ? '—' : roundedUp(ratio);
}
