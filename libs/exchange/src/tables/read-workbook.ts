import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { IMPORT_LIMITS } from '../files/limits';
import { UnreadableFile } from '../files/problem';
import { isZip, openZip } from '../files/unpack';
import { type Cell, checkSize, cleanText, type Row, type Table } from './table';

type SheetJs = typeof import('@e965/xlsx');

/** The container of .xls files, and of any workbook with a password. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11 && bytes[3] === 0xe0;
}

function toCell(
  { t: type, v: value, w: shown, f: formula, z: format }: CellObject,
  xlsx: SheetJs,
): Cell | undefined {
  if (type === 'z') return formula === undefined ? undefined : { text: `=${formula}`, fault: 'uncached' };
  if (type === 'e') return { text: shown ?? '#N/A', fault: 'error' };
  const text = cleanText(shown ?? String(value));
  if (typeof value !== 'number') return text === '' ? undefined : { text };
  const formats = xlsx.SSF as { is_date(format: string): boolean };
  if (typeof format === 'string' && formats.is_date(format)) return { text, fault: 'date' };
  return { text: text || String(value), number: value };
}

function copyMergedCells(rows: Row[], sheet: WorkSheet): void {
  let copies = 0;
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const first = rows[start.r]?.[start.c];
    if (!first) continue;
    for (const [down, row] of rows.slice(start.r, end.r + 1).entries()) {
      for (let column = start.c; column <= Math.min(end.c, IMPORT_LIMITS.columns - 1); column++) {
        if (down > 0 || column > start.c)
          row[column] = { ...first, merged: column > start.c ? 'across' : 'down' };
        copies++;
      }
    }
    checkSize(copies / IMPORT_LIMITS.columns, 0);
  }
}

function toTable(name: string, sheet: WorkSheet, xlsx: SheetJs): Table {
  const rows: Row[] = [];
  for (const address of Object.keys(sheet)) {
    const cell = address.startsWith('!') ? undefined : toCell(sheet[address] as CellObject, xlsx);
    if (!cell) continue;
    const { r: row, c: column } = xlsx.utils.decode_cell(address);
    checkSize(row + 1, column + 1, name);
    (rows[row] ??= [])[column] = cell;
  }
  const filled = Array.from(rows, (row: Row | undefined) => row ?? []);
  copyMergedCells(filled, sheet);
  const hiddenRows = filled.flatMap((_, index) => (sheet['!rows']?.[index]?.hidden ? [index + 1] : []));
  return { sheet: name, rows: filled.map((row) => Array.from(row)), hiddenRows };
}

/** The library is handed only what passed the size limits, packed again without compression. */
function repack(bytes: Uint8Array): Uint8Array {
  const parts = [...openZip(bytes, IMPORT_LIMITS, /\.(xml|rels)$/i)];
  return zipSync(Object.fromEntries(parts.map(([name, unpack]) => [name, unpack()])), { level: 0 });
}

function open(bytes: Uint8Array, xlsx: SheetJs): WorkBook {
  const checked = isZip(bytes) ? repack(bytes) : bytes;
  try {
    // Stubs tell a formula without a stored value from an empty cell; styles bring the hidden rows.
    return xlsx.read(checked, { sheetStubs: true, cellNF: true, cellStyles: true, cellHTML: false });
  } catch {
    throw new UnreadableFile('workbook', {
      ja: 'Excel ブックとして読めません。パスワードがあれば外し、xlsx 形式で保存し直してください。',
      en: 'This cannot be read as an Excel workbook. Remove its password, if it has one, and save it again as xlsx.',
    });
  }
}

/** The visible sheets of a workbook. The library is large, so pages load it only when a workbook is read. */
export async function readWorkbook(bytes: Uint8Array): Promise<Table[]> {
  const xlsx = await import('@e965/xlsx');
  const book = open(bytes, xlsx);
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    return sheet && !book.Workbook?.Sheets?.[index]?.Hidden ? [toTable(name, sheet, xlsx)] : [];
  });
}
