import { Component, computed, inject, input, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import type { StationRow } from '@shijiryoku/contracts';
import { OpenDrafts } from '../editing/open-drafts';
import { ProjectContext } from '../project/project-context';
import { Icon } from '../shared/icon';
import { REVIEW } from './review.texts';
import { isOpenToSubmission, Submissions } from './submissions';

/** Submits those of the station table's selection that can be submitted. */
@Component({
  selector: 'app-submit-selected',
  imports: [Icon, MatButtonModule],
  template: `
    <button id="submit-selected" matButton="filled" [disabled]="ready().length === 0" (click)="submit()">
      <app-icon matButtonIcon name="send" />{{ t.submit }}
    </button>
  `,
  host: { '[title]': 'ready().length === 0 ? t.nothingToSubmit : ""' },
})
export class SubmitSelected {
  readonly stations = input.required<StationRow[]>();
  readonly done = output();

  private readonly context = inject(ProjectContext);
  private readonly drafts = inject(OpenDrafts);
  private readonly submissions = inject(Submissions);
  protected readonly t = REVIEW;

  /** With unsent edits, the revision would not be what its author last typed. */
  protected readonly ready = computed(() => {
    const unsent = this.drafts.unsent();
    const open = this.stations().filter(
      (station) => isOpenToSubmission(station) && station.verdict !== 'incomplete' && !unsent.has(station.id),
    );
    const pending = open.filter(
      ({ status, changedSinceRevision }) => status !== 'approved' || changedSinceRevision,
    );
    return pending.length > 0 ? pending : open;
  });

  protected async submit(): Promise<void> {
    const ready = this.ready();
    if (await this.submissions.ask(this.context.id, ready, this.stations().length - ready.length))
      this.done.emit();
  }
}
