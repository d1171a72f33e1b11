import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { RequestHandler } from 'express';
import { KEEP_FOR_GOOD, withoutHash } from './built-files';

// Higher qualities take seconds, which the first visitor would wait.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } };
const PACKERS = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, BROTLI),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
};

/** A script or style sheet whose name holds its hash never changes, so it is compressed once and kept. */
export function packedScripts(root: string): RequestHandler {
  const packed = new Map<string, Promise<Buffer>>();
  function pack(path: string, encoding: keyof typeof PACKERS): Promise<Buffer | undefined> {
    const key = encoding + path;
    const bytes = packed.get(key) ?? readFile(join(root, path)).then(PACKERS[encoding]);
    packed.set(key, bytes);
    return bytes.catch(() => void packed.delete(key));
  }
  return async (request, response, next) => {
    const { method, path } = request;
    const encoding =
      method === 'GET' &&
      /\.(js|css)$/.test(withoutHash(path.slice(1)) ?? '') &&
      (['br', 'gzip'] as const).find((name) => request.acceptsEncodings(name));
    const bytes = encoding && (await pack(path, encoding));
    if (!bytes) {
      next();
      return;
    }
    response
      .type(extname(path))
      .vary('Accept-Encoding')
      .set({ 'Content-Encoding': encoding, 'Cache-Control': KEEP_FOR_GOOD })
      .send(bytes);
  };
}
