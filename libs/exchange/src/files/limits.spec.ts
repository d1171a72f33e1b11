import { zipSync } from 'fflate';
import { read, workbook } from '../testing/files';
import { logXml } from '../testing/logs';
import { IMPORT_LIMITS } from './limits';

/** A small zip whose directory states another size for its one file. */
function zipStating(size: number) {
  const zip = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(200_000) }));
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

it.each<[string, () => string | Uint8Array, RegExp]>([
  ['a large file', () => new Uint8Array(IMPORT_LIMITS.fileBytes + 1), /size is over the limit of 20 MB/],
  [
    'a large unpacked size',
    () => zipSync({ 'a.xml': new Uint8Array(IMPORT_LIMITS.unpackedBytes + 1) }, { level: 1 }),
    /unpacked size/,
  ],
  ['a file larger than it states', () => zipStating(10), /damaged/],
  ['a workbook cut short', () => workbook({ S: [['名称']] }).subarray(0, 900), /damaged/],
  ['a zip that is no workbook', () => zipSync({ 'a.xml': new Uint8Array(1) }), /Excel workbook/],
  [
    'too many rows',
    () => `名称,B\n${'A,1\n'.repeat(IMPORT_LIMITS.rows)}`,
    /rows is over the limit of 20,000/,
  ],
  ['too many columns', () => 'a,'.repeat(IMPORT_LIMITS.columns + 1), /columns is over/],
  [
    'too many stations',
    () => `名称,B\n${Array.from({ length: 5001 }, (_, index) => `S${index},1\n`).join('')}`,
    /at most 5000/,
  ],
  ['an endless cell', () => `名称,B\nA,${'1'.repeat(1e6)}x`, /cannot be read as a number/],
  ['deep nesting', () => logXml({ extra: '<a>'.repeat(100_000) }), /nesting/],
])('refuses %s', async (_, content, message) => {
  expect((await read(content())).errors[0].message).toMatch(message);
});
