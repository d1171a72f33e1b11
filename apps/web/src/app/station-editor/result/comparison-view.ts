import { Component, computed, inject } from '@angular/core';
import { compareFormulas } from '@shijiryoku/geotech';
import { comparisonView } from '@shijiryoku/report';
import { language } from '../../core/i18n';
import { SwitchField } from '../../fields/switch-field';
import { ReportMarkup } from '../../shared/report-markup';
import { EDITOR } from '../editor.texts';
import { StationFields } from '../station-fields';
import { ErrorList } from './error-list';

@Component({
  selector: 'app-comparison-view',
  imports: [ErrorList, ReportMarkup, SwitchField],
  template: `
    @if (outcome(); as outcome) {
      <fieldset class="plain" [disabled]="!fields.editable()">
        <app-switch path="includeComparison" [off]="false">{{ t.includeComparison }}</app-switch>
      </fieldset>
      @if (outcome.errors) {
        <app-error-list [errors]="fields.locate(outcome.errors)" />
      } @else {
        <app-report-markup [markup]="markup()" />
      }
    }
  `,
})
export class ComparisonView {
  protected readonly fields = inject(StationFields);
  protected readonly t = EDITOR;

  protected readonly outcome = computed(() => {
    const { input } = this.fields.evaluation();
    return input && compareFormulas(input);
  });

  protected readonly markup = computed(() => {
    const comparison = this.outcome()?.result;
    return comparison ? comparisonView(comparison, language()) : '';
  });
}
