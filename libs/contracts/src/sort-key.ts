const DIGITS = 10;

function encodeNumber(_: string, minus: string | undefined, whole: string, fraction = ''): string {
  const digits = whole.padStart(DIGITS, '0') + fraction.padEnd(DIGITS, '0');
  // A negative offset sorts before the bare number, and the larger the earlier.
  return minus ? `!${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}` : digits;
}

/**
 * A key whose code-point order is the natural order: No.2 < No.10 < No.10+5.5 < No.10+12. Width, case, spaces
 * and the dot of "No." make no difference.
 */
export function naturalSortKey(text: string): string {
  const plain = text.normalize('NFKC').toLowerCase().replace(/\s+/g, '').replace(/−/g, '-');
  const key = plain.replace(/(?<=\p{L})\./gu, '').replace(/((?<=\d)-)?(\d+)(?:\.(\d+))?/g, encodeNumber);
  return `${key}#`;
}

/** For names, in which a hyphen joins numbers (1-2 before 1-10) and is no minus sign. */
export function nameSortKey(name: string): string {
  return naturalSortKey(name.normalize('NFKC').replace(/[-−]/g, '+'));
}
