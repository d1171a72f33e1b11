import { type StationInput, usualWall, type WallType, withWall } from '@shijiryoku/geotech';
import { language, translate } from '../../../core/i18n';
import { FILL_PRESETS } from '../draft/new-input';

/** A usual wall on this draft. A fill that is still blank becomes the first preset, so that it computes at once. */
export function withUsualWall(input: StationInput, type: WallType, height: number): StationInput {
  const walled = withWall(input, usualWall(type, height, language()));
  const [preset] = FILL_PRESETS;
  const fill = walled.replacement;
  if (!preset || !fill || fill.unitWeight !== undefined || fill.frictionAngle !== '') return walled;
  return {
    ...walled,
    replacement: {
      name: translate(preset.label),
      ...preset.values,
      ...fill,
      frictionAngle: preset.values.frictionAngle,
    },
  };
}
