import { Component, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import type { Loaded } from '../core/loaded';
import { COMMON } from './common.texts';
import { ErrorMessage } from './error-message';

/** Shows that data is loading or why it failed, and nothing once it is there. */
@Component({
  selector: 'app-load-state',
  imports: [ErrorMessage, MatButtonModule, MatProgressBar],
  template: `
    @if (of().isLoading()) {
      <!-- Most loads are over before a bar would be noticed. -->
      @defer (on timer(300ms)) {
        <mat-progress-bar mode="indeterminate" [aria-label]="common.loading" />
      }
    }
    @if (of().error(); as error) {
      <app-error [error]="error">
        <button matButton (click)="of().reload()">{{ common.retry }}</button>
      </app-error>
    }
  `,
  host: { '[hidden]': '!of().isLoading() && !of().error()' },
})
export class LoadState {
  readonly of = input.required<Pick<Loaded<unknown>, 'isLoading' | 'error' | 'reload'>>();
  protected readonly common = COMMON;
}
