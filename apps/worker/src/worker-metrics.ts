import { Counter, Histogram, Registry } from 'prom-client';

export class WorkerMetrics {
  readonly registry = new Registry();

  readonly renders = new Histogram({
    name: 'shijiryoku_render_seconds',
    help: 'Time from taking a PDF job to storing its PDF, or to its failure',
    labelNames: ['kind', 'outcome'],
    buckets: [0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300],
    registers: [this.registry],
  });

  readonly browserStarts = new Counter({
    name: 'shijiryoku_browser_starts_total',
    help: 'Browsers started: one is replaced after its share of prints, and after any failure',
    registers: [this.registry],
  });
}
