import type { Bilingual } from '../text/text';
import type { Expression } from './expression';
import type { Quantity } from './quantity';
import type { Step } from './step';

export interface StepDetails {
  note?: Bilingual;
  /** The name of the layer or material that the value belongs to. */
  subject?: string;
  /** Tells apart the steps of one quantity, such as one per layer. */
  index?: number;
  unit?: string;
}

/** The operations of `expression.ts`, on whatever stands for a value. Angles are in degrees. */
export interface Operations<T> {
  /** Whether a value keeps how it came about. */
  readonly isPrinted: boolean;
  /** A value that was worked out as a tree. */
  of(expression: Expression): T;
  numberOf(a: T): number;
  /** TeX; empty for a value without a symbol. */
  symbolOf(a: T): string;
  constant(value: number, tex?: string): T;
  /** An input without a line of its own. */
  input(symbol: string, value: number, decimals: number, isAngle?: boolean): T;
  pi(): T;
  degrees(angle: number): T;
  /** An angle that is printed without its degree sign. */
  plain(angle: T): T;
  named(alias: string, a: T): T;
  /** A factor that has no closed form. */
  chart(tex: string, read: (x: number, y: number) => number, x: T, y: T): T;
  add(a: T | number, b: T | number): T;
  sub(a: T | number, b: T | number): T;
  mul(a: T | number, b: T | number): T;
  product(a: T | number, b: T, c: T, d?: T, e?: T, f?: T): T;
  div(a: T | number, b: T | number): T;
  over(a: T | number, b: T | number): T;
  pow(a: T | number, exponent: T | number): T;
  min(a: T, b: T): T;
  max(a: T, b: T | number): T;
  abs(a: T): T;
  sqrt(a: T): T;
  sin(angle: T): T;
  cos(angle: T): T;
  tan(angle: T): T;
  asin(ratio: T): T;
  atan(ratio: T): T;
  radians(angle: T): T;
  exp(a: T): T;
  log10(a: T): T;
}

/**
 * For a formula that a search runs thousands of times. Written once over this, it works on bare numbers for the
 * search (`Figures`) and on trees for the sheet (`Worksheet`), and gives the same figures on both.
 */
export interface Arithmetic<T> extends Operations<T> {
  readonly steps: Step[];
  /** A value taken as it is, from the input or by a rule. */
  given(quantity: Quantity, value: number, details?: StepDetails): T;
  /** A computed value. Later lines use what this returns, which may be rounded. */
  derive(quantity: Quantity, value: T, details?: StepDetails): T;
  /** A computed factor, or the designer's chart reading in its place with the computed one beside it. */
  factor(quantity: Quantity, value: T, typed: number | undefined, details?: StepDetails): T;
}
