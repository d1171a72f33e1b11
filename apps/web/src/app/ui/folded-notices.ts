import { Component, computed, input } from '@angular/core';
import { type Bilingual, doubtLabel, type Notice } from '@shijiryoku/geotech';
import { translate, TranslatePipe } from '../core/i18n';
import { TERMS } from './terms.texts';

const LOW_SAFETY_FACTOR = { ja: '安全率が低い', en: 'low safety factor' };

function nameOf(notice: Notice): Bilingual | undefined {
  return notice.code === 'low-safety-factor' ? LOW_SAFETY_FACTOR : doubtLabel(notice);
}

/** A result's notices in a table. The folded line names those that make its OK doubtful, or else counts them. */
@Component({
  selector: 'app-folded-notices',
  imports: [TranslatePipe],
  template: `
    @if (shown().length > 0) {
      <details>
        <summary>
          @for (tag of tags(); track tag) {
            <span class="tag warning">{{ tag }}</span>&ngsp;
          }
        </summary>
        @for (notice of shown(); track $index) {
          <p class="hint">{{ notice | tr }}</p>
        }
      </details>
    }
  `,
  styles: `
    summary,
    p {
      white-space: normal;
    }
    p {
      min-width: 16em;
      text-align: left;
    }
  `,
})
export class FoldedNotices {
  readonly notices = input.required<Notice[]>();
  readonly only = input<(notice: Notice) => boolean>(() => true);
  protected readonly shown = computed(() => this.notices().filter(this.only()));
  protected readonly tags = computed(() => {
    const names = new Set(this.shown().flatMap((notice) => nameOf(notice) ?? []));
    return names.size > 0 ? [...names].map(translate) : [TERMS.notices(this.shown().length)];
  });
}
