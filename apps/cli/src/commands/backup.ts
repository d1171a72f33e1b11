import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { backUp, type RowCounts } from '@shijiryoku/database';
import { errorText, readSettings, StartupError } from '@shijiryoku/runtime';
import { fileError, userPath } from '../user-files';
import { contentsOf } from './backup-contents';
import { withDatabaseUrl } from './with-database';

/** The file appears whole or not at all, so a failed run leaves last night's backup in place. */
async function writeWhole(
  path: string,
  write: (target: NodeJS.WritableStream) => Promise<void>,
): Promise<void> {
  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  try {
    // It holds password hashes and every project.
    await write(createWriteStream(partial, { mode: 0o600, flags: 'wx', flush: true }));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

export async function backup(file: string): Promise<void> {
  if (file === '-' && process.stdout.isTTY)
    throw new StartupError('A backup is not text; name a file, or redirect standard output.');
  const counts: RowCounts = {};
  await withDatabaseUrl(readSettings(import.meta.dirname), async (url) => {
    const write = (target: NodeJS.WritableStream): Promise<void> =>
      pipeline(backUp(url, counts), createGzip({ level: constants.Z_BEST_SPEED }), target);
    await (file === '-' ? write(process.stdout) : writeWhole(userPath(file), write)).catch(
      (error: unknown) => {
        if (error instanceof StartupError) throw error;
        if (error instanceof Error && 'path' in error) throw fileError('write', file, error);
        throw new StartupError(`The backup failed (${errorText(error)}).`);
      },
    );
  });
  if (file === '-') console.error(`Backed up ${contentsOf(counts)}.`);
  else console.log(`Backed up ${contentsOf(counts)} to ${file}.`);
}
