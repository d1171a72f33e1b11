import { Component, computed } from '@angular/core';
import { type Bilingual, isSolidified, SPREAD_FIELD, takesLoadsPerMetre } from '@shijiryoku/geotech';
import { language } from '../../../core/i18n';
import { LabelledField } from '../../../ui/fields/labelled-field';
import { PresetMenu, soilFigures } from '../../../ui/fields/preset-menu';
import { RecordFields } from '../../../ui/fields/record-fields';
import { FILL_TEXTS } from '../../../ui/result.texts';
import { sayFor } from '../draft/fill-wording';
import { FILL_PRESETS, fillFrom, type MaterialPreset } from '../draft/new-input';
import { SectionHelp } from '../help/section-help';
import { FormSection } from './form-section';

@Component({
  selector: 'app-fill-section',
  imports: [SectionHelp, LabelledField, PresetMenu, RecordFields],
  templateUrl: './fill-section.html',
  host: { class: 'form-section' },
})
export class FillSection extends FormSection {
  protected readonly presets = FILL_PRESETS;
  protected readonly fillTexts = FILL_TEXTS;
  protected readonly soilFigures = soilFigures;

  protected readonly solidified = computed(() => isSolidified(this.input()));
  protected readonly spread = computed(() =>
    this.shown('input.replacement', { spread: SPREAD_FIELD }, () => !takesLoadsPerMetre(this.input())),
  );
  /** The class gives a granular fill its limit of the edge pressure. */
  protected readonly asksClass = computed(
    () => !this.solidified() && Boolean(this.input().checks?.edgePressure),
  );
  protected readonly searchSummary = computed(() => {
    const { from = '?', to = '?', step = '?' } = this.input().replacement?.search ?? {};
    return this.t.searchRange(String(from), String(to), String(step));
  });

  protected say(text: Bilingual): string {
    return sayFor(this.input(), text);
  }

  protected usePreset(preset: MaterialPreset): void {
    const { saturatedUnitWeight, soil, ...fill } = this.input().replacement ?? {};
    this.source.set('input.replacement', { ...fill, ...fillFrom(preset, language()) });
  }
}
