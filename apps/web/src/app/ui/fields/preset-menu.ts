import { Component, input, output } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import type { Bilingual, Material } from '@shijiryoku/geotech';
import { TranslatePipe } from '../../core/i18n';
import { COMMON } from '../common.texts';

export const soilFigures = ({ unitWeight, frictionAngle }: Material): string =>
  `γ = ${unitWeight} kN/m³, φ = ${frictionAngle}°`;

/** Offers the usual values of a field or a material. */
@Component({
  selector: 'app-preset-menu',
  imports: [MatMenuModule, TranslatePipe],
  template: `
    <button type="button" class="link-button" [id]="'presets-' + path()" [matMenuTriggerFor]="menu">
      {{ common.presets }}
    </button>
    <mat-menu #menu class="wide-menu">
      <ng-template matMenuContent>
        <p class="hint">{{ common.presetsHint }}</p>
        @for (preset of presets(); track $index) {
          <button mat-menu-item (click)="chosen.emit(preset)">
            {{ preset.label | tr }}&ngsp;<span class="unit">{{ figures()(preset) }}</span>
          </button>
        }
      </ng-template>
    </mat-menu>
  `,
  styles: `
    :host {
      grid-column: 1 / -1;
      justify-self: end;
    }
  `,
})
export class PresetMenu<Preset extends { label: Bilingual }> {
  /** Of what a choice fills in. */
  readonly path = input.required<string>();
  readonly presets = input.required<readonly Preset[]>();
  /** What stands beside a preset's name. */
  readonly figures = input.required<(preset: Preset) => string>();
  readonly chosen = output<Preset>();
  protected readonly common = COMMON;
}
