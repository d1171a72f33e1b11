import { inject, Injectable, signal } from '@angular/core';
import type { Station } from '@shijiryoku/contracts';
import { Api } from '../../../core/api';
import { ApiError } from '../../../core/api-error';
import { isSame } from '../../../core/drafts/paths';
import { nameList } from '../../../ui/name-list';
import { type BulkValues, bulkValuesOf, type PlannedEdit } from './planned-edit';

export interface BulkStep {
  projectId: string;
  title: string;
  changes: { before: Station; after: BulkValues; version: number }[];
}

function changedSince(stations: { name: string }[]): ApiError {
  const names = nameList(stations);
  return new ApiError(409, {
    code: 'stale-version',
    message: `Nothing was undone, because these have been edited or approved since: ${names}`,
    messageJa: `その後に編集または承認された箇所(${names})があるため、何も元に戻していません。`,
  });
}

/** Saves changes to many stations, and takes them back, the latest first. It lasts until the page is reloaded. */
@Injectable({ providedIn: 'root' })
export class BulkHistory {
  private readonly api = inject(Api);
  private readonly steps = signal<BulkStep[]>([]);

  last(projectId: string): BulkStep | undefined {
    return this.steps().findLast((step) => step.projectId === projectId);
  }

  async apply(
    projectId: string,
    title: string,
    edits: Pick<PlannedEdit, 'station' | 'values'>[],
  ): Promise<void> {
    const stations = edits.map(({ station: { id, version }, values }) => ({ id, version, ...values }));
    await this.api.call('changeStations', { projectId, body: { action: 'set-inputs', stations } });
    const changes = edits.map(({ station, values }) => ({
      before: station,
      after: values,
      version: station.version + 1,
    }));
    this.steps.update((steps) => [...steps, { projectId, title, changes }]);
  }

  /** All or none. `stored` is what the server holds now: an edit that was itself undone does not stand in the way. */
  async undo(step: BulkStep, stored: Station[]): Promise<void> {
    const pairs = step.changes.map((change) => ({
      ...change,
      now: stored.find(({ id }) => id === change.before.id),
    }));
    const moved = pairs.filter(
      ({ before, after, now }) =>
        now &&
        !(isSame(bulkValuesOf(now), after) && now.approvedRevision?.id === before.approvedRevision?.id),
    );
    if (moved.length > 0) throw changedSince(moved.map(({ before, now }) => now ?? before));
    const stations = pairs.map(({ before, now, version }) => ({
      id: before.id,
      version: now?.version ?? version,
      ...bulkValuesOf(before),
    }));
    await this.api
      .call('changeStations', { projectId: step.projectId, body: { action: 'set-inputs', stations } })
      .catch((error: unknown) => {
        // An edit that `stored` does not show yet.
        const edited = error instanceof ApiError && error.code === 'stale-version' && error.body.stations;
        throw edited ? changedSince(edited) : error;
      });
    this.steps.update((steps) => steps.filter((other) => other !== step));
  }

  forget(projectId: string): void {
    this.steps.update((steps) => steps.filter((step) => step.projectId !== projectId));
  }
}
