import { booleanAttribute, Component, computed, inject, input, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Router, RouterLink } from '@angular/router';
import type { Project } from '@shijiryoku/contracts';
import { Action } from '../../../core/action';
import { allPages, Api } from '../../../core/api';
import { language } from '../../../core/i18n';
import { onLiveChange } from '../../../core/live-events';
import { Loaded } from '../../../core/loaded';
import { pageTitle } from '../../../core/page-title';
import { queryWriter } from '../../../core/query-params';
import { COMMON } from '../../../ui/common.texts';
import { DateTimePipe } from '../../../ui/date-time';
import { EmptyState } from '../../../ui/empty-state';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { matchesSearch } from '../../../ui/matches-search';
import { PROJECTS } from '../projects.texts';
import { ProjectImport } from './project-import';
import { inOrder, orderOf, PROJECT_COLUMNS, type ProjectColumn } from './project-order';

@Component({
  selector: 'app-project-list-page',
  imports: [
    DateTimePipe,
    EmptyState,
    ErrorMessage,
    Icon,
    LoadState,
    MatButtonModule,
    ProjectImport,
    RouterLink,
  ],
  templateUrl: './project-list-page.html',
  host: { class: 'page medium' },
  styles: `
    thead .link-button {
      color: inherit;
      white-space: nowrap;
    }
  `,
})
export class ProjectListPage {
  readonly archived = input(false, { transform: booleanAttribute });
  readonly sort = input<string>();

  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  protected readonly t = PROJECTS;
  protected readonly common = COMMON;
  protected readonly setQuery = queryWriter();
  protected readonly action = new Action();
  protected readonly search = signal('');
  protected readonly projects = new Loaded(() =>
    allPages((page) => this.api.call('listProjects', { query: { ...page, archived: this.archived() } })),
  );
  protected readonly columns = PROJECT_COLUMNS;
  protected readonly order = computed(() => orderOf(this.sort()));
  protected readonly shown = computed(() =>
    inOrder(this.projects.value() ?? [], this.order()).filter(({ name, client }) =>
      matchesSearch(this.search(), name, client),
    ),
  );

  constructor() {
    pageTitle(() => PROJECTS.projects);
    onLiveChange(
      ({ action }) => /^(project|member)\./.test(action),
      () => this.projects.reload(),
    );
  }

  protected sortBy(column: ProjectColumn): void {
    const { column: current, way } = this.order();
    this.setQuery({ sort: column === current && way === 'ascending' ? `-${column}` : column });
  }

  protected create(): void {
    const options = this.projects.value() ?? [];
    void this.dialogs.ask({
      title: PROJECTS.newProject,
      fields: [
        { key: 'name', label: PROJECTS.name, required: true },
        { key: 'client', label: PROJECTS.client },
        { key: 'office', label: PROJECTS.office },
        ...(options.length > 0
          ? [{ key: 'settingsFrom', label: PROJECTS.settingsFrom, options } as const]
          : []),
      ],
      confirm: COMMON.create,
      submit: ({ name, client, office, settingsFrom }) => {
        // What is left empty comes from the other project.
        const body = settingsFrom
          ? { name, settingsFrom, ...(client && { client }), ...(office && { office }) }
          : { name, client, office, sheetLanguage: language() };
        return this.open(this.api.call('createProject', { body }));
      },
    });
  }

  protected createSample(): void {
    void this.action.run(() =>
      this.open(this.api.call('createSampleProject', { body: { language: language() } })),
    );
  }

  private async open(created: Promise<Project>): Promise<void> {
    await this.router.navigate(['/projects', (await created).id]);
  }
}
