import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { MEGABYTE } from './limits';
import { beyondLimit, UnreadableFile } from './problem';

export interface UnpackLimits {
  unpackedBytes: number;
  packedFiles: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** Small enough that one piece cannot unpack to more than about 16 MB. */
const PIECE_BYTES = 16 * 1024;

/** The stated size of each wanted file, from the zip's directory. */
function statedSizes(
  bytes: Uint8Array,
  limits: UnpackLimits,
  wanted: (name: string) => boolean,
): Map<string, number> {
  const sizes = new Map<string, number>();
  let [files, total] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (wanted(name)) {
        sizes.set(name, originalSize);
        total += originalSize;
      }
      if (++files > limits.packedFiles) {
        throw beyondLimit(
          { ja: '含まれるファイルの数', en: 'The number of packed files' },
          limits.packedFiles,
        );
      }
      if (total > limits.unpackedBytes) {
        throw beyondLimit(
          { ja: '展開後の大きさ', en: 'The unpacked size' },
          `${limits.unpackedBytes / MEGABYTE} MB`,
        );
      }
      return false;
    },
  });
  return sizes;
}

/** Piece by piece, so that a file which outgrows its stated size stops the work at once. */
function inflateAll(bytes: Uint8Array, sizes: Map<string, number>): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const started = new Set<string>();
  const unzip = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || started.has(file.name)) return;
    started.add(file.name);
    const content = new Uint8Array(size);
    let filled = 0;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      content.set(piece, filled);
      filled += piece.length;
      if (isLast && filled === size) files.set(file.name, content);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  }
  if (files.size < sizes.size) throw new Error('A file in the directory is missing or short.');
  return files;
}

/** Unpacks the wanted files of a zip, after checking their sizes against the limits. */
export function unpack(
  bytes: Uint8Array,
  limits: UnpackLimits,
  wanted: (name: string) => boolean,
): Map<string, Uint8Array> {
  try {
    return inflateAll(bytes, statedSizes(bytes, limits, wanted));
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile('damaged', {
      ja: 'ファイルが壊れているか、途中で切れています。保存し直してください。',
      en: 'The file is damaged or cut short. Save it again.',
    });
  }
}
