import { setTimeout as sleep } from 'node:timers/promises';
import { createPool, MAIL_TASK, measureQueue, openDatabase, TASKS } from '@shijiryoku/database';
import { PdfRenderer } from '@shijiryoku/pdf';
import { createLogger, errorText, type Service, type Settings, startMonitoring } from '@shijiryoku/runtime';
import { Logger as QueueLogger, run, type Runner, type Task } from 'graphile-worker';
import { NightlyBackup } from './backups/nightly-backup';
import { JobRunner } from './job-runner';
import { Mailer } from './mail/mailer';
import { smtpSender } from './mail/smtp';
import { sweep } from './sweep';
import { WorkerMetrics } from './worker-metrics';

const SWEEP_MS = 5000;
const SIGNAL_LAG_MS = 1000;
// Besides the one on which each lane listens.
const QUEUE_CONNECTIONS = 2;

interface Lane {
  task: string;
  concurrency: number;
  work: Task;
}

function lanesOf(jobs: JobRunner, mailer: Mailer | null): Lane[] {
  const print: Task = (payload) => jobs.run((payload as { jobId: string }).jobId);
  return [
    { task: TASKS.sheet, concurrency: 2, work: print },
    { task: TASKS.report, concurrency: 1, work: print },
    ...(mailer ? [{ task: MAIL_TASK, concurrency: 1, work: () => mailer.sendDue() }] : []),
  ];
}

export async function startWorker(settings: Settings): Promise<Service> {
  const logger = createLogger('worker', settings);
  const database = await openDatabase(settings);
  const metrics = new WorkerMetrics();
  measureQueue(database, metrics.registry);
  const renderer = new PdfRenderer({
    timeLimitMs: settings.renderTimeoutMs,
    onLaunch: () => metrics.browserStarts.inc(),
  });
  const monitoring = await startMonitoring(settings, {
    app: 'worker',
    registry: metrics.registry,
    checkReady: () => database.checkReady().then(() => renderer.warm()),
  });
  const jobs = new JobRunner(database, renderer, metrics, logger);
  const { smtpUrl } = settings;
  const lanes = lanesOf(jobs, smtpUrl ? new Mailer(database, smtpSender(smtpUrl, settings), logger) : null);
  const stopping = new AbortController();
  const pgPool = createPool(database.url, lanes.length + QUEUE_CONNECTIONS);
  const runners = new Set<Runner>();
  const pause = (ms: number): Promise<void> =>
    sleep(ms, undefined, { signal: stopping.signal }).catch(() => undefined);

  /** Ctrl-C can reach an embedded database first; complaints about that would only alarm. */
  function warn(message: string): void {
    void pause(SIGNAL_LAG_MS).then(() => stopping.signal.aborted || logger.warn(message));
  }
  // The queue also traces a lost connection straight to the console, past its logger.
  console.trace = (error: unknown) => logger.debug(errorText(error));
  const queueLogger = new QueueLogger(
    () => (level: string, message: string) => (level === 'error' ? warn(message) : logger.debug(message)),
  );

  // graphile-worker releases a finished entry without awaiting it, which would end the process if the database
  // is away just then. The job's own row is the truth, and the sweep picks it up.
  process.on('unhandledRejection', (error) => warn(`A background step failed: ${errorText(error)}`));

  /** Repeats until the worker stops, so that nothing needs a restart after the database was away. */
  async function keepDoing(work: () => Promise<void>): Promise<void> {
    while (!stopping.signal.aborted) {
      await work().catch((err: unknown) => warn(`The queue cannot be reached: ${errorText(err)}`));
      await pause(SWEEP_MS);
    }
  }

  for (const { task, concurrency, work } of lanes) {
    void keepDoing(async () => {
      const runner = await run({
        pgPool,
        schema: database.schemas.queue,
        concurrency,
        taskList: { [task]: work },
        noHandleSignals: true,
        pollInterval: 1000,
        parsedCronItems: [],
        logger: queueLogger,
      });
      runners.add(runner);
      await runner.promise.finally(() => runners.delete(runner));
    });
  }
  void keepDoing(() => sweep(database));
  const nightly = settings.backups && new NightlyBackup(database, settings.backups, logger);
  if (nightly) void keepDoing(() => nightly.runIfDue());
  renderer.warm().catch((error: unknown) => warn(`No PDF can be made: ${errorText(error)}`));

  return {
    announcement: [...monitoring, 'The Shijiryoku worker is running.'],
    async stop() {
      stopping.abort();
      // If the database ends while a lane's LISTEN is under way, graphile-worker sends UNLISTEN twice, and the
      // driver warns of that on the console.
      process.noDeprecation ||= true;
      for (const runner of runners) runner.stop().catch(() => undefined);
      await jobs.handBack();
      await renderer.close();
    },
  };
}
