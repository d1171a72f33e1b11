import { afterRenderEffect, Component, computed, ElementRef, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { sheetOf } from '@shijiryoku/contracts';
import { sheetBody } from '@shijiryoku/report';
import { language } from '../../core/i18n';
import { ProjectContext } from '../../project/project-context';
import { ReportMarkup } from '../../shared/report-markup';
import { heightOf } from '../station-document';
import { StationFields } from '../station-fields';

/** The draft's sheet as the PDF has it. The URL's fragment points at a check or a step. */
@Component({
  selector: 'app-sheet-view',
  imports: [ReportMarkup],
  template: `<app-report-markup [markup]="markup()" />`,
  styles: `
    app-report-markup {
      max-width: 900px;
      margin: auto;
    }
  `,
})
export class SheetView {
  private readonly fields = inject(StationFields);
  private readonly context = inject(ProjectContext);

  protected readonly markup = computed(() => {
    if (!this.fields.calculation()) return '';
    const document = this.fields.document();
    const { result: sheet } = sheetOf({ ...document, height: heightOf(document) }, this.fields.profileRow());
    return sheet ? sheetBody(sheet, { language: language(), timeZone: this.context.project().timeZone }) : '';
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const anchor = toSignal(inject(ActivatedRoute).fragment);
    afterRenderEffect(() => {
      const target = host.querySelector(`[data-anchor="${CSS.escape(anchor() ?? '-')}"]`);
      target?.classList.add('pointed-at');
      target?.scrollIntoView();
    });
  }
}
