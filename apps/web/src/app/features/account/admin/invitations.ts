import { Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Action } from '../../../core/action';
import { allPages, Api } from '../../../core/api';
import { Loaded } from '../../../core/loaded';
import { DateTimePipe } from '../../../ui/date-time';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { showLink } from '../../../ui/show-link';
import { ADMIN } from './admin.texts';

@Component({
  selector: 'app-invitations',
  imports: [DateTimePipe, ErrorMessage, Icon, LoadState, MatButtonModule],
  template: `
    <div class="toolbar">
      <h2 class="spacer">{{ t.invitations }}</h2>
      <button id="invite" matButton="filled" (click)="invite()">
        <app-icon matButtonIcon name="add" />{{ t.invite }}
      </button>
    </div>
    <app-load-state [of]="invitations" />
    <app-error [error]="action.error()" />
    @if (invitations.value(); as open) {
      @for (invitation of open; track invitation.id) {
        <div class="toolbar">
          <span class="spacer">{{ invitation.email }} {{ invitation.name }}</span>
          @if (invitation.administrator) {
            <span class="tag info">{{ t.administrator }}</span>
          }
          <span class="muted">{{ t.expires }} {{ invitation.expiresAt | dateTime }}</span>
          <button matButton [aria-label]="t.revokeFor(invitation.email)" (click)="revoke(invitation.id)">
            {{ t.revoke }}
          </button>
        </div>
      } @empty {
        <p class="hint">{{ t.noInvitations }}</p>
      }
    }
  `,
  host: { class: 'card stack' },
})
export class Invitations {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly dialogs = inject(Dialogs);
  protected readonly t = ADMIN;
  protected readonly action = new Action();
  protected readonly invitations = new Loaded(() =>
    allPages((query) => this.api.call('listInvitations', { query })),
  );

  protected invite(): void {
    void this.dialogs.ask({
      title: ADMIN.invite,
      text: ADMIN.inviteText,
      fields: [
        { key: 'email', label: ADMIN.email, required: true },
        { key: 'name', label: ADMIN.name },
      ],
      confirm: ADMIN.makeLink,
      submit: async (body) => {
        showLink(this.dialog, ADMIN.inviteTitle, await this.api.call('createInvitation', { body }));
        void this.invitations.reload();
      },
    });
  }

  protected revoke(invitationId: string): void {
    void this.action.run(async () => {
      await this.api.call('revokeInvitation', { invitationId });
      await this.invitations.reload();
    });
  }
}
