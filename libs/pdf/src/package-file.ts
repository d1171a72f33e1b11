import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A file inside an installed package, whether or not the package exports it. */
export function packageFile(name: string, ...path: string[]): string {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const root = folders.map((folder) => join(folder, name)).find((folder) => existsSync(folder));
  if (!root) throw new Error(`The package ${name} is not installed.`);
  return join(root, ...path);
}
