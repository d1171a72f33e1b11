import type { App } from '../support';

// On a signal, a process prints what it still holds after a full collection.
const REPORTER = `process.on('SIGUSR2', () => { gc(); gc(); const { heapUsed, external } = process.memoryUsage(); console.log('holds', heapUsed + external); })`;

/** The environment of a process that `heldMegabytes` can ask. */
export const REPORTS_MEMORY = {
  NODE_OPTIONS: `--expose-gc --import data:text/javascript,${encodeURIComponent(REPORTER)}`,
};

export async function heldMegabytes(app: App) {
  app.stdout = '';
  process.kill(app.pid, 'SIGUSR2');
  return Number((await app.printed(/holds (\d+)\n/))[1]) / 2 ** 20;
}
