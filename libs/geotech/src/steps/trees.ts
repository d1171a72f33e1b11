import type { Operations } from './arithmetic';
import * as tree from './expression';
import type { Expression, Operand } from './expression';

/** The operations that build a formula's tree. */
export class Trees implements Operations<Expression> {
  readonly isPrinted = true;

  of(expression: Expression): Expression {
    return expression;
  }
  numberOf({ value }: Expression): number {
    return value;
  }
  symbolOf(a: Expression): string {
    return a.type === 'variable' ? a.symbol : '';
  }
  constant(value: number, tex?: string): Expression {
    return tree.constant(value, tex);
  }
  input(symbol: string, value: number, decimals: number, isAngle = false): Expression {
    return tree.variableOf(symbol, value, decimals, true, isAngle);
  }
  pi(): Expression {
    return tree.PI;
  }
  degrees(angle: number): Expression {
    return tree.degrees(angle);
  }
  plain(angle: Expression): Expression {
    return angle.type === 'variable' ? { ...angle, degrees: false } : angle;
  }
  named(alias: string, a: Expression): Expression {
    return tree.named(alias, a);
  }
  chart(tex: string, read: (x: number, y: number) => number, x: Expression, y: Expression): Expression {
    return tree.function2(tex, read)(x, y);
  }
  add(a: Operand, b: Operand): Expression {
    return tree.add(a, b);
  }
  sub(a: Operand, b: Operand): Expression {
    return tree.sub(a, b);
  }
  mul(a: Operand, b: Operand): Expression {
    return tree.mul(a, b);
  }
  product(a: Operand, b: Expression, ...more: Expression[]): Expression {
    return tree.mul(a, b, ...more);
  }
  div(a: Operand, b: Operand): Expression {
    return tree.div(a, b);
  }
  over(a: Operand, b: Operand): Expression {
    return tree.over(a, b);
  }
  pow(a: Operand, exponent: Operand): Expression {
    return tree.pow(a, exponent);
  }
  min(a: Expression, b: Expression): Expression {
    return tree.min(a, b);
  }
  max(a: Expression, b: Operand): Expression {
    return tree.max(a, b);
  }
  abs(a: Expression): Expression {
    return tree.abs(a);
  }
  sqrt(a: Expression): Expression {
    return tree.sqrt(a);
  }
  sin(angle: Expression): Expression {
    return tree.sin(angle);
  }
  cos(angle: Expression): Expression {
    return tree.cos(angle);
  }
  tan(angle: Expression): Expression {
    return tree.tan(angle);
  }
  asin(ratio: Expression): Expression {
    return tree.asin(ratio);
  }
  atan(ratio: Expression): Expression {
    return tree.atan(ratio);
  }
  radians(angle: Expression): Expression {
    return tree.mul(tree.div(angle, tree.degrees(180)), tree.PI);
  }
  exp(a: Expression): Expression {
    return tree.exp(a);
  }
  log10(a: Expression): Expression {
    return tree.log10(a);
  }
}
