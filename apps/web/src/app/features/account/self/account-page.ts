import { Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Api } from '../../../core/api';
import { pageTitle } from '../../../core/page-title';
import { Session } from '../../../core/session';
import { COMMON } from '../../../ui/common.texts';
import { Dialogs } from '../../../ui/dialogs';
import { ADMIN } from '../admin/admin.texts';
import { ACCOUNT } from './account.texts';
import { ApiTokens } from './api-tokens';
import { MailSwitch } from './mail-switch';
import { PasswordForm } from './password-form';

@Component({
  selector: 'app-account-page',
  imports: [ApiTokens, MailSwitch, MatButtonModule, PasswordForm],
  template: `
    <h1>{{ t.account }}</h1>
    @if (session.user(); as user) {
      <section class="card toolbar">
        <div class="spacer">
          <h2>{{ user.name }}</h2>
          <span class="muted">{{ user.email }}</span>
        </div>
        <button id="rename" matButton="outlined" (click)="rename(user.name)">{{ t.rename }}</button>
      </section>
      <app-mail-switch />
      <app-password-form [email]="user.email" />
      <app-api-tokens />
    }
  `,
  host: { class: 'page medium' },
})
export class AccountPage {
  private readonly api = inject(Api);
  private readonly dialogs = inject(Dialogs);
  protected readonly session = inject(Session);
  protected readonly t = ACCOUNT;

  constructor() {
    pageTitle(() => ACCOUNT.account);
  }

  protected rename(value: string): void {
    void this.dialogs.ask({
      title: ACCOUNT.rename,
      text: ADMIN.editText,
      fields: [{ key: 'name', label: ADMIN.name, value, required: true }],
      confirm: COMMON.save,
      submit: async (body) => this.session.setUser(await this.api.call('updateMe', { body })),
    });
  }
}
