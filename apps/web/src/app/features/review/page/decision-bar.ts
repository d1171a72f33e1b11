import { Component, computed, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Router } from '@angular/router';
import type { Revision } from '@shijiryoku/contracts';
import { type ReasonKey, reasonsCalledFor, STATUS_LABELS } from '@shijiryoku/contracts/plain';
import { printable } from '@shijiryoku/report';
import { Api } from '../../../core/api';
import { translate } from '../../../core/i18n';
import { ProjectContext } from '../../../core/project-context';
import type { DialogField } from '../../../ui/dialog-form';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { Toasts } from '../../../ui/toasts';
import { outcomeText } from '../figures/outcome-text';
import { unprintableText } from '../figures/unprintable-text';
import { reasonLabel } from '../reasons.texts';
import { REVIEW } from '../review.texts';
import { THREADS } from '../threads/threads.texts';
import { QueuePlace } from './queue-place';
import { RevisionComments } from './revision-comments';
import { RevisionRecord } from './revision-record';
import { REVISION } from './revision.texts';

type Choice = keyof Revision['allowed'];
type Reasons = Record<ReasonKey, string>;

/** What the reader may decide on an open revision; it stays at the foot of the screen. */
@Component({
  selector: 'app-decision-bar',
  imports: [Icon, MatButtonModule],
  templateUrl: './decision-bar.html',
  host: { class: 'card toolbar', role: 'group', '[aria-label]': 't.decision' },
  styles: `
    :host {
      position: sticky;
      z-index: 2;
      bottom: 8px;
      padding-block: 8px;
      box-shadow: var(--mat-sys-level3);
    }
    button {
      min-width: 7em;
      min-height: 44px;
    }
  `,
})
export class DecisionBar {
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);
  private readonly context = inject(ProjectContext);
  private readonly record = inject(RevisionRecord);
  private readonly queue = inject(QueuePlace);
  protected readonly comments = inject(RevisionComments);
  protected readonly revision = this.record.revision;
  protected readonly t = REVISION;
  protected readonly threads = THREADS;
  protected readonly stage = computed(() =>
    this.revision().status === 'in-review' && this.revision().reviewStages === 2 ? 'review' : 'approve',
  );
  protected readonly isBarredAsAuthor = computed(() => {
    const { ownWork, allowed } = this.revision();
    return ownWork && this.context.can(this.stage()) && !allowed[this.stage()];
  });

  protected decide(choice: Choice): void {
    const seen = this.revision();
    const passes = choice === 'review' || choice === 'approve';
    const unticked = this.record.checklist().length - this.record.checked().length;
    const warnings = [
      !!seen.today && `${REVISION.profileChanged} ${REVISION.today(outcomeText(seen.today))}`,
      seen.stationChanged && REVISION.stationChanged,
      ...seen.unprintable.map(unprintableText),
      seen.ownWork && REVISION.ownWorkPrinted,
      unticked > 0 && REVIEW.unticked(unticked),
    ];
    void this.dialogs.ask({
      title: REVISION[choice],
      text: `${printable(seen.stationName)} · ${REVIEW.numbered(seen.number)}: ${REVISION[`${choice}Text`]}`,
      warnings: passes ? warnings : [],
      fields: this.fieldsFor(choice, seen),
      confirm: REVISION[choice],
      submit: async (reasons) => {
        const decided = await this.send(choice, seen, reasons).catch((refusal: unknown) => {
          void this.record.loaded.reload();
          throw refusal;
        });
        this.record.loaded.set(decided);
        const onward = this.queue.next()
          ? { label: REVISION.toNext, run: () => this.queue.go('next') }
          : { label: REVISION.toInbox, run: () => this.router.navigateByUrl('/inbox') };
        this.toasts.show(
          `${printable(seen.stationName)}: ${translate(STATUS_LABELS[decided.status])}`,
          onward,
        );
      },
    });
  }

  private fieldsFor(choice: Choice, seen: Revision): DialogField<ReasonKey>[] {
    const required = { required: true, multiline: true };
    if (choice === 'return') return [{ key: 'reason', label: REVISION.returnReason, ...required }];
    const openThreads = seen.openThreads + this.comments.open().length;
    const keys = reasonsCalledFor({ ...seen, openThreads }).filter(
      (key) => choice === 'approve' && key !== 'reason',
    );
    return [
      ...keys.map((key) => ({ key, label: reasonLabel(key, 'approve'), ...required })),
      { key: 'reason', label: REVISION.remark, multiline: true },
    ];
  }

  private send(choice: Choice, { status }: Revision, body: Reasons): Promise<Revision> {
    const { ids } = this.record;
    if (choice === 'withdraw') return this.api.call('withdrawRevision', { ...ids, body });
    if (choice !== 'return')
      return this.api.call(`${choice}Revision`, {
        ...ids,
        body: { ...body, checked: this.record.checked() },
      });
    const from = status === 'reviewed' ? status : 'in-review';
    return this.api.call('returnRevision', { ...ids, body: { ...body, from } });
  }
}
