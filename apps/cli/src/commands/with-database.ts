import {
  type Database,
  findEmbeddedPostgres,
  hasCluster,
  openDatabase,
  startEmbeddedPostgres,
} from '@shijiryoku/database';
import { type Settings, StartupError } from '@shijiryoku/runtime';

/** Opens the installation's database whether or not the server is running. */
export async function withDatabase<T>(
  settings: Settings,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const { dataDir } = settings;
  const running = settings.databaseUrl ?? (await findEmbeddedPostgres(dataDir));
  if (!running && !hasCluster(dataDir))
    throw new StartupError(`There is no data in ${dataDir}; set DATA_DIR or DATABASE_URL as for the server.`);
  const started = running ? null : await startEmbeddedPostgres(dataDir);
  try {
    const database = await openDatabase({ ...settings, databaseUrl: running ?? started?.url });
    return await work(database).finally(() => database.close());
  } finally {
    await started?.stop();
  }
}
