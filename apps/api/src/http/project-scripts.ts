import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RequestHandler } from 'express';

const PROJECT_PAGE = /^\/projects\/[^.]+$/;
/** The build names a script after its source: the web app's `main.ts` and `shell/project.routes.ts`. */
const ENTRIES = /^(main|project\.routes)-[\w-]{8}\.js$/;
const STATIC_IMPORT = /\b(?:from|import)\s*"\.\/([\w.-]+\.js)"/g;

async function linksIn(root: string): Promise<string> {
  const names = new Set((await readdir(root)).filter((name) => ENTRIES.test(name)).sort());
  // A set's loop also visits what is added on the way.
  for (const name of names) {
    for (const [, imported] of (await readFile(join(root, name), 'utf8')).matchAll(STATIC_IMPORT))
      if (imported) names.add(imported);
  }
  return [...names].map((name) => `</${name}>; rel=modulepreload`).join(', ');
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
