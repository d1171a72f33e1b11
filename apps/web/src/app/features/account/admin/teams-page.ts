import { Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import type { Team, User } from '@shijiryoku/contracts';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { ApiError } from '../../../core/api-error';
import { loadTeams, loadUsers } from '../../../core/directory';
import { pageTitle } from '../../../core/page-title';
import { COMMON } from '../../../ui/common.texts';
import { EmptyState } from '../../../ui/empty-state';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { ADMIN } from './admin.texts';
import { PersonMenu } from './person-menu';

@Component({
  selector: 'app-teams-page',
  imports: [EmptyState, ErrorMessage, Icon, LoadState, MatButtonModule, PersonMenu],
  templateUrl: './teams-page.html',
  host: { class: 'stack' },
  styles: `
    .person {
      display: inline-flex;
      align-items: center;
      gap: 4px;
      padding: 0 0 0 10px;
      font-size: inherit;
    }
  `,
})
export class TeamsPage {
  private readonly api = inject(Api);
  private readonly dialogs = inject(Dialogs);
  protected readonly t = ADMIN;
  protected readonly action = new Action();
  protected readonly users = loadUsers();
  protected readonly teams = loadTeams();

  constructor() {
    pageTitle(() => ADMIN.teams);
  }

  /** Renames a team, or creates one. */
  protected askName(team?: Team): void {
    void this.dialogs.ask({
      title: team ? ADMIN.rename : ADMIN.newTeam,
      fields: [{ key: 'name', label: COMMON.name, value: team?.name, required: true }],
      confirm: team ? COMMON.save : COMMON.create,
      submit: async ({ name }) => {
        if (team) await this.update(team.id, () => ({ name }));
        else await this.api.call('createTeam', { body: { name, userIds: [] } });
        await this.teams.reload();
      },
    });
  }

  protected delete({ id, name }: Team): void {
    void this.dialogs.ask({
      title: ADMIN.deleteTeam,
      text: ADMIN.deleteTeamText(name),
      confirm: COMMON.remove,
      submit: async () => {
        await this.api.call('deleteTeam', { teamId: id });
        await this.teams.reload();
      },
    });
  }

  protected setMembership(teamId: string, user: User, belongs: boolean): void {
    void this.action.run(async () => {
      // The list is saved whole, so start from what another administrator may have made of it.
      await this.teams.reload();
      await this.update(teamId, (people) => {
        const others = people.map(({ id }) => id).filter((id) => id !== user.id);
        return { userIds: belongs ? [...others, user.id] : others };
      });
      await this.teams.reload();
    });
  }

  /** Changes the team as this page shows it. If that is out of date, the page catches up and the error says so. */
  private async update(
    teamId: string,
    change: (people: User[]) => { name?: string; userIds?: string[] },
  ): Promise<void> {
    const team = this.teams.value()?.find(({ id }) => id === teamId);
    try {
      await this.api.call('updateTeam', {
        teamId,
        body: { ...change(team?.users ?? []), version: team?.version },
      });
    } catch (error) {
      if (error instanceof ApiError && error.code === 'stale-version') await this.teams.reload();
      throw error;
    }
  }
}
