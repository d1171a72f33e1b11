import { Component, computed, effect, inject, type Injector, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialog, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import type { RouteBody, StationImportPreview } from '@shijiryoku/contracts';
import { readStations } from '@shijiryoku/exchange';
import { firstValueFrom } from 'rxjs';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { Loaded } from '../../../core/loaded';
import { ProjectContext } from '../../../core/project-context';
import { liveProfiles } from '../../../core/project-lists';
import { COMMON } from '../../../ui/common.texts';
import { ErrorMessage } from '../../../ui/error-message';
import { ColumnMapper } from '../../../ui/exchange/column-mapper';
import { importDialogConfig } from '../../../ui/exchange/import-dialog-config';
import { ImportSource } from '../../../ui/exchange/import-source';
import { ProblemList } from '../../../ui/exchange/problem-list';
import { SourcePicker } from '../../../ui/exchange/source-picker';
import { LoadState } from '../../../ui/load-state';
import { Toasts } from '../../../ui/toasts';
import { startingInput } from '../draft/new-input';
import { STATION_EXCHANGE } from './station-exchange.texts';
import { StationPreview } from './station-preview';

export interface StationImportData {
  pasted?: string;
}

interface Previewed {
  body: RouteBody<'previewStationImport'>;
  preview: StationImportPreview;
}

/** Closes with true once the stations are saved. */
@Component({
  selector: 'app-station-import-dialog',
  imports: [
    ColumnMapper,
    ErrorMessage,
    LoadState,
    MatButtonModule,
    MatDialogModule,
    ProblemList,
    SourcePicker,
    StationPreview,
  ],
  templateUrl: './station-import-dialog.html',
})
export class StationImportDialog {
  private readonly api = inject(Api);
  private readonly context = inject(ProjectContext);
  private readonly dialog = inject(MatDialogRef);
  private readonly toasts = inject(Toasts);
  protected readonly data = inject<StationImportData>(MAT_DIALOG_DATA);
  protected readonly t = STATION_EXCHANGE;
  protected readonly common = COMMON;
  protected readonly action = new Action();
  protected readonly source = new ImportSource('stations');
  protected readonly profiles = liveProfiles();
  protected readonly chosenProfileId = signal<string | null | undefined>(undefined);

  /** Until the user chooses, the project's only profile; undefined while the profiles load. */
  protected readonly profileId = computed(() => {
    const [chosen, profiles] = [this.chosenProfileId(), this.profiles.value()];
    if (chosen !== undefined || !profiles) return chosen;
    return profiles.length === 1 ? profiles[0]?.id : null;
  });

  protected readonly reading = computed(() => {
    const table = this.source.table();
    return table && readStations(table, this.source.options());
  });

  private readonly body = computed(() => {
    const reading = this.reading();
    if (!reading || reading.errors.length > 0 || this.profileId() === undefined) return null;
    const defaultInput = startingInput(this.context.project().defaultInput);
    return {
      stations: reading.stations,
      sheet: reading.sheet,
      profileId: this.profileId(),
      defaultInput,
      usualChecks: true,
    };
  });

  protected readonly previewed = new Loaded(async (): Promise<Previewed | null> => {
    const body = this.body();
    return (
      body && {
        body,
        preview: await this.api.call('previewStationImport', { projectId: this.context.id, body }),
      }
    );
  });

  /** Only the preview of the table as it is read now, never that of an earlier mapping. */
  protected readonly current = computed(() => {
    const previewed = this.previewed.value();
    return previewed?.body === this.body() ? previewed : null;
  });

  protected readonly canSave = computed(() => {
    const preview = this.current()?.preview;
    return preview?.errors.length === 0 && preview.stations.some(({ action }) => action !== 'unchanged');
  });

  constructor() {
    if (this.data.pasted) void this.source.open(this.data.pasted);
    effect(() => (this.dialog.disableClose = this.action.busy()));
  }

  protected async save({ body, preview: { fingerprint } }: Previewed): Promise<void> {
    await this.action.run(async () => {
      const { created, updated, unchanged } = await this.api.call('importStations', {
        projectId: this.context.id,
        body: { ...body, fingerprint },
      });
      this.toasts.show(STATION_EXCHANGE.tally(created, updated, unchanged));
      this.dialog.close(true);
    });
    if (this.action.error()?.code === 'stale-version') await this.previewed.reload();
  }
}

/** Resolves to whether stations were saved. It does nothing while another dialog is open. */
export async function importStations(injector: Injector, pasted?: string): Promise<boolean> {
  const dialogs = injector.get(MatDialog);
  if (dialogs.openDialogs.length > 0) return false;
  const dialog = dialogs.open(StationImportDialog, importDialogConfig(injector, { pasted }));
  return (await firstValueFrom(dialog.afterClosed())) === true;
}
