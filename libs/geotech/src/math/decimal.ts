const POWERS_OF_TEN = Array.from({ length: 21 }, (_, exponent) => 10 ** exponent);

const fractionOf = (part: number, decimals: number): string => `.${String(part).padStart(decimals, '0')}`;

/** What follows the whole number, for up to three decimals. */
const FRACTIONS = POWERS_OF_TEN.slice(0, 4).map((length, decimals) =>
  Array.from({ length }, (_, part) => fractionOf(part, decimals)),
);

/** Rounds half away from zero in decimal: 1.005 gives 1.01, although its binary value lies just below. */
export function roundTo(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
  const scaled = Math.abs(value) * scale;
  // Beyond this a double has no digits left to round, and the nudge would add some.
  if (scaled > 1e13) return value;
  const rounded = Math.floor(scaled + 0.5 + Math.max(1e-9, scaled * 4e-15)) / scale;
  return value < 0 && rounded !== 0 ? -rounded : rounded;
}

export function fixed(value: number, decimals: number): string {
  const rounded = roundTo(value, decimals);
  const scale = POWERS_OF_TEN[decimals] ?? Infinity;
  const units = Math.round(Math.abs(rounded) * scale);
  if (decimals === 0 || !(units < 1e9)) return rounded.toFixed(decimals);
  // A sheet prints a thousand numbers, and whole ones are written several times faster than by toFixed.
  const whole = Math.floor(units / scale);
  const part = units - whole * scale;
  const fraction = FRACTIONS[decimals]?.[part] ?? fractionOf(part, decimals);
  return rounded < 0 ? `-${whole}${fraction}` : `${whole}${fraction}`;
}

/** The fewest decimals from `least` to `most` that show `value` whole, or null if `most` do not. */
export function exactDecimals(value: number, least: number, most: number): number | null {
  const noise = 1e-13 * Math.abs(value) + 1e-14;
  for (let decimals = least; decimals <= most; decimals++) {
    if (Math.abs(roundTo(value, decimals) - value) <= noise) return decimals;
  }
  return null;
}

/** At least `least` decimals, and up to `most` where the value has them. */
export function trimmed(value: number, least: number, most = 6): string {
  if (most <= least) return fixed(value, least);
  const rounded = roundTo(value, most);
  return fixed(rounded, exactDecimals(rounded, least, most) ?? most);
}
