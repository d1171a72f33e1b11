import { Component, computed, inject } from '@angular/core';
import { factorCharts } from '@shijiryoku/report';
import { language } from '../../core/i18n';
import { ReportMarkup } from '../../shared/report-markup';
import { EDITOR } from '../editor.texts';
import { StationFields } from '../station-fields';

@Component({
  selector: 'app-factors-view',
  imports: [ReportMarkup],
  template: `
    @if (fields.evaluation().result; as result) {
      @if (result.method !== 'road-bridge-2012') {
        <p class="banner">{{ t.factorsUnused }}</p>
      }
      <app-report-markup [markup]="markup()" />
    }
  `,
})
export class FactorsView {
  protected readonly fields = inject(StationFields);
  protected readonly t = EDITOR;

  protected readonly markup = computed(() => {
    const { result } = this.fields.evaluation();
    return result ? factorCharts(result, language()) : '';
  });
}
