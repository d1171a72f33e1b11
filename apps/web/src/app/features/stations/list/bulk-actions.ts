import { Component, computed, inject, Injector, input, output, type Type } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { RouterLink } from '@angular/router';
import type { RouteBody, SoilProfileRow, StationRow } from '@shijiryoku/contracts';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { ProjectContext } from '../../../core/project-context';
import { COMMON } from '../../../ui/common.texts';
import { projectCopier } from '../../../ui/copy-to-project';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { nameList } from '../../../ui/name-list';
import { Toasts } from '../../../ui/toasts';
import { AddChecksDialog } from '../bulk/add-checks-dialog';
import { BULK } from '../bulk/bulk.texts';
import { SetFieldDialog } from '../bulk/set-field-dialog';
import { LOCK } from '../draft/approval-lock';
import { STATIONS } from '../stations.texts';
import { TableEdits } from '../table/table-edits';
import { SubmitSelected } from './submit-selected';

type WithoutStations<Body> = Body extends { action: 'set-inputs' } ? never : Omit<Body, 'stations'>;

/** What can be done to the selected stations. */
@Component({
  selector: 'app-bulk-actions',
  imports: [ErrorMessage, MatButtonModule, MatMenuModule, RouterLink, SubmitSelected],
  templateUrl: './bulk-actions.html',
  host: { class: 'stack' },
  styles: `
    .card {
      padding-block: 6px;
      box-shadow: var(--mat-sys-level2);
    }
  `,
})
export class BulkActions {
  readonly stations = input.required<StationRow[]>();
  readonly profiles = input.required<SoilProfileRow[]>();
  readonly archived = input.required<boolean>();
  readonly done = output();

  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly questions = inject(Dialogs);
  private readonly injector = inject(Injector);
  private readonly edits = inject(TableEdits);
  private readonly toasts = inject(Toasts);
  private readonly copyToProject = projectCopier();
  protected readonly context = inject(ProjectContext);
  protected readonly t = STATIONS;
  protected readonly bulk = BULK;
  protected readonly dialogs = { addChecks: AddChecksDialog, setField: SetFieldDialog };
  protected readonly common = COMMON;
  protected readonly action = new Action();
  protected readonly adoptable = computed(() =>
    this.stations().filter(({ summary }) => typeof summary?.requiredThickness === 'number'),
  );

  protected ids(): string {
    return this.stations()
      .map(({ id }) => id)
      .join();
  }

  protected preview(dialogType: Type<unknown>): void {
    const data = this.stations().map(({ id }) => id);
    void this.action.run(async () => {
      await this.edits.flush();
      const dialog = this.dialog.open(dialogType, {
        data,
        injector: this.injector,
        width: '860px',
        maxWidth: '95vw',
        // The preview grows downwards, under controls that stay where they are.
        position: { top: '8vh' },
      });
      dialog.beforeClosed().subscribe((applied) => applied === true && this.done.emit());
    });
  }

  protected copy(): void {
    void this.action.run(async () => {
      await this.edits.flush();
      await this.copyToProject({ stationIds: this.stations().map(({ id }) => id) });
    });
  }

  protected adopt(): void {
    const leftOut = this.stations().length - this.adoptable().length;
    const remark = leftOut > 0 ? STATIONS.withoutRequired(leftOut) : '';
    this.revise(this.adoptable(), () =>
      this.change({ action: 'adopt-required-thickness' }, this.adoptable(), remark),
    );
  }

  protected assign(profileId: string): void {
    const changing = this.stations().filter((station) => station.profileId !== profileId);
    this.revise(changing, () => this.change({ action: 'assign-profile', profileId }));
  }

  /** Asks first where approved stations would go back to draft. */
  private revise(stations: StationRow[], change: () => void): void {
    const approved = stations.filter(({ status }) => status === 'approved');
    if (approved.length === 0) {
      change();
      return;
    }
    void this.questions.ask({
      title: LOCK.reviseOne(nameList(approved)),
      text: BULK.reopened(approved.length),
      confirm: LOCK.revise,
      submit: () => Promise.resolve().then(change),
    });
  }

  protected change(
    change: WithoutStations<RouteBody<'changeStations'>>,
    chosen = this.stations(),
    remark = '',
  ): void {
    const ids = new Set(chosen.map(({ id }) => id));
    void this.action.run(async () => {
      await this.edits.flush();
      const stations = (this.edits.rows() ?? []).flatMap(({ id, version }) =>
        ids.has(id) ? { id, version } : [],
      );
      await this.api.call('changeStations', { projectId: this.context.id, body: { ...change, stations } });
      this.toasts.show(`${STATIONS.changed(stations.length)} ${remark}`.trim());
      this.done.emit();
    });
  }
}
