import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { type FileOptions, readFile } from '../read-file';

export const fixture = (name: string) => readFileSync(join(__dirname, '../fixtures', name));

export const read = (content: string | Uint8Array, options?: FileOptions): Promise<any> =>
  readFile(typeof content === 'string' ? Buffer.from(content) : content, options);

export const codes = (problems: { code: string }[] = []) => problems.map(({ code }) => code);

/** The stations without where they stood, which differs between layouts. */
export async function stationsIn(content: string | Uint8Array, options?: FileOptions) {
  const { errors, stations } = await read(content, options);
  expect(errors).toBeUndefined();
  return stations.map(({ row, perMetre, ...station }: any) => station);
}

export function workbook(
  sheets: Record<string, unknown[][]>,
  merges: string[] = [],
  bookType: XLSX.BookType = 'xlsx',
): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(rows);
    sheet['!merges'] = merges.map((range) => XLSX.utils.decode_range(range));
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  return XLSX.write(book, { type: 'buffer', bookType });
}

/** As programs that do not calculate write a formula. */
export function withoutCachedValue(book: Uint8Array): Uint8Array {
  const [parts, path] = [unzipSync(book), 'xl/worksheets/sheet1.xml'];
  const sheet = Buffer.from(parts[path]!)
    .toString()
    .replace(/<\/f><v>.*?<\/v>/, '</f>');
  return zipSync({ ...parts, [path]: Buffer.from(sheet) });
}
