import { Component, computed, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { pileChart, searchChart, sectionDrawing } from '@shijiryoku/report';
import { language, TranslatePipe } from '../../core/i18n';
import { metres } from '../../shared/figures';
import { Icon } from '../../shared/icon';
import { ReportMarkup } from '../../shared/report-markup';
import { EDITOR } from '../editor.texts';
import { StationFields } from '../station-fields';
import { CheckTable } from './check-table';
import { KeyFigures } from './key-figures';
import { PileParts } from './pile-parts';

@Component({
  selector: 'app-result-view',
  imports: [CheckTable, Icon, KeyFigures, MatButtonModule, PileParts, ReportMarkup, TranslatePipe],
  template: `
    @if (fields.calculation(); as calculation) {
      <app-key-figures [calculation]="calculation" />
      @if (mendingThickness(); as thickness) {
        <div class="banner error">
          <span class="spacer">{{ t.tooThin(metres(thickness)) }}</span>
          @if (fields.editable()) {
            <button id="adopt" matButton (click)="fields.set('input.replacement.thickness', thickness)">
              {{ t.adopt }}
            </button>
          }
        </div>
      }
      <app-check-table [result]="calculation.result" />
      @for (notice of calculation.result.notices; track $index) {
        <p class="banner warning" [attr.data-notice]="notice.code">
          <app-icon name="warning" />{{ notice | tr }}
        </p>
      }
      <div class="drawings">
        <app-report-markup id="section" [markup]="section()" />
        @if (chart()) {
          <app-report-markup id="chart" [markup]="chart()" />
        }
      </div>
      @if (calculation.result.loadCases[0]?.pile; as pile) {
        <app-pile-parts [pile]="pile" />
      }
    }
  `,
  host: { class: 'stack' },
  styles: `
    .drawings {
      display: flex;
      flex-wrap: wrap;
      justify-content: center;
      gap: 16px;
    }
    #section {
      flex: 3 1 560px;
      max-width: 700px;
    }
    #chart {
      flex: 2 1 400px;
      max-width: 520px;
    }
  `,
})
export class ResultView {
  protected readonly fields = inject(StationFields);
  protected readonly t = EDITOR;
  protected readonly metres = metres;

  protected readonly section = computed(() => {
    const calculation = this.fields.calculation();
    return calculation ? sectionDrawing(calculation, language()) : '';
  });

  protected readonly chart = computed(() => {
    const { result } = this.fields.evaluation();
    return result ? searchChart(result, language()) + pileChart(result, language()) : '';
  });

  protected readonly mendingThickness = computed(() => {
    const { result } = this.fields.evaluation();
    if (result?.ok !== false || result.thickness === result.requiredThickness) return null;
    return result.loadCases.some(({ top }) => top?.ok === false) ? null : result.requiredThickness;
  });
}
