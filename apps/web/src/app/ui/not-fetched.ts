import { Component, input } from '@angular/core';
import { ApiError } from '../core/api-error';
import { localize } from '../core/i18n';
import { ErrorMessage } from './error-message';

const TEXTS = localize({ reload: { ja: '再読み込み', en: 'Reload' } });

/** Stands for a page or a deferred part that could not be fetched. Angular does not try again. */
@Component({
  selector: 'app-not-fetched',
  imports: [ErrorMessage],
  template: `
    <app-error [error]="error()">
      @if (address(); as address) {
        <a [href]="address">{{ t.reload }}</a>
      } @else {
        <button class="link-button" (click)="reload()">{{ t.reload }}</button>
      }
    </app-error>
  `,
})
export class NotFetched {
  readonly error = input(ApiError.unreachable());
  /** Where the person was going, if not to this page. */
  readonly address = input<string | null>(null);
  protected readonly t = TEXTS;

  protected reload(): void {
    location.reload();
  }
}
