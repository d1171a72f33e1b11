import { inject, Injectable } from '@angular/core';
import type { AffectedStation } from '@shijiryoku/contracts';
import { Api } from '../../../core/api';
import { OpenDrafts } from '../../../core/drafts/open-drafts';
import { Dialogs } from '../../../ui/dialogs';
import { nameList, naming } from '../../../ui/name-list';
import { Toasts } from '../../../ui/toasts';
import { REVIEW } from '../review.texts';
import { RESUBMIT } from './resubmit.texts';

/** Submits again the stations that a change of soil has reached. */
@Injectable({ providedIn: 'root' })
export class Resubmissions {
  private readonly api = inject(Api);
  private readonly drafts = inject(OpenDrafts);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);

  /** With edits that wait in this browser, the revision would not be what its author last typed. */
  ready(affected: AffectedStation[]): AffectedStation[] {
    return affected.filter(({ id, obstacle }) => !obstacle && !this.drafts.unsent().has(id));
  }

  leftOut(affected: AffectedStation[]): string[] {
    const ready = this.ready(affected);
    const others = affected.filter((station) => !ready.includes(station));
    return [
      naming(
        RESUBMIT.unfit,
        others.filter(({ obstacle }) => obstacle !== 'under-review'),
      ),
      naming(
        RESUBMIT.held,
        others.filter(({ obstacle }) => obstacle === 'under-review'),
      ),
    ].filter((text) => text !== false);
  }

  /** After a profile's preview, which showed the verdicts: asks only if there is more to know than that. */
  async afterPreview(projectId: string, profileId: string): Promise<void> {
    const affected = (await this.affected(projectId)).filter((station) => station.profileId === profileId);
    const ready = this.ready(affected);
    if (ready.length === 0) this.toasts.show(RESUBMIT.nothing);
    else if (ready.length < affected.length || ready.some(({ edited, underReview }) => edited || underReview))
      this.ask(projectId, affected);
    else await this.send(projectId, ready, '');
  }

  async affected(projectId: string): Promise<AffectedStation[]> {
    return (await this.api.call('listAffectedStations', { projectId })).items;
  }

  ask(projectId: string, affected: AffectedStation[]): void {
    const ready = this.ready(affected);
    void this.dialogs.ask({
      title: RESUBMIT.again(ready.length),
      text: `${nameList(ready)}: ${REVIEW.submitText}`,
      warnings: [
        naming(
          RESUBMIT.ng,
          ready.filter(({ verdict }) => verdict === 'ng'),
        ),
        naming(
          RESUBMIT.edited,
          ready.filter(({ edited }) => edited),
        ),
        naming(
          RESUBMIT.withdraws,
          ready.filter(({ underReview }) => underReview),
        ),
        ...this.leftOut(affected),
      ],
      fields: [{ key: 'note', label: REVIEW.note, multiline: true }],
      confirm: REVIEW.submit,
      submit: ({ note }) => this.send(projectId, ready, note),
    });
  }

  private async send(projectId: string, ready: AffectedStation[], note: string): Promise<void> {
    const stations = ready.map(({ id, version, profileVersion }) => ({ id, version, profileVersion }));
    const { items } = await this.api.call('resubmitStations', { projectId, body: { stations, note } });
    this.toasts.show(REVIEW.submittedCount(items.length));
  }
}
