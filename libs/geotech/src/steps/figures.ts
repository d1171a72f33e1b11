import { asinDegrees, atanDegrees, cosDegrees, sinDegrees, tanDegrees } from '../math/angles';
import type { Arithmetic } from './arithmetic';
import { type Expression, power } from './expression';
import { finite, type Quantity, roundedAs, type Rounding } from './quantity';
import type { Step } from './step';

/** Arithmetic on bare numbers: rounded as on a sheet, with no lines kept. */
export class Figures implements Arithmetic<number> {
  readonly isPrinted = false;

  constructor(private readonly rounding: Rounding) {}

  get steps(): Step[] {
    return [];
  }
  given(quantity: Quantity, value: number): number {
    return finite(quantity, value);
  }
  derive(quantity: Quantity, value: number): number {
    return finite(quantity, roundedAs(this.rounding, quantity, value));
  }
  factor(quantity: Quantity, value: number, typed: number | undefined): number {
    return typed ?? this.derive(quantity, value);
  }

  of({ value }: Expression): number {
    return value;
  }
  numberOf(a: number): number {
    return a;
  }
  symbolOf(): string {
    return '';
  }
  constant(value: number): number {
    return value;
  }
  input(_symbol: string, value: number): number {
    return value;
  }
  pi(): number {
    return Math.PI;
  }
  degrees(angle: number): number {
    return angle;
  }
  plain(angle: number): number {
    return angle;
  }
  named(_alias: string, a: number): number {
    return a;
  }
  chart(_tex: string, read: (x: number, y: number) => number, x: number, y: number): number {
    return read(x, y);
  }
  add(a: number, b: number): number {
    return a + b;
  }
  sub(a: number, b: number): number {
    return a - b;
  }
  mul(a: number, b: number): number {
    return a * b;
  }
  product(a: number, b: number, c: number, d = 1, e = 1, f = 1): number {
    return a * b * c * d * e * f;
  }
  div(a: number, b: number): number {
    return a / b;
  }
  over(a: number, b: number): number {
    return a / b;
  }
  pow(a: number, exponent: number): number {
    return power(a, exponent);
  }
  min(a: number, b: number): number {
    return Math.min(a, b);
  }
  max(a: number, b: number): number {
    return Math.max(a, b);
  }
  abs(a: number): number {
    return Math.abs(a);
  }
  sqrt(a: number): number {
    return Math.sqrt(a);
  }
  sin(angle: number): number {
    return sinDegrees(angle);
  }
  cos(angle: number): number {
    return cosDegrees(angle);
  }
  tan(angle: number): number {
    return tanDegrees(angle);
  }
  asin(ratio: number): number {
    return asinDegrees(ratio);
  }
  atan(ratio: number): number {
    return atanDegrees(ratio);
  }
  radians(angle: number): number {
    return (angle / 180) * Math.PI;
  }
  exp(a: number): number {
    return Math.exp(a);
  }
  log10(a: number): number {
    return Math.log10(a);
  }
}

/** For formulas that `options.rounding` does not touch. */
export const NUMBERS: Arithmetic<number> = new Figures('full');
