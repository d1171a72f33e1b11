import { constants, gzipSync } from 'node:zlib';
import type { Response } from 'express';

/** What is compressed anew for each request is mostly JSON, which shrinks well at the lowest levels. */
export const QUICK_COMPRESSION = {
  level: constants.Z_BEST_SPEED,
  brotli: { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } },
  // Below this, setting up a compressor takes longer than sending the bytes.
  threshold: 4096,
};
// About a millisecond's work; anything longer must not hold up the other requests.
const MOST_CHARACTERS_AT_ONCE = 200_000;

/** An answer that is JSON already. */
export class JsonText<Answer> {
  /** Ties it to its route's type. */
  declare readonly parsed?: Answer;

  constructor(readonly text: string) {}
}

/**
 * Stands in for Express's `json`. The compression middleware works on other threads, and on a busy server a page
 * of a list would wait several turns of the event loop for it.
 */
export function sendJson(this: Response, body: unknown): Response {
  const text = body instanceof JsonText ? body.text : JSON.stringify(body);
  if (!this.get('Content-Type')) this.type('json');
  const { level, threshold } = QUICK_COMPRESSION;
  const isMiddling = text.length >= threshold && text.length <= MOST_CHARACTERS_AT_ONCE;
  if (!isMiddling || !this.req.acceptsEncodings('gzip')) return this.send(text);
  return this.vary('Accept-Encoding').set('Content-Encoding', 'gzip').send(gzipSync(text, { level }));
}
