import { Component, computed, effect, inject, input, output, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import type { ArchivedFile, StationRow } from '@shijiryoku/contracts';
import { allPages, Api } from '../../../core/api';
import { Loaded } from '../../../core/loaded';
import { ProjectContext } from '../../../core/project-context';
import { queryWriter } from '../../../core/query-params';
import { apiUrl } from '../../../core/request';
import { DateTimePipe } from '../../../ui/date-time';
import { EmptyState } from '../../../ui/empty-state';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { TERMS } from '../../../ui/terms.texts';
import { ARCHIVE } from '../archive.texts';
import { changesFiles } from './file-events';

/** The ids travel in the URL, which proxies commonly cut off at 8 KB. */
const MOST_SELECTED = 200;

@Component({
  selector: 'app-sheet-files',
  imports: [DateTimePipe, EmptyState, Icon, LoadState, MatButtonModule, RouterLink],
  templateUrl: './sheet-files.html',
  host: { class: 'stack' },
})
export class SheetFiles {
  readonly stations = input.required<StationRow[]>();
  readonly withEarlier = input.required<boolean>();
  readonly stationsChosen = output<string[]>();

  private readonly api = inject(Api);
  protected readonly context = inject(ProjectContext);
  protected readonly t = ARCHIVE;
  protected readonly terms = TERMS;
  protected readonly apiUrl = apiUrl;
  protected readonly mostSelected = MOST_SELECTED;
  protected readonly setQuery = queryWriter();
  protected readonly selection = signal<string[]>([]);
  protected readonly hasCurrent = computed(() =>
    this.stations().some(({ approvedRevision }) => approvedRevision),
  );
  /** A zip of everything waits for these, so that no station is missing from it unseen. */
  protected readonly pending = computed(
    () => this.stations().filter(({ approvedRevision }) => approvedRevision?.fileId === null).length,
  );
  protected readonly files = new Loaded(() => {
    const filter = { kind: 'sheet', current: !this.withEarlier() } as const;
    return allPages((page) =>
      this.api.call('listFiles', { projectId: this.context.id, query: { ...page, ...filter } }),
    );
  });
  /** In the stations' order, and for each the newest first. Those of stations that were put away come last. */
  protected readonly ordered = computed(() => {
    const places = new Map(this.stations().map(({ id }, place) => [id, place]));
    const placeOf = ({ revision }: ArchivedFile): number =>
      places.get(revision?.stationId ?? '') ?? places.size;
    return this.files.value()?.toSorted((one, other) => placeOf(one) - placeOf(other));
  });
  protected readonly selected = computed(() =>
    (this.files.value() ?? []).filter(({ id }) => this.selection().includes(id)),
  );
  protected readonly zipUrl = computed(() => {
    const ids = this.selected().map(({ id }) => id);
    return apiUrl('downloadZip', { projectId: this.context.id, query: { ids: ids.join() } });
  });

  constructor() {
    this.context.onChange(() => this.files.reload(), changesFiles);
    effect(() =>
      this.stationsChosen.emit(this.selected().flatMap(({ revision }) => revision?.stationId ?? [])),
    );
  }

  protected toggle(fileId: string): void {
    this.selection.update((ids) =>
      ids.includes(fileId) ? ids.filter((id) => id !== fileId) : [...ids, fileId],
    );
  }
}
