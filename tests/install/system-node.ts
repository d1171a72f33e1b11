import { delimiter } from 'node:path';

/** The environment of someone's shell: without npm's variables, and without the Node that the checkout brings. */
export const SYSTEM_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|\w*proxy|cafile))|INIT_CWD|NODE$)/.test(name),
    ),
  ),
  PATH: (process.env['PATH'] ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
