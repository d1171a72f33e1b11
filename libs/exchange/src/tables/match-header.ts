import { looseKey } from './cell-text';
import type { Column } from './column';
import { isElevationUnit, isUnit } from './units';

const LONGEST_HEADER = 200;

export interface HeaderMatch {
  column: Column;
  /** What follows the name: a unit, or something that was not understood. */
  unit?: string;
}

/** A kind of table: its columns, and how it reads a header. */
export interface TableKind {
  columns: readonly Column[];
  match(header: string): HeaderMatch | undefined;
  /** A heading over several columns, such as 地震時. */
  isGroup(text: string): boolean;
}

export function headerKey(text: string): string {
  return (
    looseKey(text)
      .replace(/[′’`]/g, "'")
      // The prime of γ′ makes it another quantity, the submerged unit weight.
      .replace(/(?<=(?:γt?|gamma))'/g, '′')
      .replace(/[_\-.・*※:,/'"()]/g, '')
      .replace(/[øф∅⌀]/g, 'φ')
      .replace(/置き?換え?/, '置換')
      .replaceAll('剪断', 'せん断')
  );
}

/** The name, then whatever stands in brackets or on further lines. */
function segmentsOf(header: string): string[] {
  return header
    .slice(0, LONGEST_HEADER)
    .replace(/[º˚゜]/g, '°')
    .normalize('NFKC')
    .split(/[()[\]〔〕【】<>\n]/)
    .map((segment) => segment.trim())
    .filter((segment) => segment !== '');
}

/** The unit in a header that is not one of ours, for when the user says which column it is. */
export function unitInHeader(header: string): string | undefined {
  const [name = '', ...rest] = segmentsOf(header);
  return rest.findLast(isUnit) ?? splitTrailingUnit(name)[0]?.[1];
}

/** The ways to read `V kN/m`, `width_mm` or 底版幅mm as a name and a unit. */
function splitTrailingUnit(text: string): [name: string, unit: string][] {
  return [...text.matchAll(/[\s,/_:]+|(?<=[^ -~])(?=[a-z°])/gi)]
    .map(({ index, 0: gap }): [string, string] => [text.slice(0, index), text.slice(index + gap.length)])
    .filter(([, unit]) => unit !== '' && isUnit(unit));
}

function indexByName(columns: readonly Column[]): Map<string, Column> {
  const index = new Map<string, Column>();
  for (const column of columns) {
    const { id, label, aliases = [], symbols = [] } = column;
    const names = [id, label.ja, label.en, ...aliases];
    const paired = symbols.flatMap((symbol) => names.flatMap((name) => [name + symbol, symbol + name]));
    for (const name of [...names, ...symbols, ...paired]) index.set(headerKey(name), column);
  }
  return index;
}

export function headerMatcher(columns: readonly Column[]): TableKind['match'] {
  let index: Map<string, Column> | undefined;
  const named = (name: string): Column | undefined => (index ??= indexByName(columns)).get(headerKey(name));
  return (header) => {
    const segments = segmentsOf(header);
    for (let count = segments.length; count > 0; count--) {
      const name = segments.slice(0, count).join(' ');
      // "B (m)" must not be read as a name "Bm".
      if (count > 1 && isUnit(segments[count - 1] ?? '')) continue;
      for (const [candidate, trailing] of [[name, undefined], ...splitTrailingUnit(name)] as const) {
        const column = named(candidate);
        if (!column) continue;
        const rest = segments.slice(count).filter((segment) => named(segment) !== column);
        return {
          column,
          unit: rest.find(isElevationUnit) ?? trailing ?? rest.find((segment) => !isUnit(segment)) ?? rest[0],
        };
      }
    }
    return undefined;
  };
}
