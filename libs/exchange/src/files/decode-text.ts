import { UnreadableFile } from './problem';

export interface DecodedText {
  text: string;
  encoding: string;
}

const UNREADABLE = /[\0\ufffd]/;

function declaredEncoding(head: Uint8Array): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    String.fromCharCode(...head.subarray(0, 100)),
  )?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf') ? undefined : encoding;
  } catch {
    return undefined;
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
  if (zeros(0) + zeros(1) > head.length / 20) return [zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be'];
  // Most logs that declare Shift_JIS are UTF-8, so a declaration counts only where the bytes leave a choice.
  return ['utf-8', declaredEncoding(head) ?? 'shift_jis'];
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? null : text.replace(/^\uFEFF+/, '');
  } catch {
    return null;
  }
}

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const text = new TextDecoder(encoding).decode(bytes);
  return text.slice(0, Math.max(0, text.search(UNREADABLE))).split('\n').length;
}

/** Decodes by the bytes. The platform's `shift_jis` is Windows' CP932, with 髙, ① and ㎡. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encodings = candidates(bytes);
  for (const encoding of encodings) {
    const text = decodeStrictly(bytes, encoding);
    if (text !== null) return { text, encoding };
  }
  const line = Math.max(...encodings.map((encoding) => firstBadLine(bytes, encoding)));
  throw new UnreadableFile('encoding', {
    ja: `${line} 行目に、UTF-8、UTF-16、Shift_JIS の文字として読めないデータがあります。xlsx か「CSV UTF-8」で保存し直してください。`,
    en: `Line ${line} holds bytes that are not text in UTF-8, UTF-16 or Shift_JIS. Save the file again as xlsx or as "CSV UTF-8".`,
  });
}
