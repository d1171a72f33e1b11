import { atan, constant, div, sub, type Variable } from '../../steps/expression';
import type { WithSteps } from '../../steps/step';
import { inputValue } from '../../steps/worksheet';
import { measured, wallSheet } from './fields/figure';
import { WALL } from './fields/quantities';
import type { Wall } from './fields/wall-fields';
import { BODY, type Mass, massOf, RIDING_SOIL } from './forces/mass';
import { TOUCHING } from './geometry/fault';
import { piecesOf } from './geometry/pieces';
import { SECTIONS } from './geometry/sections';
import { type WallGeometry, wallGeometry } from './geometry/wall-geometry';
import type { WallResult } from './wall-result';

/** What the load cases of one wall share. */
export interface WeighedWall {
  input: Wall;
  geometry: WallGeometry;
  result: WallResult;
  faceHeight: Variable;
  faceAngle: Variable;
  withSteps: WithSteps;
}

/** Below `waterLevel` it is saturated, and keeps its full weight: the uplift covers its buoyancy. */
export function ridingMass(
  { ridingSoil }: WallGeometry,
  { unitWeight, saturatedUnitWeight }: WallResult['backfill'],
  waterLevel: number,
  withSteps: WithSteps,
): Mass | null {
  const pieces = piecesOf(ridingSoil, waterLevel, TOUCHING);
  if (pieces.length === 0) return null;
  return massOf(
    pieces,
    ({ top }) => (top <= waterLevel ? saturatedUnitWeight : unitWeight),
    RIDING_SOIL,
    withSteps,
  );
}

/** Throws an InputError for an impossible geometry. */
export function weighWall(input: Wall, withSteps: WithSteps): WeighedWall {
  const geometry = wallGeometry(input);
  const { outline, width, height, crest, dimensions, surface, back, face } = geometry;
  const type = input.section?.type ?? null;
  const unitWeight = input.unitWeight ?? (type && SECTIONS[type].unitWeight);
  if (unitWeight === null) throw new RangeError('The wall has no unit weight');
  const { name = '', unitWeight: moist, saturatedUnitWeight = moist, frictionAngle } = input.backfill;
  const backfill = { name, unitWeight: moist, saturatedUnitWeight, frictionAngle };

  const sheet = wallSheet(withSteps);
  const faceHeight = sheet.derive(WALL.faceHeight, constant(face.top[1]));
  const lean = sub(inputValue('B', width, 2), measured('x', face.top[0]));
  const faceAngle = sheet.derive(
    WALL.faceAngle,
    face.angle === 0 ? constant(0) : atan(div(lean, faceHeight)),
  );
  const result: WallResult = {
    type,
    outline,
    width,
    height,
    crest,
    dimensions,
    surface,
    back,
    face,
    unitWeight,
    backfill,
    body: massOf(piecesOf(outline), () => unitWeight, BODY, withSteps),
    soil: ridingMass(geometry, backfill, 0, withSteps),
    steps: sheet.steps,
  };
  return { input, geometry, result, faceHeight, faceAngle, withSteps };
}
