import { Component } from '@angular/core';
import { ApiError } from '../core/api-error';
import { localize } from '../core/i18n';
import { ErrorMessage } from './error-message';

const TEXTS = localize({ reload: { ja: '再読み込み', en: 'Reload' } });

/** Stands for a deferred part whose script could not be fetched. Angular does not try again. */
@Component({
  selector: 'app-not-fetched',
  imports: [ErrorMessage],
  template: `
    <app-error [error]="error">
      <button class="link-button" (click)="reload()">{{ t.reload }}</button>
    </app-error>
  `,
})
export class NotFetched {
  protected readonly t = TEXTS;
  protected readonly error = ApiError.unreachable();

  protected reload(): void {
    location.reload();
  }
}
