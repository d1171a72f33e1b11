import { booleanAttribute, Component, computed, effect, inject, input, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatButtonModule } from '@angular/material/button';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import type { Job } from '@shijiryoku/contracts';
import { STATION_STATUSES, STATION_VERDICTS, STATUS_LABELS } from '@shijiryoku/contracts/plain';
import { runNameOf } from '@shijiryoku/geotech';
import { debounceTime, Subject } from 'rxjs';
import { Api } from '../../../core/api';
import { TranslatePipe } from '../../../core/i18n';
import { pageTitle } from '../../../core/page-title';
import { ProjectContext } from '../../../core/project-context';
import { queryWriter } from '../../../core/query-params';
import { COMMON } from '../../../ui/common.texts';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { matchesSearch } from '../../../ui/matches-search';
import { NotFetched } from '../../../ui/not-fetched';
import { PdfButton } from '../../../ui/pdf-button';
import { ResubmitBanner } from '../../review';
import { BulkUndo } from '../bulk/bulk-undo';
import { startingInput } from '../draft/new-input';
import { StationExchange } from '../import/station-exchange';
import { LongitudinalPlot } from '../plot/longitudinal-plot';
import { RUN } from '../run/run.texts';
import { WallRuns } from '../run/wall-runs';
import { STATIONS } from '../stations.texts';
import { sortStations } from '../table/station-order';
import { StationTable } from '../table/station-table';
import { TableEdits } from '../table/table-edits';
import { TableProblems } from '../table/table-problems';
import { NewWall } from '../wall/new-wall';
import { BulkActions } from './bulk-actions';
import { FirstSteps } from './first-steps';
import { ProjectCoverage } from './project-coverage';
import { ProjectGlance } from './project-glance';

const SEARCH_PAUSE_MS = 120;

@Component({
  selector: 'app-stations-page',
  imports: [
    BulkActions,
    BulkUndo,
    FirstSteps,
    Icon,
    ProjectCoverage,
    ProjectGlance,
    ResubmitBanner,
    LoadState,
    LongitudinalPlot,
    MatButtonModule,
    NewWall,
    NotFetched,
    PdfButton,
    RouterLink,
    StationExchange,
    StationTable,
    TableProblems,
    TranslatePipe,
    WallRuns,
  ],
  providers: [TableEdits],
  templateUrl: './stations-page.html',
  host: { class: 'page' },
  styles: `
    .count {
      margin-left: auto;
    }
    .foot {
      position: sticky;
      z-index: 2;
      bottom: 12px;
    }
  `,
})
export class StationsPage {
  readonly loads = input(false, { transform: booleanAttribute });
  readonly plot = input(false, { transform: booleanAttribute });
  readonly runs = input(false, { transform: booleanAttribute });
  readonly pitch = input<string>();
  readonly search = input<string>();
  readonly verdict = input<string>();
  readonly status = input<string>();
  readonly sort = input<string>();

  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  protected readonly context = inject(ProjectContext);
  protected readonly t = STATIONS;
  protected readonly run = RUN;
  protected readonly common = COMMON;
  protected readonly verdicts = STATION_VERDICTS;
  protected readonly statuses = STATION_STATUSES;
  protected readonly statusLabels = STATUS_LABELS;
  protected readonly setQuery = queryWriter();
  protected readonly edits = inject(TableEdits);
  protected readonly archived = this.edits.archived;
  protected readonly stations = this.edits.stored;
  protected readonly profiles = this.edits.profiles;
  /** Written to the box once: the URL lags behind the keys, and would break an IME's composition. */
  protected readonly firstSearch = inject(ActivatedRoute).snapshot.queryParamMap.get('search') ?? '';
  protected readonly typedSearch = new Subject<string>();
  protected readonly selection = signal<ReadonlySet<string>>(new Set());

  protected readonly shown = computed(() => {
    const [verdict, status] = [this.verdict(), this.status()];
    const matching = (this.edits.rows() ?? []).filter(
      (row) =>
        row.id === this.edits.current() ||
        ((!verdict || row.verdict === verdict) &&
          (!status || row.status === status || (status === 'out-of-date' && row.outOfDate)) &&
          matchesSearch(this.search() ?? '', row.name, row.chainage, row.structureType, row.profileName)),
    );
    return sortStations(matching, this.sort() ?? 'chainage');
  });

  protected readonly hasWalls = computed(
    () => !this.archived() && !!this.edits.rows()?.some((row) => runNameOf(row) !== null),
  );

  /** Only rows in sight: an action must not reach a station that a filter hides. */
  protected readonly selected = computed(() => this.shown().filter(({ id }) => this.selection().has(id)));

  constructor() {
    pageTitle(() => STATIONS.stations);
    inject(ActivatedRoute)
      .queryParams.pipe(takeUntilDestroyed())
      .subscribe((query) => this.context.tableQuery.set(query));
    this.typedSearch
      .pipe(debounceTime(SEARCH_PAUSE_MS), takeUntilDestroyed())
      .subscribe((search) => this.setQuery({ search }));
    effect(() => {
      this.verdict();
      this.status();
      this.search();
      this.edits.current.set(null);
    });
  }

  protected readonly printReport = async (format: Job['format']): Promise<Job> => {
    await this.edits.flush();
    const stationIds = this.selected().map(({ id }) => id);
    return this.api.call(format === 'pdf' ? 'printReport' : 'printReportDocx', {
      projectId: this.context.id,
      body: stationIds.length > 0 ? { stationIds } : {},
    });
  };

  protected create(): void {
    void this.dialogs.ask({
      title: STATIONS.newStation,
      text: STATIONS.fromDefaults,
      fields: [
        { key: 'name', label: COMMON.name, required: true },
        { key: 'chainage', label: STATIONS.chainage, placeholder: 'No.12+5.0' },
      ],
      confirm: COMMON.create,
      submit: async (heading) => {
        const [first, second] = this.profiles.value() ?? [];
        const input = startingInput(this.context.project().defaultInput, second ? undefined : first?.input);
        const body = { ...heading, input, profileId: second ? null : first?.id };
        const { id } = await this.api.call('createStation', { projectId: this.context.id, body });
        await this.router.navigate(this.context.link('stations', id));
      },
    });
  }

  protected finishBulk(): void {
    this.selection.set(new Set());
    this.edits.current.set(null);
    void this.stations.reload();
  }
}
