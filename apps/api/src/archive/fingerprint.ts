import { createHash } from 'node:crypto';
import { API_LIMITS, ARCHIVE_MARK } from '@shijiryoku/contracts';
import { ApiError } from '../http/api-error';

const MARK = new RegExp(`${ARCHIVE_MARK}([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})`);
const MARK_LENGTH = ARCHIVE_MARK.length + 36;

/** Hashes an upload and looks for an archive mark in it, without keeping it or parsing it as a PDF. */
export async function fingerprint(
  upload: AsyncIterable<Buffer>,
): Promise<{ sha256: string; markedId: string | undefined }> {
  const hash = createHash('sha256');
  let [size, tail] = [0, ''];
  let markedId: string | undefined;
  for await (const chunk of upload) {
    size += chunk.length;
    if (size > API_LIMITS.verifiedPdfBytes) throw new ApiError('body-too-large');
    hash.update(chunk);
    const text = tail + chunk.toString('latin1');
    markedId = MARK.exec(text)?.[1] ?? markedId;
    tail = text.slice(-MARK_LENGTH);
  }
  return { sha256: hash.digest('hex'), markedId };
}
