import { Component, inject } from '@angular/core';
import { StationFields } from '../station-fields';
import { FillSection } from './fill-section';
import { FootingSection } from './footing-section';
import { GroundSection } from './ground-section';
import { HeadingSection } from './heading-section';
import { LoadsSection } from './loads-section';
import { OptionsSection } from './options-section';

@Component({
  selector: 'app-station-form',
  imports: [FillSection, FootingSection, GroundSection, HeadingSection, LoadsSection, OptionsSection],
  template: `
    <fieldset class="plain" [disabled]="!fields.editable()">
      <app-heading-section />
      <app-ground-section />
      <app-footing-section />
      <app-loads-section />
      @if (fields.document().input.kind === 'replacement') {
        <app-fill-section />
      }
      <app-options-section />
    </fieldset>
  `,
  styles: `
    @media (720px <= width < 960px) {
      fieldset {
        columns: 2;
        column-gap: 0;
        column-rule: 1px solid var(--line);
      }
      .form-section {
        break-inside: avoid;
      }
    }
  `,
})
export class StationForm {
  protected readonly fields = inject(StationFields);
}
