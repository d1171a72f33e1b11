import { Component, computed, inject } from '@angular/core';
import { FIELD_LABELS, printRatio, RUN_WORDS, SECTIONS } from '@shijiryoku/geotech';
import { TranslatePipe } from '../../../core/i18n';
import { metres } from '../../../ui/figures';
import { FoldedNotices } from '../../../ui/folded-notices';
import { VerdictBadge } from '../../../ui/verdict-badge';
import { RunPlan } from './run-plan';
import { RUN } from './run.texts';

/** Each pasted row with its section, or with why it has none. */
@Component({
  selector: 'app-run-table',
  imports: [FoldedNotices, TranslatePipe, VerdictBadge],
  templateUrl: './run-table.html',
  host: { class: 'table-frame', tabindex: '0' },
  styles: `
    :host {
      display: block;
    }
    .data-table :is(th, td) {
      padding: 3px 8px;
    }
    select {
      max-width: 9em;
      height: 26px;
    }
  `,
})
export class RunTable {
  protected readonly plan = inject(RunPlan);
  protected readonly t = RUN;
  protected readonly words = RUN_WORDS;
  protected readonly labels = FIELD_LABELS;
  protected readonly metres = metres;
  protected readonly printRatio = printRatio;
  protected readonly profiles = computed(() => this.plan.profiles.value() ?? []);
  protected readonly choosesProfiles = computed(
    () => this.profiles().length > 1 || this.plan.planned().some(({ profile }) => !profile),
  );

  protected readonly dimensions = computed(() =>
    this.plan.type() === 'gravity'
      ? (['crest', 'frontBatter', 'backBatter'] as const)
      : (['stem', 'slab', 'toe', 'heel'] as const).filter((name) =>
          SECTIONS[this.plan.type()].dimensions.includes(name),
        ),
  );

  /** With `onward`, the rows after it take the profile too, as a boring holds until the next. */
  protected choose(index: number, profileId: string, onward: boolean): void {
    const rows = this.plan.planned().slice(index, onward ? undefined : index + 1);
    const chosen = Object.fromEntries(rows.map(({ pasted }) => [pasted.chainage, profileId]));
    this.plan.set('profileIds', { ...this.plan.document().profileIds, ...chosen });
  }
}
