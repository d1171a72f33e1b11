import { type RunningPostgres, startEmbeddedPostgres } from '@shijiryoku/database';
import {
  createLogger,
  IS_WINDOWS,
  type Logger,
  readSettings,
  requireVisualCpp,
  type Settings,
  stopRequested,
} from '@shijiryoku/runtime';
import { SupervisedApp } from './supervised-app';

function startDatabase(
  { databaseUrl, dataDir }: Settings,
  logger: Logger,
  ending: AbortSignal,
): Promise<RunningPostgres> {
  if (databaseUrl) return Promise.resolve({ url: databaseUrl, stop: () => Promise.resolve() });
  const onRestart = (cause: string): void => logger.warn({ cause }, 'PostgreSQL ended; starting it again');
  return startEmbeddedPostgres(dataDir, onRestart, ending);
}

export async function serve(): Promise<void> {
  // A line per request would scroll the address out of the terminal.
  const env = { ...process.env, LOG_LEVEL: process.env['LOG_LEVEL'] || 'warn' };
  const settings = readSettings(import.meta.dirname, env);
  if (IS_WINDOWS) requireVisualCpp();
  const logger = createLogger('serve', settings);
  const stopping = stopRequested().then(() => 'stop' as const);
  const ending = new AbortController();
  const database = await startDatabase(settings, logger, ending.signal);
  const apps = (['api', 'worker'] as const).map(
    (app) =>
      new SupervisedApp(app, {
        ...env,
        DATABASE_URL: database.url,
        SHIJIRYOKU_EMBEDDED: settings.databaseUrl ? '' : '1',
      }),
  );

  /** One after the other, so that a fault which both would meet is reported once. */
  async function run(): Promise<number> {
    const announcement: string[] = [];
    for (const app of apps) {
      const ready = await Promise.race([stopping, app.start()]);
      if (ready === 'stop') return 0;
      if (!ready) return 1;
      // The API's lines come last, since they end with the address.
      announcement.unshift(...ready.announcement);
      void app.keepRunning(ready, logger);
    }
    console.log(announcement.join('\n'));
    await stopping;
    return 0;
  }

  const exitCode = await run();
  ending.abort();
  await Promise.all(apps.map((app) => app.stop()));
  await database.stop();
  process.exit(exitCode);
}
