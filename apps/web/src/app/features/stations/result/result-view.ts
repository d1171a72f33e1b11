import { Component, computed, ElementRef, inject, viewChild } from '@angular/core';
import { pileChart, searchChart, sectionDrawing } from '@shijiryoku/report';
import { language, TranslatePipe } from '../../../core/i18n';
import { Icon } from '../../../ui/icon';
import { ReportMarkup } from '../../../ui/report-markup';
import { checksAt } from '../draft/checks-at';
import { StationFields } from '../draft/station-fields';
import { EDITOR } from '../editor.texts';
import { WallScene } from '../wall/results/wall-scene';
import { CheckDetails } from './check-details';
import { CheckTable } from './check-table';
import { KeyFigures } from './key-figures';
import { PileParts } from './pile-parts';
import { RemedyList } from './remedy-list';
import { whenInSight } from './when-in-sight';

@Component({
  selector: 'app-result-view',
  imports: [
    CheckDetails,
    CheckTable,
    Icon,
    KeyFigures,
    PileParts,
    RemedyList,
    ReportMarkup,
    TranslatePipe,
    WallScene,
  ],
  template: `
    @if (fields.calculation(); as calculation) {
      <app-key-figures [calculation]="calculation" />
    }
    @if (hasWall()) {
      <app-wall-scene />
    }
    @if (fields.calculation(); as calculation) {
      @if (calculation.result.ok === false) {
        <app-remedy-list />
      } @else if (lacksLoad()) {
        <p id="no-load" class="banner"><app-icon name="info" />{{ t.noLoad }}</p>
      }
      <app-check-table [calculation]="calculation" />
      @for (notice of calculation.result.notices; track $index) {
        <p class="banner warning" [attr.data-notice]="notice.code">
          <app-icon name="warning" />{{ notice | tr }}
        </p>
      }
      <div #drawings class="drawings">
        @if (!hasWall()) {
          <app-report-markup id="section" [markup]="section()" />
        }
        @if (chart()) {
          <app-report-markup id="chart" [markup]="chart()" />
        }
      </div>
      @if (hasChecks()) {
        <app-check-details #details [calculation]="detailed() ?? calculation" />
      }
      @for (check of checksAt(calculation.result, 0); track check.path) {
        @if (check.pile) {
          <app-pile-parts [pile]="check.pile" />
        }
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
  protected readonly checksAt = checksAt;
  protected readonly hasWall = this.fields.hasWall;

  private readonly drawings = viewChild<ElementRef<HTMLElement>>('drawings');
  private readonly details = viewChild('details', { read: ElementRef<HTMLElement> });
  private readonly drawn = whenInSight(this.fields.calculation, this.drawings);
  protected readonly detailed = whenInSight(this.fields.calculation, this.details);

  protected readonly lacksLoad = computed(() =>
    this.fields.calculation()?.result.loadCases.some(({ vertical }) => vertical === null),
  );

  protected readonly hasChecks = computed(() =>
    this.fields
      .calculation()
      ?.result.loadCases.some(({ checks }) => Object.values(checks ?? {}).some(Boolean)),
  );

  protected readonly section = computed(() => {
    const calculation = this.drawn();
    return calculation ? sectionDrawing(calculation, language()) : '';
  });

  protected readonly chart = computed(() => {
    const { input, result } = this.drawn() ?? {};
    return result ? searchChart(result, language(), input) + pileChart(result, language()) : '';
  });
}
