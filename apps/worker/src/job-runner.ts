import { type Database, enqueue } from '@shijiryoku/database';
import type { PdfRenderer } from '@shijiryoku/pdf';
import { errorText, type Logger } from '@shijiryoku/runtime';
import { type Attempt, failAttempt, publishJob, updateAttempt } from './attempts';
import { printOrder } from './print-order';
import { storePdf } from './store-pdf';
import type { WorkerMetrics } from './worker-metrics';

const HEARTBEAT_MS = 5000;
const PROGRESS_STEP = 0.02;

export class JobRunner {
  private readonly running = new Set<Attempt>();
  private stopping = false;

  constructor(
    private readonly database: Database,
    private readonly renderer: PdfRenderer,
    private readonly metrics: WorkerMetrics,
    private readonly logger: Logger,
  ) {}

  /** Safe to call twice for one job: only one call finds it queued. */
  async run(id: string): Promise<void> {
    if (this.stopping) return;
    const { prisma } = this.database;
    const [job] = await prisma.job.updateManyAndReturn({
      where: { id, status: 'queued' },
      data: { status: 'running', attempts: { increment: 1 }, heartbeatAt: new Date() },
    });
    if (!job) return;
    const observe = this.metrics.renders.startTimer({ kind: job.kind });
    let progress = 0;
    const beat = (): void =>
      void updateAttempt(prisma, job, { status: 'running', progress }).catch(() => undefined);
    const heartbeat = setInterval(beat, HEARTBEAT_MS);
    this.running.add(job);
    try {
      await publishJob(prisma, job, { status: 'running', progress });
      const pdf = await printOrder(prisma, this.renderer, job, (fraction) => {
        if (fraction - progress < PROGRESS_STEP) return;
        progress = fraction;
        beat();
      });
      await this.database.transaction((tx) => storePdf(tx, job, pdf));
      const ms = Math.round(observe({ outcome: 'done' }) * 1000);
      this.logger.info({ jobId: id, kind: job.kind, ms }, 'PDF made');
    } catch (error) {
      observe({ outcome: 'failed' });
      await this.fail(job, error);
    } finally {
      clearInterval(heartbeat);
      this.running.delete(job);
    }
  }

  /** Gives unfinished jobs to the next worker, at no cost to their attempts. Failing that, the sweep finds them. */
  async handBack(): Promise<void> {
    this.stopping = true;
    const handOver = (attempt: Attempt): Promise<void> =>
      this.database.transaction(async (tx) => {
        if (
          await updateAttempt(tx, attempt, { status: 'queued', progress: 0, maxAttempts: { increment: 1 } })
        )
          await enqueue(tx, attempt);
      });
    await Promise.allSettled([...this.running].map(handOver));
  }

  private async fail(attempt: Attempt, err: unknown): Promise<void> {
    if (this.stopping) return;
    this.logger.error({ err, jobId: attempt.id, attempt: attempt.attempts }, 'A PDF could not be made');
    await this.database.transaction((tx) => failAttempt(tx, attempt, errorText(err)));
  }
}
