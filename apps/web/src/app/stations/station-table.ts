import { Component, computed, inject, input, model, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { StationRow } from '@shijiryoku/contracts';
import { type Bilingual, METHOD_LABELS, printRatio } from '@shijiryoku/geotech';
import { translate } from '../core/i18n';
import { OpenDrafts } from '../editing/open-drafts';
import { ProjectContext } from '../project/project-context';
import { COMMON } from '../shared/common.texts';
import { metres } from '../shared/figures';
import { Icon } from '../shared/icon';
import { StatusTag, VERDICT_OK } from '../shared/station-status';
import { VerdictBadge } from '../shared/verdict-badge';
import type { StationColumn } from './station-order';
import { STATIONS } from './stations.texts';

/** `minor` columns give way on a tablet. */
const COLUMNS: { key: StationColumn; classes?: string; unit?: string }[] = [
  { key: 'chainage' },
  { key: 'name' },
  { key: 'structure', classes: 'minor' },
  { key: 'height', classes: 'number minor', unit: 'm' },
  { key: 'profile', classes: 'minor' },
  { key: 'method', classes: 'minor' },
  { key: 'width', classes: 'number', unit: 'm' },
  { key: 'embedment', classes: 'number', unit: 'm' },
  { key: 'required', classes: 'number', unit: 'm' },
  { key: 'thickness', classes: 'number', unit: 'm' },
  { key: 'ratio', classes: 'number' },
  { key: 'verdict' },
  { key: 'status' },
];

@Component({
  selector: 'app-station-table',
  imports: [Icon, RouterLink, StatusTag, VerdictBadge],
  templateUrl: './station-table.html',
  styleUrl: './station-table.scss',
})
export class StationTable {
  readonly rows = input.required<StationRow[]>();
  readonly sort = input.required<string>();
  readonly sortChange = output<string>();
  readonly selection = model.required<ReadonlySet<string>>();

  protected readonly unsent = inject(OpenDrafts).unsent;
  protected readonly context = inject(ProjectContext);
  protected readonly t = STATIONS;
  protected readonly common = COMMON;
  protected readonly columns = COLUMNS;
  protected readonly metres = metres;
  protected readonly printRatio = printRatio;
  protected readonly verdictOk = VERDICT_OK;
  protected readonly selectedCount = computed(
    () => this.rows().filter(({ id }) => this.selection().has(id)).length,
  );

  protected methodOf({ method }: StationRow): string {
    const labels: Partial<Record<string, Bilingual>> = METHOD_LABELS;
    const label = labels[method ?? ''];
    return label ? translate(label) : '';
  }

  protected direction(key: StationColumn): 'ascending' | 'descending' | null {
    if (this.sort() === key) return 'ascending';
    return this.sort() === `-${key}` ? 'descending' : null;
  }

  protected toggle(id: string): void {
    const next = new Set(this.selection());
    if (!next.delete(id)) next.add(id);
    this.selection.set(next);
  }

  protected selectAll(all: boolean): void {
    this.selection.set(new Set(all ? this.rows().map(({ id }) => id) : []));
  }
}
