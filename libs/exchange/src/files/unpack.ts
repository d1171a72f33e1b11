import { Inflate } from 'fflate';
import { MEGABYTE } from './limits';
import { beyondLimit, UnreadableFile } from './problem';
import { type ByteSource, zipEntries, type ZipEntry } from './zip-directory';

export interface UnpackLimits {
  unpackedBytes: number;
  /** Of any one file. */
  entryBytes: number;
  packedFiles: number;
}

/** Small enough that one piece cannot unpack to more than about 16 MB. */
const PIECE_BYTES = 16 * 1024;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile('damaged', {
      ja: 'ファイルが壊れているか、途中で切れています。保存し直してください。',
      en: 'The file is damaged or cut short. Save it again.',
    });
  }
}

/** Piece by piece, so that a file which outgrows its stated size stops the work at once. */
function inflate(entry: ZipEntry): Uint8Array {
  const packed = entry.packed();
  if (!entry.deflated) return packed;
  const content = new Uint8Array(entry.size);
  let filled = 0;
  const inflater = new Inflate((piece) => {
    content.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    inflater.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  }
  if (filled < entry.size) throw new Error('Shorter than stated');
  return content;
}

/** Checks the sizes of a zip's wanted files against the limits, and gives a function that unpacks each. */
export function openZip(
  source: ByteSource,
  limits: UnpackLimits,
  wanted: RegExp,
): Map<string, () => Uint8Array> {
  const files = new Map<string, () => Uint8Array>();
  let [count, total] = [0, 0];
  orDamaged(() => {
    for (const entry of zipEntries(source)) {
      if (++count > limits.packedFiles) {
        throw beyondLimit(
          { ja: '含まれるファイルの数', en: 'The number of packed files' },
          limits.packedFiles,
        );
      }
      if (!wanted.test(entry.name)) continue;
      total += entry.size;
      if (total > limits.unpackedBytes || entry.size > limits.entryBytes) {
        const limit = total > limits.unpackedBytes ? limits.unpackedBytes : limits.entryBytes;
        throw beyondLimit({ ja: '展開後の大きさ', en: 'The unpacked size' }, `${limit / MEGABYTE} MB`);
      }
      files.set(entry.name, () => orDamaged(() => inflate(entry)));
    }
  });
  return files;
}
