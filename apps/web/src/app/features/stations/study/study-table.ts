import { Component, computed, input, signal } from '@angular/core';
import {
  fixed,
  type Notice,
  type NoticeCode,
  printRatio,
  type StudyCell,
  trimmed,
} from '@shijiryoku/geotech';
import { translate, TranslatePipe } from '../../../core/i18n';
import { metres } from '../../../ui/figures';
import { FoldedNotices } from '../../../ui/folded-notices';
import { VerdictBadge } from '../../../ui/verdict-badge';
import { axisLabel, FORMULAS } from './axis-terms';
import { hasFills, type Measure, measured, measureLabel } from './study-measures';
import type { FinishedStudy } from './study-run';
import { STUDY } from './study.texts';

const FIRST_ROWS = 300;
const SAID_BY_THE_CELL: NoticeCode[] = ['direct-foundation-range', 'top-fails', 'no-thickness'];

@Component({
  selector: 'app-study-table',
  imports: [FoldedNotices, TranslatePipe, VerdictBadge],
  templateUrl: './study-table.html',
  host: { class: 'stack' },
  styles: `
    .data-table .group {
      text-align: center;
    }
    tbody th {
      min-width: 11em;
    }
    .field-error {
      text-align: left;
      white-space: normal;
    }
  `,
})
export class StudyTable {
  readonly study = input.required<FinishedStudy>();
  readonly measure = input.required<Measure | null>();
  protected readonly t = STUDY;
  protected readonly formulas = FORMULAS;
  protected readonly metres = metres;
  protected readonly trimmed = trimmed;
  protected readonly printRatio = printRatio;
  protected readonly measured = measured;
  protected readonly measureLabel = measureLabel;
  protected readonly hasFills = computed(() => hasFills(this.study()));
  protected readonly showsAll = signal(false);
  protected readonly cells = computed(() =>
    this.study().cells.slice(0, this.showsAll() ? undefined : FIRST_ROWS),
  );
  protected readonly heads = computed(() =>
    this.study().axes.map((axis) => axisLabel(axis, this.study().stations)),
  );

  /** Why gains are missing, each reason once; a cell refers to its reason by number. */
  protected readonly gainNotes = computed(() => {
    const missing = this.cells().flatMap((cell) =>
      FORMULAS.flatMap(({ key }) => cell[key].result?.capacityGainMissing ?? []),
    );
    return [...new Set(missing.map(translate))];
  });

  protected isFill({ station }: StudyCell): boolean {
    return this.study().stations[station]?.input.kind === 'replacement';
  }

  protected difference({ roadBridge, notification }: StudyCell): string {
    const difference =
      (roadBridge.result?.requiredThickness ?? NaN) - (notification.result?.requiredThickness ?? NaN);
    return metres(Number.isNaN(difference) ? null : difference);
  }

  protected gain(value: number | null = null): string {
    return value === null ? '—' : fixed(value, 1);
  }

  protected readonly isUnsaid = ({ code }: Notice): boolean => !SAID_BY_THE_CELL.includes(code);
}
