/** Lets a few tasks run at a time, in the order of their coming. None waits longer than `patienceMs`. */
export class Turnstile {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  constructor(
    private readonly width: number,
    private readonly patienceMs: number,
  ) {}

  async pass<T>(task: () => Promise<T>): Promise<T> {
    if (this.running < this.width) this.running++;
    else await this.turn();
    try {
      return await task();
    } finally {
      this.running--;
      if (this.running < this.width) this.waiting.values().next().value?.();
    }
  }

  private turn(): Promise<void> {
    return new Promise((resolve) => {
      const enter = (): void => {
        clearTimeout(timer);
        this.waiting.delete(enter);
        this.running++;
        resolve();
      };
      const timer = setTimeout(enter, this.patienceMs);
      this.waiting.add(enter);
    });
  }
}
