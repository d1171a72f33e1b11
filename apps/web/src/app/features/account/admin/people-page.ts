import { Component, computed, inject, signal } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import type { RouteBody, User } from '@shijiryoku/contracts';
import { Action } from '../../../core/action';
import { allPages, Api } from '../../../core/api';
import { loadUsers } from '../../../core/directory';
import { Loaded } from '../../../core/loaded';
import { pageTitle } from '../../../core/page-title';
import { Session } from '../../../core/session';
import { COMMON } from '../../../ui/common.texts';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { matchesSearch } from '../../../ui/matches-search';
import { showLink } from '../../../ui/show-link';
import { ADMIN } from './admin.texts';
import { Invitations } from './invitations';
import { PersonMenu } from './person-menu';

@Component({
  selector: 'app-people-page',
  imports: [ErrorMessage, Icon, Invitations, LoadState, MatMenuModule, PersonMenu],
  templateUrl: './people-page.html',
  host: { class: 'stack' },
})
export class PeoplePage {
  private readonly api = inject(Api);
  private readonly session = inject(Session);
  private readonly dialog = inject(MatDialog);
  private readonly dialogs = inject(Dialogs);
  protected readonly t = ADMIN;
  protected readonly common = COMMON;
  protected readonly action = new Action();
  protected readonly search = signal('');
  protected readonly users = loadUsers();
  protected readonly ownerless = new Loaded(() =>
    allPages((query) => this.api.call('listOwnerlessProjects', { query })),
  );
  protected readonly shown = computed(() =>
    (this.users.value() ?? []).filter(({ name, email }) => matchesSearch(this.search(), name, email)),
  );

  constructor() {
    pageTitle(() => ADMIN.people);
  }

  protected edit(user: User): void {
    void this.dialogs.ask({
      title: ADMIN.edit,
      text: ADMIN.editText,
      fields: [
        { key: 'name', label: ADMIN.name, value: user.name, required: true },
        { key: 'email', label: ADMIN.email, value: user.email, required: true },
      ],
      confirm: COMMON.save,
      submit: (values) => this.save(user, values),
    });
  }

  protected deactivate(user: User): void {
    void this.dialogs.ask({
      title: ADMIN.deactivate,
      text: ADMIN.deactivateText(user.name),
      confirm: ADMIN.deactivate,
      submit: () => this.save(user, { active: false }),
    });
  }

  protected change(user: User, body: RouteBody<'updateUser'>): void {
    void this.action.run(() => this.save(user, body));
  }

  protected issueResetLink({ id, email }: User): void {
    void this.action.run(async () => {
      const link = await this.api.call('createResetLink', { userId: id });
      showLink(this.dialog, ADMIN.resetTitle, { ...link, email });
    });
  }

  protected appoint(ownerlessId: string, { id }: User): void {
    void this.action.run(async () => {
      await this.api.call('appointOwner', { ownerlessId, body: { userId: id } });
      await this.ownerless.reload();
    });
  }

  private async save({ id }: User, body: RouteBody<'updateUser'>): Promise<void> {
    const saved = await this.api.call('updateUser', { userId: id, body });
    if (id === this.session.user()?.id) {
      if (!saved.active) return this.session.signOut();
      this.session.setUser(saved);
    }
    await Promise.all([this.users.reload(), this.ownerless.reload()]);
  }
}
