import { existsSync } from 'node:fs';
import { lstat, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** We run programs from here, so a folder that another user planted in the shared temp folder will not do. */
async function cacheRoot(): Promise<string> {
  const uid = process.getuid?.();
  const root = join(tmpdir(), `shijiryoku-cache-${uid ?? 'user'}`);
  await mkdir(root, { recursive: true, mode: 0o700 });
  const stats = await lstat(root);
  if (uid !== undefined && (!stats.isDirectory() || stats.uid !== uid || (stats.mode & 0o022) !== 0)) {
    throw new Error(`${root} is not private to this user. Remove it, or point TMPDIR elsewhere.`);
  }
  return root;
}

/**
 * The folder `name`, filled once by `fill`. It appears whole or not at all, so processes may race for it.
 * It is filled again if a cleaner of temp files has taken one of the `expected` files.
 */
export async function cachedFolder(
  name: string,
  expected: string[],
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = join(await cacheRoot(), name);
  const isWhole = (): boolean => expected.every((file) => existsSync(join(folder, file)));
  if (isWhole()) return folder;
  const staging = await mkdtemp(`${folder}-`);
  try {
    await fill(staging);
    if (existsSync(folder) && !isWhole()) await rm(folder, { recursive: true, force: true });
    await rename(staging, folder);
  } catch (error) {
    if (!isWhole()) throw error;
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
  return folder;
}
