import { Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import type { ApiToken } from '@shijiryoku/contracts';
import { allPages, Api } from '../../../core/api';
import { Loaded } from '../../../core/loaded';
import { COMMON } from '../../../ui/common.texts';
import { DateTimePipe } from '../../../ui/date-time';
import { Dialogs } from '../../../ui/dialogs';
import { LoadState } from '../../../ui/load-state';
import { showSecret } from '../../../ui/secret-dialog';
import { ACCOUNT } from './account.texts';

@Component({
  selector: 'app-api-tokens',
  imports: [DateTimePipe, LoadState, MatButtonModule],
  template: `
    <div class="toolbar">
      <div class="spacer">
        <h2>{{ t.tokens }}</h2>
        <p class="hint">{{ t.tokensText }}</p>
      </div>
      <button id="new-token" matButton="outlined" (click)="create()">{{ t.newToken }}</button>
    </div>
    <app-load-state [of]="tokens" />
    @if (tokens.value(); as all) {
      @for (token of all; track token.id) {
        <div class="toolbar">
          <b class="spacer">{{ token.name }}</b>
          <span class="muted"
            >{{ t.created }} {{ token.createdAt | dateTime }} / {{ t.lastUsed }}
            {{ token.lastUsedAt | dateTime }}</span
          >
          <button matButton [aria-label]="t.revokeToken(token.name)" (click)="revoke(token)">
            {{ t.revoke }}
          </button>
        </div>
      } @empty {
        <span class="muted">{{ t.noTokens }}</span>
      }
    }
  `,
  host: { class: 'card stack' },
})
export class ApiTokens {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly dialogs = inject(Dialogs);
  protected readonly t = ACCOUNT;
  protected readonly tokens = new Loaded(() =>
    allPages((query) => this.api.call('listApiTokens', { query })),
  );

  protected create(): void {
    void this.dialogs.ask({
      title: ACCOUNT.newToken,
      fields: [{ key: 'name', label: ACCOUNT.purpose, required: true }],
      confirm: COMMON.create,
      submit: async (body) => {
        const { name, token } = await this.api.call('createApiToken', { body });
        showSecret(this.dialog, { title: name, text: ACCOUNT.tokenUse, value: token });
        void this.tokens.reload();
      },
    });
  }

  protected revoke({ id, name }: ApiToken): void {
    void this.dialogs.ask({
      title: ACCOUNT.revokeToken(name),
      text: ACCOUNT.revokeText,
      confirm: ACCOUNT.revoke,
      submit: async () => {
        await this.api.call('revokeApiToken', { tokenId: id });
        await this.tokens.reload();
      },
    });
  }
}
