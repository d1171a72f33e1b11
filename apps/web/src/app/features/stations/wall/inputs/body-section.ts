import { Component, computed } from '@angular/core';
import {
  CONCRETE_PRESETS,
  type SectionDimension,
  SECTIONS,
  sketchWall,
  WALL_LIMITS,
  WALL_TYPES,
} from '@shijiryoku/geotech';
import { TranslatePipe } from '../../../../core/i18n';
import { CHOICES } from '../../../../ui/fields/choices';
import { FieldErrors } from '../../../../ui/fields/field-errors';
import { LabelledField } from '../../../../ui/fields/labelled-field';
import { WALL_CHOICES } from '../../../../ui/fields/wall-terms';
import { metres } from '../../../../ui/figures';
import {
  isUsualSection,
  wallHeightOf,
  wallTypeOf,
  withOutline,
  withUsualSection,
  withWallType,
} from '../../draft/wall-edits';
import { followFace } from './load-conditions';
import { PointGrid } from './point-grid';
import { WallPart } from './wall-part';

/** The wall's body: a type with its dimensions, or a free outline. What is projected goes into its fold. */
@Component({
  selector: 'app-body-section',
  imports: [FieldErrors, LabelledField, PointGrid, TranslatePipe],
  templateUrl: './body-section.html',
  host: { class: 'form-section' },
  styles: `
    output {
      padding: 4px 8px;
      text-align: right;
    }
  `,
})
export class BodySection extends WallPart {
  protected readonly types = WALL_CHOICES['section.type'];
  protected readonly concretes = CONCRETE_PRESETS;
  protected readonly faces = WALL_CHOICES.pressureFace;
  protected readonly shapes = CHOICES.shape;
  protected readonly solvable = CHOICES.solveFor.filter(({ value }) => value !== 'width');
  protected readonly mostPoints = WALL_LIMITS.outlinePoints;
  protected readonly type = computed(() => wallTypeOf(this.input()));
  protected readonly isUsual = computed(() => isUsualSection(this.input()));
  protected readonly height = computed(() => wallHeightOf(this.input()));
  protected readonly width = computed(() =>
    metres(this.source.evaluation().result?.width ?? sketchWall(this.input()).width),
  );

  /** A gravity wall is its batters; on a stem they are rare, like the haunch. */
  protected readonly typed = computed(() => {
    const type = this.type();
    if (!type) return null;
    const { dimensions, required, widenedBy, unitWeight } = SECTIONS[type];
    const isMain = (name: SectionDimension): boolean => required.includes(name) || widenedBy.includes(name);
    return {
      main: dimensions.filter((name) => name !== 'height' && isMain(name)),
      rare: dimensions.filter((name) => !isMain(name)),
      required,
      unitWeight: String(unitWeight),
    };
  });

  protected readonly extras = computed(() => {
    const { wall, footing } = this.input();
    const typed = this.typed();
    const own = typed
      ? [...typed.rare.map((name) => wall?.section?.[name]), wall?.unitWeight, wall?.pressureFace]
      : [];
    return [...own, footing?.backfill].filter(Boolean).length;
  });

  protected choose(value: string): void {
    const [input, type] = [this.input(), WALL_TYPES.find((known) => known === value)];
    this.edit(followFace(input, type ? withWallType(input, type) : withOutline(input)));
  }

  protected useUsual(height: number): void {
    this.edit(withUsualSection(this.input(), height));
  }
}
