import { ownCells, type Row } from './table';
import { isUnit } from './units';

/** The text that stands over a column: its own cell's, or the nearest to the left, as with an undone merge. */
function textOver(row: Row, index: number): string | undefined {
  return row.slice(0, index + 1).findLast(Boolean)?.text;
}

/** Units that the rows above the header give a column, nearest first: 荷重 (tf) over V and H, or a bare `mm`. */
export function unitsAbove(rows: Row[], index: number, isColumnName: (text: string) => boolean): string[] {
  return rows.toReversed().flatMap((row) => {
    const text = textOver(row, index)?.normalize('NFKC').slice(0, 200) ?? '';
    if (isUnit(text)) return row[index] ? [text] : [];
    if (isColumnName(text)) return [];
    return [...text.matchAll(/[([]([^()[\]]+)[)\]]/g)].flatMap(([, unit = '']) =>
      isUnit(unit) ? [unit] : [],
    );
  });
}

/** A heading in the row just above the header, such as 滑動 over 安全率. A title, alone in its row, is none. */
export function headingAbove(row: Row, index: number): string | undefined {
  const isTitle = ownCells(row).length === 1 && row[0] !== undefined;
  return isTitle ? undefined : textOver(row, index);
}
