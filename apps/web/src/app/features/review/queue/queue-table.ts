import { Component, computed, inject, input, linkedSignal, output, signal, untracked } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import type { Page, Project, QueueItem } from '@shijiryoku/contracts';
import { reasonsCalledFor, takesChecklist } from '@shijiryoku/contracts/plain';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { ErrorMessage } from '../../../ui/error-message';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { nameList } from '../../../ui/name-list';
import { NOTICES } from '../../../ui/notices.texts';
import { RESULT } from '../../../ui/result.texts';
import { TERMS } from '../../../ui/terms.texts';
import { Toasts } from '../../../ui/toasts';
import { Checklist } from '../checklist';
import { REVISION } from '../page/revision.texts';
import type { Stage } from '../reasons.texts';
import { REVIEW } from '../review.texts';
import { ChangeLines } from './change-lines';
import { LastApproval } from './just-approved';
import { isPlain, soilChangesIn } from './queue-changes';
import { QueueRow, type Reasons } from './queue-row';
import { QUEUE } from './queue.texts';

/** The revisions that wait at one stage, of which the chosen ones are passed together. */
@Component({
  selector: 'app-queue-table',
  imports: [ChangeLines, Checklist, ErrorMessage, FormsModule, Icon, MatButtonModule, QueueRow],
  templateUrl: './queue-table.html',
  styles: `
    .notices {
      width: 44%;
    }
    .foot {
      position: sticky;
      bottom: 0;
      padding-block: 8px;
    }
  `,
})
export class QueueTable {
  readonly project = input.required<Project>();
  readonly stage = input.required<Stage>();
  readonly queue = input.required<Page<QueueItem>>();
  readonly changed = output();

  private readonly api = inject(Api);
  private readonly lastApproval = inject(LastApproval);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);
  protected readonly t = QUEUE;
  protected readonly review = REVIEW;
  protected readonly terms = TERMS;
  protected readonly result = RESULT;
  protected readonly action = new Action();
  protected readonly items = computed(() => this.queue().items);
  protected readonly soilChanges = computed(() => soilChangesIn(this.items()));
  protected readonly reasons = signal<Partial<Record<string, Reasons>>>({});
  protected readonly ticks = signal<string[]>([]);

  /** What arrives while the table is open is not selected, so that nothing is passed unseen. */
  protected readonly selection = linkedSignal(() =>
    untracked(
      () =>
        new Set(
          this.items()
            .filter(isPlain)
            .map(({ id }) => id),
        ),
    ),
  );
  protected readonly chosen = computed(() => this.items().filter(({ id }) => this.selection().has(id)));
  protected readonly checklist = computed(() =>
    this.items().some(takesChecklist) ? this.project().checklist : [],
  );
  private readonly checked = computed(() => this.checklist().filter((text) => this.ticks().includes(text)));
  /** Rows with notices may be ticked and out of sight. */
  protected readonly noticed = computed(() => {
    const count = this.chosen().filter(({ notices }) => notices.length > 0).length;
    return count && NOTICES.stations(count);
  });
  protected readonly summary = computed(() => {
    const others = this.items().length - this.chosen().length;
    const beyond = this.queue().total - this.items().length;
    const unticked = this.checklist().length - this.checked().length;
    return [
      this.stage() === 'review' && REVISION.reviewText,
      others && QUEUE.leftUnticked(others),
      beyond > 0 && QUEUE.beyond(beyond),
      unticked && REVIEW.unticked(unticked),
    ]
      .filter(Boolean)
      .join(' ');
  });

  protected soilChangeOf({ id }: QueueItem): number {
    return this.soilChanges().findIndex(({ revisionIds }) => revisionIds.includes(id)) + 1;
  }

  protected choose(items: QueueItem[], isChosen: boolean): void {
    const selection = new Set(this.selection());
    for (const { id } of items) selection[isChosen ? 'add' : 'delete'](id);
    this.selection.set(selection);
  }

  protected write({ id }: QueueItem, reasons: Reasons): void {
    this.reasons.update((all) => ({ ...all, [id]: reasons }));
  }

  /** A review can still be overturned by the approver; an approval cannot, so it is confirmed. */
  protected pass(): void {
    const chosen = this.chosen();
    if (this.stage() === 'review') void this.action.run(() => this.send(chosen));
    else
      void this.dialogs.ask({
        title: QUEUE.approve(chosen.length),
        text: `${REVISION.approveText}\n${nameList(chosen.map(({ stationName }) => ({ name: stationName })))}`,
        warnings: [this.noticed()],
        confirm: REVISION.approve,
        submit: () => this.send(chosen),
      });
  }

  private async send(chosen: QueueItem[]): Promise<void> {
    const [stage, project] = [this.stage(), this.project()];
    const revisions = chosen.map((item) => ({
      id: item.id,
      checked: takesChecklist(item) ? this.checked() : [],
      ...Object.fromEntries(reasonsCalledFor(item).map((key) => [key, this.reasons()[item.id]?.[key]])),
    }));
    await this.api.call(`${stage}Revisions`, { projectId: project.id, body: { revisions } });
    this.ticks.set([]);
    this.choose(chosen, false);
    this.changed.emit();
    if (stage === 'review') this.toasts.show(QUEUE.reviewed(chosen.length));
    else this.lastApproval.batch.set({ project, count: chosen.length });
  }
}
