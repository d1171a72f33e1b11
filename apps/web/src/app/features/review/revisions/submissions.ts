import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import type { StationRow } from '@shijiryoku/contracts';
import { Api } from '../../../core/api';
import { Dialogs } from '../../../ui/dialogs';
import { NOTICES } from '../../../ui/notices.texts';
import { Toasts } from '../../../ui/toasts';
import { REVIEW } from '../review.texts';

/** An approved station counts: new project settings or a new engine are reason enough, which the server judges. */
export function isOpenToSubmission({ status, archivedAt }: StationRow): boolean {
  return !archivedAt && status !== 'in-review' && status !== 'reviewed';
}

@Injectable({ providedIn: 'root' })
export class Submissions {
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);

  /** Submits the stations at the versions given, which are those that the person saw. */
  ask(
    projectId: string,
    chosen: (Pick<StationRow, 'id' | 'version' | 'verdict' | 'summary'> & { profileVersion?: number })[],
    leftOut = 0,
  ): Promise<boolean> {
    const failing = chosen.filter(({ verdict }) => verdict === 'ng').length;
    const noticed = chosen.filter(({ summary }) => summary?.noticeCount).length;
    const remarks = [
      REVIEW.submitText,
      failing && REVIEW.submitNg(failing),
      leftOut && REVIEW.leftOut(leftOut),
    ];
    return this.dialogs.ask({
      title: REVIEW.submitTitle(chosen.length),
      text: remarks.filter(Boolean).join(' '),
      warnings: [noticed && NOTICES.stations(noticed)],
      fields: [{ key: 'note', label: REVIEW.note, multiline: true }],
      confirm: REVIEW.submit,
      submit: async ({ note }) => {
        const stations = chosen.map(({ id, version, profileVersion }) => ({ id, version, profileVersion }));
        const { items } = await this.api.call('submitStations', { projectId, body: { stations, note } });
        const page = [
          '/projects',
          projectId,
          'revisions',
          ...(items.length === 1 ? items.map(({ id }) => id) : []),
        ];
        this.toasts.show(REVIEW.submittedCount(items.length), {
          label: REVIEW.open,
          run: () => this.router.navigate(page),
        });
      },
    });
  }
}
