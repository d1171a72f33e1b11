import {
  type Database,
  findEmbeddedPostgres,
  hasCluster,
  openDatabase,
  startEmbeddedPostgres,
} from '@shijiryoku/database';
import { type Settings, StartupError } from '@shijiryoku/runtime';

/** Reaches the installation's database whether or not the server is running. */
export async function withDatabaseUrl<T>(
  { databaseUrl, dataDir }: Settings,
  work: (url: string) => Promise<T>,
  { create = false } = {},
): Promise<T> {
  const running = databaseUrl ?? (await findEmbeddedPostgres(dataDir));
  if (running) return work(running);
  if (!create && !hasCluster(dataDir))
    throw new StartupError(`There is no data in ${dataDir}; set DATA_DIR or DATABASE_URL as for the server.`);
  const started = await startEmbeddedPostgres(dataDir);
  return work(started.url).finally(() => started.stop());
}

export function withDatabase<T>(settings: Settings, work: (database: Database) => Promise<T>): Promise<T> {
  return withDatabaseUrl(settings, async (databaseUrl) => {
    const database = await openDatabase({ ...settings, databaseUrl });
    return work(database).finally(() => database.close());
  });
}
