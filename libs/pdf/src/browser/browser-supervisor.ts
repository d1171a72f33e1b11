import type { Browser } from 'puppeteer-core';

/** One browser process and the work that is using it. */
interface Generation {
  browser: Promise<Browser>;
  started: number;
  running: number;
}

export interface SupervisorOptions {
  launch: () => Promise<Browser>;
  timeLimitMs: number;
  /** A long-lived Chromium grows, so it is replaced after this many jobs. */
  jobsPerBrowser: number;
}

const CLOSE_LIMIT_MS = 5000;

async function withinTime<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`Rendering did not finish within ${milliseconds / 1000} s.`)),
      milliseconds,
    );
  });
  try {
    return await Promise.race([work, timeout]);
  } finally {
    clearTimeout(timer);
  }
}

/** A helper process that hangs would outlive its browser. They share a process group, except on Windows. */
function killRemains(browser: Browser): void {
  const child = browser.process();
  try {
    if (child?.pid) process.kill(-child.pid, 'SIGKILL');
  } catch {
    child?.kill('SIGKILL');
  }
}

/** Keeps a browser warm, and replaces it when it dies, hangs or has done its share. */
export class BrowserSupervisor {
  private current: Generation | null = null;
  private closed = false;
  private readonly alive = new Set<Generation>();

  constructor(private readonly options: SupervisorOptions) {}

  async use<T>(work: (browser: Browser) => Promise<T>, timeLimitMs = this.options.timeLimitMs): Promise<T> {
    const generation = this.take();
    try {
      return await withinTime(work(await generation.browser), timeLimitMs);
    } catch (error) {
      // Whatever went wrong may have left the browser unfit; others' work on it still finishes.
      this.retire(generation);
      throw error;
    } finally {
      generation.running--;
      if (generation !== this.current && generation.running === 0) await this.stop(generation);
    }
  }

  /** Starts a browser ahead of the work, unless one is running. */
  async warm(): Promise<void> {
    if (this.closed) return;
    const generation = (this.current ??= this.start());
    try {
      await generation.browser;
    } catch (error) {
      this.retire(generation);
      await this.stop(generation);
      throw error;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    this.current = null;
    await Promise.all([...this.alive].map((generation) => this.stop(generation)));
  }

  private take(): Generation {
    const generation = (this.current ??= this.start());
    generation.running++;
    if (++generation.started >= this.options.jobsPerBrowser) this.retire(generation);
    return generation;
  }

  private start(): Generation {
    const browser = this.options.launch().then((launched) =>
      launched.once('disconnected', () => {
        this.retire(generation);
        if (generation.running === 0) void this.stop(generation);
      }),
    );
    const generation: Generation = { browser, started: 0, running: 0 };
    this.alive.add(generation);
    return generation;
  }

  private retire(generation: Generation): void {
    if (this.current === generation) this.current = null;
  }

  private async stop(generation: Generation): Promise<void> {
    if (!this.alive.delete(generation)) return;
    const browser = await generation.browser.catch(() => null);
    if (!browser) return;
    await withinTime(browser.close(), CLOSE_LIMIT_MS).catch(() => undefined);
    killRemains(browser);
  }
}
