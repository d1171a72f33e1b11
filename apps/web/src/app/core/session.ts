import { computed, Injectable, signal } from '@angular/core';
import type { Session as SessionState, User } from '@shijiryoku/contracts';
import { ApiError } from './api-error';
import { request } from './request';

@Injectable({ providedIn: 'root' })
export class Session {
  private readonly state = signal<SessionState | null>(null);
  private readonly waiting = signal<(() => void)[]>([]);

  readonly user = computed(() => this.state()?.user ?? null);
  readonly setupRequired = computed(() => this.state()?.setupRequired ?? false);
  /** The server has ended the session; the page stays, and asks to sign in again. */
  readonly expired = computed(() => this.waiting().length > 0);
  /** Why it is not known who is signed in. */
  readonly failure = signal<ApiError | null>(null);

  async load(): Promise<void> {
    if (this.state()) return;
    try {
      this.state.set(await request('getSession'));
    } catch (error) {
      this.failure.set(ApiError.from(error));
    }
  }

  /** Takes the answer of a route that signs in. */
  begin(state: SessionState): void {
    const before = this.user();
    // The open page, and the requests that wait, belong to the other person.
    if (before && before.id !== state.user?.id) {
      location.assign('/');
      return;
    }
    this.state.set(state);
    for (const resume of this.waiting()) resume();
    this.waiting.set([]);
  }

  setUser(user: User): void {
    this.state.set({ user, setupRequired: false });
  }

  /** Resolves once the same person has signed in again. */
  renew(): Promise<void> {
    return new Promise((resume) => this.waiting.update((others) => [...others, resume]));
  }

  /** Loads the app anew, so that nothing of this person stays in memory. */
  async signOut(): Promise<void> {
    await request('signOut');
    location.assign('/sign-in');
  }
}
