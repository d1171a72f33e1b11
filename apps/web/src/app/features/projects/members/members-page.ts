import { Component, computed, inject } from '@angular/core';
import type { Member } from '@shijiryoku/contracts';
import { type Role, ROLES } from '@shijiryoku/contracts/plain';
import { Action } from '../../../core/action';
import { allPages, Api } from '../../../core/api';
import { TranslatePipe } from '../../../core/i18n';
import { Loaded } from '../../../core/loaded';
import { pageTitle } from '../../../core/page-title';
import { ProjectContext } from '../../../core/project-context';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { ADMIN } from '../../account';
import { AddMember } from './add-member';
import { InviteMember } from './invite-member';
import { MEMBERS } from './members.texts';
import { ROLE_DUTIES, ROLE_LABELS } from './roles';

@Component({
  selector: 'app-members-page',
  imports: [AddMember, ErrorMessage, Icon, InviteMember, LoadState, TranslatePipe],
  templateUrl: './members-page.html',
  host: { class: 'page medium' },
  styles: `
    .data-table .role {
      width: 6.5em;
      text-align: center;
    }
  `,
})
export class MembersPage {
  private readonly api = inject(Api);
  private readonly dialogs = inject(Dialogs);
  protected readonly context = inject(ProjectContext);
  protected readonly t = MEMBERS;
  protected readonly admin = ADMIN;
  protected readonly roles = ROLES;
  protected readonly labels = ROLE_LABELS;
  protected readonly duties = ROLE_DUTIES;
  protected readonly action = new Action();
  protected readonly members = new Loaded(() =>
    allPages((query) => this.api.call('listMembers', { projectId: this.context.id, query })),
  );

  /** The signing roles that the project's stages need and no active person holds. */
  protected readonly vacant = computed(() => {
    const needed: Role[] =
      this.context.project().reviewStages === 2 ? ['reviewer', 'approver'] : ['approver'];
    const staffed = (this.members.value() ?? []).filter(
      ({ user, team }) => user?.active ?? team?.users.some(({ active }) => active),
    );
    return needed.filter((role) => !staffed.some(({ roles }) => roles.includes(role)));
  });

  constructor() {
    pageTitle(() => MEMBERS.members);
    this.context.onChange(
      () => this.members.reload(),
      ({ action }) => action.startsWith('member.'),
    );
  }

  protected nameOf({ user, team }: Member): string {
    return (user ?? team)?.name ?? '';
  }

  /** The box shows what the server has stored, so it changes only with the answer. */
  protected toggle(click: Event, { user, team, roles: held }: Member, role: Role): void {
    click.preventDefault();
    const roles = held.includes(role) ? held.filter((other) => other !== role) : [...held, role];
    void this.action.run(async () => {
      const body = { userId: user?.id, teamId: team?.id, roles };
      await this.api.call('setMember', { projectId: this.context.id, body });
      await this.refresh();
    });
  }

  protected takeOff(member: Member): void {
    void this.dialogs.ask({
      title: MEMBERS.takeOffName(this.nameOf(member)),
      text: MEMBERS.takeOffText,
      confirm: MEMBERS.takeOff,
      submit: async () => {
        await this.api.call('removeMember', { projectId: this.context.id, memberId: member.id });
        await this.refresh();
      },
    });
  }

  protected async refresh(): Promise<void> {
    await Promise.all([this.members.reload(), this.context.loaded.reload()]);
  }
}
