import { booleanAttribute, Component, computed, inject, input } from '@angular/core';
import type { Preset } from '@shijiryoku/geotech';
import { TranslatePipe } from '../../core/i18n';
import { type Choice, ChoiceSelect } from './choice-select';
import { FieldErrors } from './field-errors';
import { FieldSource } from './field-source';
import { fieldTerm } from './field-terms';
import { PresetMenu } from './preset-menu';
import { TypedInput } from './typed-input';

/** One line of a form: label, symbol, control, unit, hint and error. The path gives label and unit. */
@Component({
  selector: 'app-field',
  imports: [ChoiceSelect, FieldErrors, PresetMenu, TranslatePipe, TypedInput],
  template: `
    <label [for]="path()">
      {{ label() ?? (term().label | tr) }} <var>{{ term().symbol }}</var>
      @if (shownUnit()) {
        <span class="visually-hidden">({{ shownUnit() }})</span>
      }
    </label>
    @if (choices(); as choices) {
      <select [appSelect]="choices" [path]="path()" [blank]="placeholder()" [standard]="standard()"></select>
    } @else {
      <input
        [appInput]="text() ? 'text' : 'number'"
        [path]="path()"
        [keepEmpty]="keepEmpty()"
        [placeholder]="placeholder() ?? ''"
      />
      @if (!text()) {
        <span class="unit" aria-hidden="true">{{ shownUnit() }}</span>
      }
    }
    @if (presets(); as presets) {
      <app-preset-menu
        [path]="path()"
        [presets]="presets"
        [figures]="figureOf"
        (chosen)="source.set(path(), $event.value)"
      />
    }
    @if (hint()) {
      <p class="hint">{{ hint() }}</p>
    }
    <app-field-errors [path]="path()" />
  `,
  host: { class: 'field', '[class.long]': 'text() || choices()' },
})
export class LabelledField {
  readonly path = input.required<string>();
  readonly label = input<string>();
  readonly unit = input<string>();
  readonly hint = input<string>();
  /** What an empty field stands for; a drop-down can be emptied only if it has one. */
  readonly placeholder = input<string>();
  readonly text = input(false, { transform: booleanAttribute });
  readonly keepEmpty = input(false, { transform: booleanAttribute });
  readonly choices = input<readonly Choice[]>();
  readonly presets = input<readonly Preset[]>();
  readonly standard = input<string>();

  protected readonly term = computed(() => fieldTerm(this.path()));
  protected readonly shownUnit = computed(() => this.unit() ?? this.term().unit);
  protected readonly source = inject(FieldSource);
  protected readonly figureOf = ({ value }: Preset): string => `${value} ${this.shownUnit()}`;
}
