const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

/**
 * Reads a number as Japanese keyboards and spreadsheets write it: full-width digits, any of the dashes for
 * minus, commas between thousands. Anything else, such as 1,5, gives null rather than a guess.
 */
export function readNumber(text: string): number | null {
  // NFKC would also turn ² and ① into digits, and 10² into 102.
  const plain = text
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .trim()
    .replace(/^[−‐‑‒–—―ーｰ]/, '-')
    .replace(/(?<=\d)。/, '.');
  if (!PLAIN.test(plain) && !GROUPED.test(plain)) return null;
  const value = Number(plain.replaceAll(',', ''));
  return Number.isFinite(value) ? value + 0 : null;
}
