import { asinDegrees, atanDegrees, cosDegrees, sinDegrees, tanDegrees } from '../math/angles';

/**
 * A formula is built once as a tree. Each node holds its value, and the same tree prints the symbolic
 * form and the substituted line, so a sheet cannot disagree with the engine. Angles are in degrees.
 */
export type Expression = Constant | Variable | Operation;
export type Operand = Expression | number;

export interface Constant {
  type: 'constant';
  value: number;
  tex: string | null;
}

export interface Variable {
  type: 'variable';
  value: number;
  symbol: string;
  /** The fewest decimals to print. */
  decimals: number;
  /** An input or a rounded value, which is printed whole. */
  exact: boolean;
  degrees: boolean;
  /** Worked out when it is first printed, since most values appear in several lines. */
  shown: Shown | null;
}

export interface Shown {
  decimals: number;
  value: number;
  digits: string;
}

export interface Operation {
  type: 'operation';
  value: number;
  operator: Operator;
  left: Expression;
  right: Expression | null;
}

export const Precedence = { sum: 1, product: 2, call: 3, atom: 4 } as const;

export interface Operator {
  apply: (left: number, right: number) => number;
  print: (left: string, right: string, symbolic: boolean) => string;
  precedence: number;
  /** An operand that binds less tightly than this is put in brackets. */
  leftNeeds?: number;
  rightNeeds?: number;
  /** Stands for the whole operation in the symbolic form. */
  alias?: string;
}

export function constant(value: number, tex: string | null = null): Constant {
  return { type: 'constant', value, tex };
}

export function variableOf(
  symbol: string,
  value: number,
  decimals: number,
  exact: boolean,
  degrees: boolean,
): Variable {
  return { type: 'variable', value, symbol, decimals, exact, degrees, shown: null };
}

export const PI = constant(Math.PI, '\\pi');
export const degrees = (angle: number): Constant => constant(angle, `${angle}^\\circ`);

/** Gives every operator the same fields, which V8 reads several times faster than a mix. */
function operatorOf({ apply, print, precedence, leftNeeds = 0, rightNeeds = 0, alias }: Operator): Operator {
  return { apply, print, precedence, leftNeeds, rightNeeds, alias };
}

function lift(operand: Operand): Expression {
  return typeof operand === 'number' ? constant(operand) : operand;
}

function operation(operator: Operator, left: Expression, right: Expression | null, value: number): Operation {
  return { type: 'operation', value, operator, left, right };
}

function unary(given: Operator): (operand: Operand) => Operation {
  const operator = operatorOf(given);
  return (operand) => {
    const left = lift(operand);
    return operation(operator, left, null, operator.apply(left.value, 0));
  };
}

function binary(given: Operator): (left: Operand, right: Operand) => Operation {
  const operator = operatorOf(given);
  return (first, second) => {
    const left = lift(first);
    const right = lift(second);
    return operation(operator, left, right, operator.apply(left.value, right.value));
  };
}

export const bracket = (tex: string): string => `\\left(${tex}\\right)`;

const PLUS = operatorOf({
  apply: (a, b) => a + b,
  print: (a, b) => `${a} + ${b}`,
  precedence: Precedence.sum,
});

const MINUS = operatorOf({
  apply: (a, b) => a - b,
  print: (a, b) => `${a} - ${b}`,
  precedence: Precedence.sum,
  rightNeeds: Precedence.product,
});

const TIMES = operatorOf({
  apply: (a, b) => a * b,
  print: (a, b, symbolic) => `${a} ${symbolic ? '\\cdot' : '\\times'} ${b}`,
  precedence: Precedence.product,
  leftNeeds: Precedence.product,
  rightNeeds: Precedence.product,
});

const FRACTION = operatorOf({
  apply: (a, b) => a / b,
  print: (a, b) => `\\dfrac{${a}}{${b}}`,
  precedence: Precedence.call,
});

// Most nodes are of these four, so each names its operator for V8 to inline.

function plus(left: Expression, right: Expression): Operation {
  return operation(PLUS, left, right, PLUS.apply(left.value, right.value));
}

function times(left: Expression, right: Expression): Operation {
  return operation(TIMES, left, right, TIMES.apply(left.value, right.value));
}

export function sub(first: Operand, second: Operand): Operation {
  const left = lift(first);
  const right = lift(second);
  return operation(MINUS, left, right, MINUS.apply(left.value, right.value));
}

export function div(first: Operand, second: Operand): Operation {
  const left = lift(first);
  const right = lift(second);
  return operation(FRACTION, left, right, FRACTION.apply(left.value, right.value));
}

export function add(first: Operand, ...rest: Operand[]): Expression {
  let sum = lift(first);
  for (const term of rest) sum = plus(sum, lift(term));
  return sum;
}

export function mul(first: Operand, ...rest: Operand[]): Expression {
  let product = lift(first);
  for (const factor of rest) product = times(product, lift(factor));
  return product;
}

/** A division that stays on its line, for where a fraction would make the brackets around it tall. */
export const over = binary({
  apply: (a, b) => a / b,
  print: (a, b) => `${a}/${b}`,
  precedence: Precedence.product,
  leftNeeds: Precedence.product,
  rightNeeds: Precedence.atom,
});

/** `**` is slow, and most size factors have the base 1. */
export const power = (base: number, exponent: number): number =>
  exponent === 2 || base === 1 ? base * base : base ** exponent;

export const pow = binary({
  apply: power,
  print: (a, b) => `{${a}}^{${b}}`,
  precedence: Precedence.call,
  leftNeeds: Precedence.atom,
});

export const abs = unary({
  apply: Math.abs,
  print: (a) => `\\left|${a}\\right|`,
  precedence: Precedence.atom,
});
export const sqrt = unary({ apply: Math.sqrt, print: (a) => `\\sqrt{${a}}`, precedence: Precedence.call });

function trigonometric(name: string, apply: (angle: number) => number): (angle: Operand) => Operation {
  return unary({
    apply,
    print: (a) => `\\${name} ${a}`,
    precedence: Precedence.call,
    leftNeeds: Precedence.atom,
  });
}

export const sin = trigonometric('sin', sinDegrees);
export const cos = trigonometric('cos', cosDegrees);
export const tan = trigonometric('tan', tanDegrees);

/** A named function of one value, printed as `name(x)`. */
export function function1(tex: string, apply: (x: number) => number): (x: Operand) => Operation {
  return unary({ apply, print: (x) => tex + bracket(x), precedence: Precedence.call });
}

/** A named function of two values, for a factor that has no closed form. */
export function function2(
  tex: string,
  apply: (x: number, y: number) => number,
): (x: Operand, y: Operand) => Operation {
  return binary({ apply, print: (x, y) => tex + bracket(`${x},\\ ${y}`), precedence: Precedence.call });
}

export const exp = function1('\\exp', Math.exp);
export const log10 = function1('\\log_{10}', Math.log10);
export const asin = function1('\\arcsin', asinDegrees);
export const atan = function1('\\arctan', atanDegrees);
export const min = function2('\\min', (x, y) => Math.min(x, y));
export const max = function2('\\max', (x, y) => Math.max(x, y));

/** Prints `alias` in the symbolic form and the whole of `expression` in the substituted line. */
export function named(alias: string, expression: Expression): Operation {
  const precedence = expression.type === 'operation' ? expression.operator.precedence : Precedence.atom;
  const operator = { apply: identity, print: identity, precedence, leftNeeds: 0, rightNeeds: 0, alias };
  return operation(operator, expression, null, expression.value);
}

function identity<T>(value: T): T {
  return value;
}

/** A sum over layers or blocks; an empty one is 0. */
export function sumOf(alias: string, terms: Expression[]): Operation {
  return named(alias, terms.length === 0 ? constant(0) : terms.reduce(plus));
}
