import { Component, computed, inject, input } from '@angular/core';
import type { Fields } from '@shijiryoku/geotech';
import { localize, TranslatePipe } from '../../core/i18n';
import { choicesIn } from './choices';
import { FieldSource } from './field-source';
import { LabelledField } from './labelled-field';
import { SwitchField } from './switch-field';

const TEXTS = localize({ unset: { ja: '指定なし', en: 'Not specified' } });

/** The controls for fields as an engine's record describes them, under one group of the document. */
@Component({
  selector: 'app-record-fields',
  imports: [LabelledField, SwitchField, TranslatePipe],
  template: `
    @for (row of rows(); track row.path) {
      @let field = row.field;
      @let label = source.worded(field.prompt ?? field.label) | tr;
      @let hint = field.hint ? (source.worded(field.hint) | tr) : undefined;
      @switch (field.type) {
        @case ('number') {
          <app-field
            [path]="row.path"
            [label]="label"
            [hint]="hint"
            [placeholder]="field.fallback?.toString()"
            [presets]="field.presets"
          />
        }
        @case ('choice') {
          <app-field
            [path]="row.path"
            [label]="label"
            [choices]="row.choices"
            [standard]="field.fallback"
            [hint]="hint"
            [placeholder]="field.fallback || field.required ? undefined : t.unset"
          />
        }
        @case ('flag') {
          @if (hasFill() || !field.needsFill) {
            <app-switch [path]="row.path" [off]="field.required ? false : undefined">{{ label }}</app-switch>
          }
        }
        @case ('group') {
          <app-switch [path]="row.path" [on]="field.initial">{{ label }}</app-switch>
          @if (source.get(row.path)) {
            <app-record-fields [path]="row.path" [fields]="field.fields" [hasFill]="hasFill()" />
          }
        }
      }
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class RecordFields {
  readonly path = input.required<string>();
  readonly fields = input.required<Fields>();
  readonly hasFill = input(false);
  protected readonly t = TEXTS;
  protected readonly source = inject(FieldSource);

  /** Groups come last, so that no other field seems to belong to one. */
  protected readonly rows = computed(() =>
    Object.entries(this.fields())
      .map(([key, field]) => ({
        path: `${this.path()}.${key}`,
        field,
        choices: choicesIn(field)?.map((choice) => ({ ...choice, label: this.source.worded(choice.label) })),
      }))
      .sort((one, other) => Number(one.field.type === 'group') - Number(other.field.type === 'group')),
  );
}
