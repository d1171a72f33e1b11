import { type StationInput, usualWall, type WallType, withWall } from '@shijiryoku/geotech';
import { language } from '../../../core/i18n';
import { FILL_PRESETS, fillFrom } from '../draft/new-input';

/** A usual wall on this draft. A fill that is still blank becomes the first preset, so that it computes at once. */
export function withUsualWall(input: StationInput, type: WallType, height: number): StationInput {
  const walled = withWall(input, usualWall(type, height, language()));
  const fill = walled.replacement;
  if (!fill || fill.unitWeight !== undefined || fill.frictionAngle !== '') return walled;
  const usual = fillFrom(FILL_PRESETS[0], language());
  return { ...walled, replacement: { ...usual, ...fill, frictionAngle: usual.frictionAngle } };
}
