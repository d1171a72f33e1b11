import { computed, effect, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { LiveEvent } from '@shijiryoku/contracts';
import { auditTime, filter, Subject } from 'rxjs';
import { Api } from './api';
import { apiUrl } from './request';
import { Session } from './session';

const RECONNECT_MS = 3000;
const BURST_MS = 150;

export type ChangeEvent = Extract<LiveEvent, { type: 'change' }>;

/** One stream for all of the person's projects. A hidden tab lets go of it: a browser has six connections a host. */
@Injectable({ providedIn: 'root' })
export class LiveEvents {
  private readonly session = inject(Session);
  private readonly api = inject(Api);
  private readonly subject = new Subject<LiveEvent>();
  private readonly isVisible = signal(!document.hidden);
  private readonly attempt = signal(0);
  private readonly isHeld = signal(false);
  private readonly isWanted = computed(
    () => !this.isHeld() && this.isVisible() && !!this.session.user() && !this.session.expired(),
  );

  readonly events = this.subject.asObservable();

  constructor() {
    document.addEventListener('visibilitychange', () => this.isVisible.set(!document.hidden));
    effect((onCleanup) => {
      this.attempt();
      if (this.isWanted()) onCleanup(this.connect());
    });
  }

  /** Puts off connecting until the returned function is called. As after any connection, every page then reloads. */
  hold(): () => void {
    this.isHeld.set(true);
    return () => this.isHeld.set(false);
  }

  private connect(): () => void {
    const stream = new EventSource(apiUrl('watchMyProjects'));
    let timer: number | undefined;
    stream.onmessage = ({ data }: MessageEvent<string>) => this.subject.next(JSON.parse(data) as LiveEvent);
    stream.onerror = () => {
      // The browser retries a dropped stream itself, but not a refused one, and does not say why it was refused.
      if (stream.readyState !== EventSource.CLOSED) return;
      this.api.call('listProjects', { query: { limit: 1 } }).catch(() => undefined);
      timer = window.setTimeout(() => this.attempt.update((count) => count + 1), RECONNECT_MS);
    };
    return () => {
      clearTimeout(timer);
      stream.close();
    };
  }
}

/** Calls `reload` after matching changes, and after a reconnection, for as long as the calling page lives. */
export function onLiveChange(matches: (event: ChangeEvent) => boolean, reload: () => unknown): void {
  inject(LiveEvents)
    .events.pipe(
      filter((event) => event.type === 'ready' || (event.type === 'change' && matches(event))),
      auditTime(BURST_MS),
      takeUntilDestroyed(),
    )
    .subscribe(() => void reload());
}
