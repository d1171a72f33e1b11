import { booleanAttribute, Component, computed, inject, input, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Router } from '@angular/router';
import type { Job } from '@shijiryoku/contracts';
import { STATION_STATUSES, STATION_VERDICTS } from '@shijiryoku/contracts/plain';
import { Api } from '../core/api';
import { TranslatePipe } from '../core/i18n';
import { pageTitle } from '../core/page-title';
import { queryWriter } from '../core/query-params';
import { StationExchange } from '../exchange/station-exchange';
import { ProjectContext } from '../project/project-context';
import { liveProfiles, liveStations } from '../project/project-lists';
import { COMMON } from '../shared/common.texts';
import { EmptyState } from '../shared/empty-state';
import { Dialogs } from '../shared/form-dialog';
import { Icon } from '../shared/icon';
import { LoadState } from '../shared/load-state';
import { matchesSearch } from '../shared/matches-search';
import { PdfButton } from '../shared/pdf-button';
import { STATUS_LABELS } from '../shared/station-status';
import { startingInput } from '../station-editor/new-input';
import { BulkActions } from './bulk-actions';
import { sortStations } from './station-order';
import { StationTable } from './station-table';
import { STATIONS } from './stations.texts';

@Component({
  selector: 'app-stations-page',
  imports: [
    BulkActions,
    EmptyState,
    Icon,
    LoadState,
    MatButtonModule,
    PdfButton,
    StationExchange,
    StationTable,
    TranslatePipe,
  ],
  templateUrl: './stations-page.html',
  host: { class: 'page' },
})
export class StationsPage {
  readonly archived = input(false, { transform: booleanAttribute });
  readonly verdict = input<string>();
  readonly status = input<string>();
  readonly sort = input<string>();

  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  protected readonly context = inject(ProjectContext);
  protected readonly t = STATIONS;
  protected readonly common = COMMON;
  protected readonly verdicts = STATION_VERDICTS;
  protected readonly statuses = STATION_STATUSES;
  protected readonly statusLabels = STATUS_LABELS;
  protected readonly setQuery = queryWriter();
  protected readonly stations = liveStations(this.archived);
  protected readonly profiles = liveProfiles();
  protected readonly search = signal('');
  protected readonly selection = signal<ReadonlySet<string>>(new Set());

  protected readonly shown = computed(() => {
    const [verdict, status] = [this.verdict(), this.status()];
    const matching = (this.stations.value() ?? []).filter(
      (row) =>
        (!verdict || row.verdict === verdict) &&
        (!status || row.status === status || (status === 'out-of-date' && row.outOfDate)) &&
        matchesSearch(this.search(), row.name, row.chainage, row.structureType, row.profileName),
    );
    return sortStations(matching, this.sort() ?? 'chainage');
  });

  /** Only rows in sight: an action must not reach a station that a filter hides. */
  protected readonly selected = computed(() => this.shown().filter(({ id }) => this.selection().has(id)));

  constructor() {
    pageTitle(() => STATIONS.stations);
  }

  protected readonly printReport = (): Promise<Job> => {
    const stationIds = this.selected().map(({ id }) => id);
    return this.api.call('printReport', {
      projectId: this.context.id,
      body: stationIds.length > 0 ? { stationIds } : {},
    });
  };

  protected create(): void {
    void this.dialogs.ask({
      title: STATIONS.newStation,
      fields: [
        { key: 'name', label: COMMON.name, required: true },
        { key: 'chainage', label: STATIONS.chainage, placeholder: 'No.12+5.0' },
      ],
      confirm: COMMON.create,
      submit: async (heading) => {
        const [first, second] = this.profiles.value() ?? [];
        const input = startingInput(this.context.project().defaultInput);
        const body = { ...heading, input, profileId: second ? null : first?.id };
        const { id } = await this.api.call('createStation', { projectId: this.context.id, body });
        await this.router.navigate(this.context.link('stations', id));
      },
    });
  }

  protected finishBulk(): void {
    this.selection.set(new Set());
    void this.stations.reload();
  }
}
