import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findEmbeddedPostgres } from '@shijiryoku/database';
import { CliProcess } from './cli-process';
import { runSql } from './sql';

export type Product = Awaited<ReturnType<typeof startProduct>>;

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'shijiryoku-test-'));

/**
 * Starts the built product as `npm start` does: embedded PostgreSQL, API and worker, on a free port.
 * Without DATA_DIR in `env` it gets a temporary data folder, which `stop` removes.
 */
export async function startProduct(env: Record<string, string> = {}) {
  const dataDir = env['DATA_DIR'] ?? temporaryFolder();
  const server = new CliProcess(['serve'], { PORT: '0', ...env, DATA_DIR: dataDir });
  const stop = async () => {
    await server.stop();
    if (!env['DATA_DIR']) rmSync(dataDir, { recursive: true, force: true });
  };
  const [, url] = await server.printed(/is running at (\S+)\n/).catch(async (error) => {
    await stop();
    throw error;
  });
  const databaseUrl = env['DATABASE_URL'] ?? (await findEmbeddedPostgres(dataDir))!;
  return {
    url: url!,
    /** Empty once the administrator exists. */
    setupUrl: /\S+\/setup#\S+/.exec(server.stdout)?.[0] ?? '',
    dataDir,
    databaseUrl,
    server,
    stop,
    sql: (text: string, values?: unknown[]) => runSql(databaseUrl, text, values),
  };
}
