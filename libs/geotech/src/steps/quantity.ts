import { roundTo } from '../math/decimal';
import { mapValues } from '../math/records';
import type { Bilingual } from '../text/text';

export interface Decimals {
  factors: number;
  corrections: number;
  lengths: number;
}

export type Rounding = Decimals | 'full';

export const DEFAULT_DECIMALS: Decimals = { factors: 2, corrections: 3, lengths: 3 };

export interface Quantity {
  id: string;
  /** TeX. */
  symbol: string;
  unit: string;
  /** The decimals shown, or the group of `options.rounding` that the value is rounded by before use. */
  precision: number | keyof Decimals;
  label: Bilingual;
}

/** Faster than a look-up by a changing key. */
export function decimalsIn(groups: Decimals, group: keyof Decimals): number {
  if (group === 'factors') return groups.factors;
  return group === 'corrections' ? groups.corrections : groups.lengths;
}

/** The value as later lines use it. */
export function roundedAs(rounding: Rounding, { precision }: Quantity, value: number): number {
  return typeof precision === 'number' || typeof rounding === 'string'
    ? value
    : roundTo(value, decimalsIn(rounding, precision));
}

export function finite(quantity: Quantity, value: number): number {
  if (!Number.isFinite(value)) throw new RangeError(`${quantity.symbol} came out as ${value}`);
  return value;
}

type Definition = [symbol: string, unit: string, precision: Quantity['precision'], ja: string, en: string];

/** Stored steps and comments refer to these keys: add to them, never rename one. */
export function quantities<Id extends string>(definitions: Record<Id, Definition>): Record<Id, Quantity> {
  return mapValues(definitions, ([symbol, unit, precision, ja, en], id) => ({
    id,
    symbol,
    unit,
    precision,
    label: { ja, en },
  }));
}
