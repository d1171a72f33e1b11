import { computed, effect, signal, untracked } from '@angular/core';
import { ApiError } from './api-error';

/** Data from the server. Unlike a `resource`, it keeps its value when a reload fails, so a page stays usable. */
export class Loaded<T> {
  readonly value = signal<T | undefined>(undefined);
  readonly error = signal<ApiError | null>(null);
  readonly isLoading = computed(() => this.value() === undefined && !this.error());
  private latest = 0;

  /** Needs an injection context. Loads again whenever a signal changes that `fetch` reads before it awaits. */
  constructor(private readonly fetch: () => Promise<T>) {
    effect(() => void this.run());
  }

  /** For the parts of a page that are shown only once the data is there. */
  required(): T {
    const value = this.value();
    if (value === undefined) throw new Error('Read before it had loaded');
    return value;
  }

  reload(): Promise<void> {
    return untracked(() => this.run());
  }

  /** Takes the answer of a save, and drops any older load that is still under way. */
  set(value: T): void {
    this.latest++;
    this.value.set(value);
    this.error.set(null);
  }

  private async run(): Promise<void> {
    const turn = ++this.latest;
    try {
      const value = await this.fetch();
      if (turn === this.latest) this.set(value);
    } catch (error) {
      if (turn === this.latest) this.error.set(ApiError.from(error));
    }
  }
}
