import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RequestHandler } from 'express';
import { withoutHash } from './built-files';

const PROJECT_PAGE = /^\/projects\/[^.]+$/;
/** Built from the web app's `main.ts` and `shell/project.routes.ts`. */
const ENTRIES = new Set<unknown>(['main.js', 'project.routes.js']);
const STATIC_IMPORT = /\b(?:from|import)\s*"\.\/([\w.-]+\.js)"/g;

async function linksIn(root: string): Promise<string> {
  const files = await readdir(root);
  const names = new Set(files.filter((name) => ENTRIES.has(withoutHash(name))).sort());
  // A set's loop also visits what is added on the way.
  for (const name of names) {
    for (const [, imported] of (await readFile(join(root, name), 'utf8')).matchAll(STATIC_IMPORT))
      if (imported) names.add(imported);
  }
  // First, because no script runs before the styles are there, and a browser fetches six files at a time.
  const styles = files.filter((name) => withoutHash(name) === 'styles.css');
  return [
    ...styles.map((name) => `</${name}>; rel=preload; as=style`),
    ...[...names].map((name) => `</${name}>; rel=modulepreload`),
  ].join(', ');
}

/** Tells the browser with a project's page which scripts it needs; it would find them one import at a time. */
export function projectScripts(root: string): RequestHandler {
  let links: Promise<string> | undefined;
  return async (request, response, next) => {
    if (request.method === 'GET' && PROJECT_PAGE.test(request.path)) {
      // Without a built web app, the handler after this one answers.
      const header = await (links ??= linksIn(root).catch(() => ''));
      if (header) response.setHeader('Link', header);
    }
    next();
  };
}
