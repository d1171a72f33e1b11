import { signal } from '@angular/core';
import { ApiError } from './api-error';

/** The state of something that a button starts: whether it runs, and why it last failed. */
export class Action {
  readonly busy = signal(false);
  readonly error = signal<ApiError | null>(null);

  /** Ignores a second click while the first is under way. Returns whether `work` succeeded. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.busy()) return false;
    this.busy.set(true);
    this.error.set(null);
    try {
      await work();
      return true;
    } catch (error) {
      this.error.set(ApiError.from(error));
      return false;
    } finally {
      this.busy.set(false);
    }
  }
}
