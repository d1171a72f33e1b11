import { Component, computed } from '@angular/core';
import { BACKFILL_PRESETS, TERRAIN_TYPES, TERRAINS, WALL_LIMITS } from '@shijiryoku/geotech';
import { translate, TranslatePipe } from '../../../../core/i18n';
import { FieldErrors } from '../../../../ui/fields/field-errors';
import { LabelledField } from '../../../../ui/fields/labelled-field';
import { PresetMenu, soilFigures } from '../../../../ui/fields/preset-menu';
import { withTerrain } from '../../draft/wall-edits';
import { PointGrid } from './point-grid';
import { WallPart } from './wall-part';

type Preset = (typeof BACKFILL_PRESETS)[keyof typeof BACKFILL_PRESETS];

/** The soil behind the wall, and its surface. */
@Component({
  selector: 'app-backfill-section',
  imports: [FieldErrors, LabelledField, PointGrid, PresetMenu, TranslatePipe],
  templateUrl: './backfill-section.html',
  host: { class: 'form-section' },
})
export class BackfillSection extends WallPart {
  protected readonly presets = Object.values(BACKFILL_PRESETS);
  protected readonly soilFigures = soilFigures;
  protected readonly terrains = TERRAIN_TYPES.map((value) => ({ value, ...TERRAINS[value] }));
  protected readonly mostPoints = WALL_LIMITS.surfacePoints;
  protected readonly backfill = computed(() => this.input().wall?.backfill);
  protected readonly terrain = computed(() =>
    this.terrains.find(({ value }) => value === this.backfill()?.terrain?.type),
  );
  protected readonly extras = computed(
    () => [this.backfill()?.terrain?.drop, this.backfill()?.saturatedUnitWeight].filter(Boolean).length,
  );
  /** The faults of the terrain as a whole, which no field of it shows. */
  protected readonly terrainError = computed(() => this.source.errorAt('input.wall.backfill.terrain'));

  protected choose(value: string): void {
    this.edit(withTerrain(this.input(), TERRAIN_TYPES.find((type) => type === value) ?? 'surface'));
  }

  protected usePreset({ label, ...values }: Preset): void {
    const { saturatedUnitWeight, ...backfill } = this.backfill() ?? {};
    this.source.set('input.wall.backfill', { ...backfill, ...values, name: translate(label) });
  }
}
