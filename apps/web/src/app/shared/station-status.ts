import { Component, input } from '@angular/core';
import type { RevisionStatus, StationStatus, StationVerdict } from '@shijiryoku/contracts/plain';
import type { Bilingual } from '@shijiryoku/geotech';
import { TranslatePipe } from '../core/i18n';

export const STATUS_LABELS: Record<StationStatus | RevisionStatus, Bilingual> = {
  draft: { ja: '作成中', en: 'Draft' },
  'in-review': { ja: '照査中', en: 'In review' },
  reviewed: { ja: '照査済', en: 'Reviewed' },
  approved: { ja: '承認済', en: 'Approved' },
  returned: { ja: '差戻し', en: 'Returned' },
  withdrawn: { ja: '取下げ', en: 'Withdrawn' },
};

/** A stored verdict as `app-verdict` takes it. */
export const VERDICT_OK: Record<StationVerdict, boolean | null | undefined> = {
  ok: true,
  ng: false,
  none: null,
  incomplete: undefined,
};

@Component({
  selector: 'app-status',
  imports: [TranslatePipe],
  template: `{{ labels[status()] | tr }}`,
  host: {
    class: 'tag',
    '[class.info]': 'status() === "in-review" || status() === "reviewed"',
    '[class.good]': 'status() === "approved"',
    '[class.warning]': 'status() === "returned"',
  },
})
export class StatusTag {
  readonly status = input.required<StationStatus | RevisionStatus>();
  protected readonly labels = STATUS_LABELS;
}
