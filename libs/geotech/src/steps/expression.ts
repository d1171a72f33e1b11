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
  apply(left: number, right: number): number;
  print(left: string, right: string, symbolic: boolean): string;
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

export const PI = constant(Math.PI, '\\pi');
export const degrees = (angle: number): Constant => constant(angle, `${angle}^\\circ`);

function lift(operand: Operand): Expression {
  return typeof operand === 'number' ? constant(operand) : operand;
}

function unary(operator: Operator): (operand: Operand) => Operation {
  return (operand) => {
    const left = lift(operand);
    return { type: 'operation', value: operator.apply(left.value, 0), operator, left, right: null };
  };
}

function binary(operator: Operator): (left: Operand, right: Operand) => Operation {
  return (first, second) => {
    const left = lift(first);
    const right = lift(second);
    return { type: 'operation', value: operator.apply(left.value, right.value), operator, left, right };
  };
}

export const bracket = (tex: string): string => `\\left(${tex}\\right)`;

const plus = binary({ apply: (a, b) => a + b, print: (a, b) => `${a} + ${b}`, precedence: Precedence.sum });

const times = binary({
  apply: (a, b) => a * b,
  print: (a, b, symbolic) => `${a} ${symbolic ? '\\cdot' : '\\times'} ${b}`,
  precedence: Precedence.product,
  leftNeeds: Precedence.product,
  rightNeeds: Precedence.product,
});

export function add(first: Operand, ...rest: Operand[]): Expression {
  return rest.reduce<Expression>(plus, lift(first));
}

export function mul(first: Operand, ...rest: Operand[]): Expression {
  return rest.reduce<Expression>(times, lift(first));
}

export const sub = binary({
  apply: (a, b) => a - b,
  print: (a, b) => `${a} - ${b}`,
  precedence: Precedence.sum,
  rightNeeds: Precedence.product,
});

export const div = binary({
  apply: (a, b) => a / b,
  print: (a, b) => `\\dfrac{${a}}{${b}}`,
  precedence: Precedence.call,
});

/** A division that stays on its line, for where a fraction would make the brackets around it tall. */
export const over = binary({
  apply: (a, b) => a / b,
  print: (a, b) => `${a}/${b}`,
  precedence: Precedence.product,
  leftNeeds: Precedence.product,
  rightNeeds: Precedence.atom,
});

export const pow = binary({
  apply: (a, b) => (b === 2 ? a * a : a ** b),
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
export const asin = function1('\\arcsin', asinDegrees);
export const atan = function1('\\arctan', atanDegrees);
export const min = function2('\\min', (x, y) => Math.min(x, y));
export const max = function2('\\max', (x, y) => Math.max(x, y));

/** Prints `alias` in the symbolic form and the whole of `expression` in the substituted line. */
export function named(alias: string, expression: Expression): Operation {
  const precedence = expression.type === 'operation' ? expression.operator.precedence : Precedence.atom;
  const operator: Operator = { apply: identity, print: identity, precedence, alias };
  return { type: 'operation', value: expression.value, operator, left: expression, right: null };
}

function identity<T>(value: T): T {
  return value;
}

/** A sum over layers or blocks; an empty one is 0. */
export function sumOf(alias: string, terms: Expression[]): Operation {
  return named(alias, terms.length === 0 ? constant(0) : terms.reduce(plus));
}
