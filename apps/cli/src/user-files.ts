import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText, UnreadableFile } from '@shijiryoku/exchange';
import { errorCode, errorText, StartupError } from '@shijiryoku/runtime';

const LARGEST_INPUT_MEGABYTES = 20;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** npm runs scripts from the package's folder, and notes the caller's in INIT_CWD. */
export function userPath(path: string): string {
  return resolve(process.env['INIT_CWD'] ?? '.', path);
}

export function fileError(action: 'read' | 'write', path: string, error: unknown): StartupError {
  return new StartupError(`Cannot ${action} ${path}: ${CAUSES[errorCode(error)] ?? errorText(error)}.`);
}

async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(userPath(path))) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LARGEST_INPUT_MEGABYTES * 2 ** 20)
      throw new Error(`it is over the limit of ${LARGEST_INPUT_MEGABYTES} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The JSON in a file, or on standard input for `-`, in any encoding that Windows saves. */
export async function readJson(path: string): Promise<unknown> {
  try {
    return JSON.parse(decodeText(await readBytes(path)).text);
  } catch (error) {
    if (error instanceof SyntaxError) throw new StartupError(`${path} is not valid JSON: ${error.message}.`);
    if (error instanceof UnreadableFile)
      throw new StartupError(`${path} is not text in UTF-8, UTF-16 or Shift_JIS.`);
    throw fileError('read', path, error);
  }
}
