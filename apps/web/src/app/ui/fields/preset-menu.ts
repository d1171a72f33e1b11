import { Component, inject, input } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import type { Preset } from '@shijiryoku/geotech';
import { TranslatePipe } from '../../core/i18n';
import { COMMON } from '../common.texts';
import { FieldSource } from './field-source';

/** Offers a number field's usual values. */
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
          <button mat-menu-item (click)="source.set(path(), preset.value)">
            {{ preset.label | tr }}&ngsp;<span class="unit">{{ preset.value }} {{ unit() }}</span>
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
export class PresetMenu {
  readonly path = input.required<string>();
  readonly presets = input.required<readonly Preset[]>();
  readonly unit = input<string>();
  protected readonly source = inject(FieldSource);
  protected readonly common = COMMON;
}
