import { Component, effect, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationError, Router, RouterOutlet } from '@angular/router';
import { ApiError } from '../core/api-error';
import { language } from '../core/i18n';
import { Session } from '../core/session';
import { SessionPrompt } from '../features/account';
import { NotFetched } from '../ui/not-fetched';
import { reportLanguage } from './report-language';
import { TopBar } from './top-bar';

@Component({
  selector: 'app-root',
  imports: [NotFetched, RouterOutlet, SessionPrompt, TopBar],
  template: `
    <app-top-bar />
    <main>
      @if (session.failure() ?? pageFailure(); as failure) {
        <div class="page medium">
          <app-not-fetched [error]="failure" [address]="wantedUrl()" />
        </div>
      }
      @if (!session.failure()) {
        <router-outlet />
      }
    </main>
    <!-- Fetched ahead, since a session tends to end when the connection is poor. -->
    @defer (when session.expired(); prefetch on idle) {
      @if (session.expired()) {
        <app-session-prompt />
      }
    } @error {
      <app-not-fetched class="missing-prompt" />
    }
  `,
  styles: `
    .missing-prompt {
      position: fixed;
      z-index: 10;
      inset: auto 20px 20px;
    }
  `,
})
export class App {
  protected readonly session = inject(Session);
  /** A page's script could not be fetched: the connection is down, or the server has been upgraded. */
  protected readonly pageFailure = signal<ApiError | null>(null);
  protected readonly wantedUrl = signal<string | null>(null);

  constructor() {
    effect(() => (document.documentElement.lang = language()));
    reportLanguage();
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        this.pageFailure.set(event instanceof NavigationError ? ApiError.unreachable() : null);
        // A link to this very page would only scroll to its fragment, such as an invitation's.
        const isElsewhere = event instanceof NavigationError && location.origin + event.url !== location.href;
        this.wantedUrl.set(isElsewhere ? event.url : null);
      });
  }
}
