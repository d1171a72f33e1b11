import { Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import type { RouteBody } from '@shijiryoku/contracts';
import { API_LIMITS } from '@shijiryoku/contracts/plain';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { pageTitle } from '../../../core/page-title';
import { ProjectContext } from '../../../core/project-context';
import { COMMON } from '../../../ui/common.texts';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { Toasts } from '../../../ui/toasts';
import { PROJECTS } from '../projects.texts';
import { ChecklistSetting } from './checklist-setting';
import { DeleteProject } from './delete-project';
import { askBeforeLeaving } from './leave-dialog';
import { ProjectDefaults } from './project-defaults';
import { ReportSettings } from './report-settings';
import { REPORT } from './report.texts';
import { SETTINGS } from './settings.texts';
import { WallSettings } from './wall-settings';

type Edits = Omit<RouteBody<'updateProject'>, 'version'>;

@Component({
  selector: 'app-settings-page',
  imports: [
    ChecklistSetting,
    DeleteProject,
    ErrorMessage,
    FormsModule,
    Icon,
    MatButtonModule,
    ProjectDefaults,
    ReportSettings,
    WallSettings,
  ],
  templateUrl: './settings-page.html',
  host: { class: 'page medium', '(window:beforeunload)': 'holdUnload($event)' },
  styles: `
    fieldset {
      margin: 0;
    }
  `,
})
export class SettingsPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);
  /** Only what was touched is sent, so another owner's change to another setting stays. */
  private readonly edits = signal<Edits>({});
  protected readonly context = inject(ProjectContext);
  protected readonly t = SETTINGS;
  protected readonly report = REPORT;
  protected readonly common = COMMON;
  protected readonly projects = PROJECTS;
  protected readonly limits = API_LIMITS;
  protected readonly texts = ['name', 'client', 'office'] as const;
  protected readonly action = new Action();
  protected readonly shown = computed(() => ({ ...this.context.project(), ...this.edits() }));
  protected readonly isEdited = computed(() => Object.keys(this.edits()).length > 0);
  protected readonly timeZones = computed(() => [
    ...new Set([this.context.project().timeZone, 'Asia/Tokyo', 'UTC', ...Intl.supportedValuesOf('timeZone')]),
  ]);

  constructor() {
    pageTitle(() => SETTINGS.settings);
  }

  /** For the router. A save that fails keeps the page, with its error. */
  async mayLeave(): Promise<boolean> {
    if (!this.isEdited()) return true;
    const choice = await askBeforeLeaving(this.dialog);
    if (choice === 'save' && this.isEdited()) await this.save();
    return choice === 'discard' || (choice === 'save' && !this.isEdited());
  }

  protected holdUnload(event: Event): void {
    if (this.isEdited()) event.preventDefault();
  }

  protected discard(): void {
    this.edits.set({});
  }

  protected edit<Key extends keyof Edits>(key: Key, value: Edits[Key]): void {
    this.edits.update((edits) => ({ ...edits, [key]: value }));
  }

  protected async save(): Promise<void> {
    const { id, version } = this.context.project();
    const sent = this.edits();
    await this.action.run(async () => {
      this.context.loaded.set(
        await this.api.call('updateProject', { projectId: id, body: { ...sent, version } }),
      );
      if (this.edits() === sent) this.edits.set({});
      this.toasts.show(SETTINGS.saved);
    });
    if (this.action.error()?.code === 'stale-version') await this.context.loaded.reload();
  }

  protected putAway(): void {
    void this.dialogs.ask({
      title: SETTINGS.putAway,
      text: SETTINGS.putAwayText,
      confirm: COMMON.putAway,
      submit: () => this.move('archiveProject'),
    });
  }

  protected bringBack(): void {
    void this.action.run(() => this.move('restoreProject'));
  }

  private async move(route: 'archiveProject' | 'restoreProject'): Promise<void> {
    this.context.loaded.set(await this.api.call(route, { projectId: this.context.id }));
  }
}
