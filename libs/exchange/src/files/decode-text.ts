import { UnreadableFile } from './problem';

export interface DecodedText {
  text: string;
  encoding: string;
}

function decode(bytes: Uint8Array, encoding: string): DecodedText | null {
  try {
    return {
      text: new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, ''),
      encoding,
    };
  } catch {
    return null;
  }
}

function candidates(bytes: Uint8Array): string[] {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return ['utf-16le'];
  if (first === 0xfe && second === 0xff) return ['utf-16be'];
  if (first === 0xef && second === 0xbb) return ['utf-8'];
  // Without a mark, UTF-16 shows in the zero bytes of its digits and separators.
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (head.includes(0)) return [zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be'];
  // Most logs that declare Shift_JIS are UTF-8, so a declaration counts only where the bytes leave a choice.
  const declared = /^<\?xml[^>]*encoding=["']euc-jp/i.test(String.fromCharCode(...head.subarray(0, 100)));
  return ['utf-8', declared ? 'euc-jp' : 'shift_jis'];
}

/** Decodes by the bytes. The platform's `shift_jis` is Windows' CP932, with 髙, ① and ㎡. */
export function decodeText(bytes: Uint8Array): DecodedText {
  for (const encoding of candidates(bytes)) {
    const decoded = decode(bytes, encoding);
    if (decoded && !decoded.text.includes('\0')) return decoded;
  }
  throw new UnreadableFile('encoding', {
    ja: 'UTF-8、UTF-16、Shift_JIS のテキストでも Excel ブックでもありません。xlsx か「CSV UTF-8」で保存し直してください。',
    en: 'This is neither text in UTF-8, UTF-16 or Shift_JIS nor an Excel workbook. Save it again as xlsx or as "CSV UTF-8".',
  });
}
