import { afterNextRender, Component, computed, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { ActivatedRoute, RouterLink } from '@angular/router';
import type { Edition, StationRow } from '@shijiryoku/contracts';
import { allPages, Api } from '../../../core/api';
import { Loaded } from '../../../core/loaded';
import { ProjectContext } from '../../../core/project-context';
import { queryWriter } from '../../../core/query-params';
import { apiUrl } from '../../../core/request';
import { DateTimePipe } from '../../../ui/date-time';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { naming } from '../../../ui/name-list';
import { TERMS } from '../../../ui/terms.texts';
import { ARCHIVE } from '../archive.texts';
import { EditionWordCopy } from './edition-word-copy';
import { changesFiles } from './file-events';
import { onJobChange } from './job-events';
import { JobStatus } from './job-status';

const isAsApproved = ({ status, outOfDate }: StationRow): boolean => status === 'approved' && !outOfDate;

@Component({
  selector: 'app-edition-list',
  imports: [DateTimePipe, EditionWordCopy, Icon, JobStatus, LoadState, MatButtonModule, RouterLink],
  templateUrl: './edition-list.html',
  host: { class: 'stack' },
})
export class EditionList {
  readonly stations = input.required<StationRow[]>();
  /** The ids of the stations to issue; all approved ones if there are none. */
  readonly chosen = input.required<string[]>();

  private readonly api = inject(Api);
  private readonly dialogs = inject(Dialogs);
  protected readonly context = inject(ProjectContext);
  protected readonly t = ARCHIVE;
  protected readonly terms = TERMS;
  protected readonly apiUrl = apiUrl;
  protected readonly editions = new Loaded(() =>
    allPages((query) => this.api.call('listEditions', { projectId: this.context.id, query })),
  );
  protected readonly included = computed(() =>
    this.stations().filter(
      ({ id, approvedRevision }) =>
        approvedRevision && (this.chosen().length === 0 || this.chosen().includes(id)),
    ),
  );

  /** The approved revisions that still are what their stations hold. */
  private readonly standing = computed(
    () =>
      new Set(
        this.stations()
          .filter(isAsApproved)
          .map(({ approvedRevision }) => approvedRevision?.id),
      ),
  );

  private readonly files = new Loaded(() =>
    allPages((page) =>
      this.api.call('listFiles', { projectId: this.context.id, query: { ...page, kind: 'edition' } }),
    ),
  );

  constructor() {
    this.context.onChange(() => this.files.reload(), changesFiles);
    const reload = (): Promise<void> => this.editions.reload();
    this.context.onChange(reload, ({ action }) => /^(edition|file)\./.test(action));
    onJobChange(reload, ({ jobId }) => this.editions.value()?.some(({ job }) => job?.id === jobId) ?? true);
    // The confirmation of an approval leads straight here.
    const [isAsked, setQuery] = [inject(ActivatedRoute).snapshot.queryParamMap.has('issue'), queryWriter()];
    afterNextRender(() => {
      if (!isAsked) return;
      setQuery({ issue: null });
      if (this.context.can('issue') && this.included().length > 0) this.issue();
    });
  }

  protected hasChangedSoil({ fileId }: Edition): boolean {
    return this.files.value()?.some(({ id, soilChanged }) => id === fileId && soilChanged) ?? false;
  }

  protected isOvertaken({ revisions }: Edition): boolean {
    const standing = this.standing();
    return revisions.some(({ id }) => !standing.has(id));
  }

  protected issue(): void {
    const included = this.included();
    const leftOut = this.stations().length - included.length;
    const wasNg = ({ approvedRevision }: StationRow): boolean => approvedRevision?.verdict === 'ng';
    const stationIds = this.chosen().length > 0 ? included.map(({ id }) => id) : undefined;
    void this.dialogs.ask({
      title: ARCHIVE.issue,
      text: [ARCHIVE.issueText(included.length), leftOut && ARCHIVE.issueLeftOut(leftOut)]
        .filter(Boolean)
        .join(' '),
      warnings: [
        naming(
          ARCHIVE.issueNgNow,
          included.filter((station) => station.verdict === 'ng' && !wasNg(station)),
        ),
        naming(ARCHIVE.issueApprovedNg, included.filter(wasNg)),
        naming(
          ARCHIVE.issueOutOfDate,
          included.filter(({ outOfDate }) => outOfDate),
        ),
        naming(
          ARCHIVE.issueEdited,
          included.filter(({ status }) => status === 'draft' || status === 'returned'),
        ),
        naming(
          ARCHIVE.issueUnderReview,
          included.filter(({ status }) => status === 'in-review' || status === 'reviewed'),
        ),
      ],
      fields: [{ key: 'note', label: ARCHIVE.note, multiline: true }],
      confirm: ARCHIVE.issue,
      submit: async ({ note }) => {
        await this.api.call('issueEdition', { projectId: this.context.id, body: { stationIds, note } });
        await this.editions.reload();
      },
    });
  }
}
