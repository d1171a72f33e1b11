import { InputError } from '../../../input/field-error';
import type { Point } from '../../../math/polygon';
import type { PressureFace, Terrain, WallSection } from '../fields/wall-fields';
import { freeBackfill, typedBackfill } from './backfill';
import { type Body, freeBody, type Shaped, typedBody } from './body';
import { type Face, faceOf, ridingSoil } from './pressure-face';
import { SECTIONS } from './sections';

export interface WallGeometry extends Body {
  /** From where the soil meets the outline; the last segment goes on without end. */
  surface: Point[];
  /** The part of the outline that the backfill touches, from the heel up. */
  back: Point[];
  face: Face;
  /** The soil between the body and the face. */
  ridingSoil: Point[];
}

export interface WallShape {
  section?: WallSection;
  outline?: Point[];
  pressureFace?: PressureFace;
  backfill: { terrain?: Terrain; surface?: Point[] };
}

/** Builds the body, the surface and the face in turn, and stops at the first that is missing or impossible. */
export function shapeWall(wall: WallShape): Shaped<Partial<WallGeometry>> {
  const { section, outline } = wall;
  const { terrain, surface } = wall.backfill;
  const body = section ? typedBody(section) : outline && freeBody(outline);
  if (!body || body.faults.length > 0) return { faults: [], surface, ...body };
  const backfill = terrain ? typedBackfill(body, terrain) : surface && freeBackfill(body, surface);
  if (!backfill) return body;
  const type = wall.pressureFace ?? (section && SECTIONS[section.type].pressureFace);
  const faced = type && backfill.faults.length === 0 ? faceOf(body, backfill, type) : undefined;
  return {
    outline: body.outline,
    width: body.width,
    height: body.height,
    crest: body.crest,
    dimensions: [...body.dimensions, ...backfill.dimensions],
    surface: backfill.surface,
    back: backfill.back,
    face: faced?.face,
    ridingSoil: faced?.faults.length === 0 ? ridingSoil(faced.face, backfill) : undefined,
    faults: (faced ?? backfill).faults,
  };
}

export function isWhole(shaped: Shaped<Partial<WallGeometry>>): shaped is Shaped<WallGeometry> {
  return shaped.ridingSoil !== undefined;
}

/** Throws an InputError for an impossible geometry. */
export function wallGeometry(wall: WallShape): WallGeometry {
  const shaped = shapeWall(wall);
  if (shaped.faults.length > 0) throw new InputError(shaped.faults.map(({ error }) => error));
  if (!isWhole(shaped)) throw new RangeError('The wall has no section, no surface or no pressure face');
  return shaped;
}
