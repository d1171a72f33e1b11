import { afterRenderEffect, Component, computed, effect, ElementRef, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { sheetOf } from '@shijiryoku/contracts';
import { sheetBody } from '@shijiryoku/report';
import { language } from '../../core/i18n';
import { ProjectContext } from '../../project/project-context';
import { ReportMarkup } from '../../shared/report-markup';
import { heightOf } from '../station-document';
import { StationFields } from '../station-fields';

const PAUSE_MS = 350;

/** The draft's sheet as the PDF has it. The URL's fragment points at a check or a step. */
@Component({
  selector: 'app-sheet-view',
  imports: [ReportMarkup],
  template: `<app-report-markup [markup]="markup()" [attr.aria-busy]="typeset() !== sheet()" />`,
  styles: `
    app-report-markup {
      max-width: 900px;
      margin: auto;
    }
    [aria-busy='true'] {
      opacity: 0.15;
    }
  `,
})
export class SheetView {
  private readonly fields = inject(StationFields);
  private readonly context = inject(ProjectContext);

  protected readonly sheet = computed(() => {
    if (!this.fields.calculation()) return undefined;
    const document = this.fields.document();
    return sheetOf({ ...document, height: heightOf(document) }, this.fields.profileRow()).result;
  });

  /** Typesetting is too slow for each keystroke, so it waits for a pause; the old sheet fades meanwhile. */
  protected readonly typeset = signal(this.sheet());

  protected readonly markup = computed(() => {
    const sheet = this.typeset();
    return sheet ? sheetBody(sheet, { language: language(), timeZone: this.context.project().timeZone }) : '';
  });

  constructor() {
    effect((onCleanup) => {
      const sheet = this.sheet();
      if (!sheet) this.typeset.set(undefined);
      const timer = setTimeout(() => this.typeset.set(sheet), PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    });

    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const anchor = toSignal(inject(ActivatedRoute).fragment);
    afterRenderEffect(() => {
      const target = host.querySelector(`[data-anchor="${CSS.escape(anchor() ?? '-')}"]`);
      target?.classList.add('pointed-at');
      target?.scrollIntoView();
    });
  }
}
