import { isSolidified, type StationInput } from '@shijiryoku/geotech';
import type { Choice } from '../tables/column';
import { withValue } from '../tables/paths';
import type { Values } from '../tables/read-rows';

// To the engine, a fill without φ is solidified ground and has no check at its top. An empty cell must not
// drop a check, so tables say it in a word.

export const FILL_ANGLE = 'replacement.frictionAngle';
export const SOLIDIFIED: Choice = {
  value: 'solidified',
  label: { ja: '改良体', en: 'Solidified' },
  aliases: ['固化'],
};

export function withSolidifiedWord(input: StationInput): StationInput {
  return input.replacement && isSolidified(input) ? withValue(input, FILL_ANGLE, SOLIDIFIED.value) : input;
}

/** Takes φ away where the table says so, and otherwise keeps it present, if empty, for the engine to ask for. */
export function settleFillAngle(before: StationInput, after: StationInput, values: Values): StationInput {
  if (values[FILL_ANGLE] === SOLIDIFIED.value) return withValue(after, FILL_ANGLE, null);
  if (!isSolidified(after)) return after;
  const isNewFill =
    before.replacement?.unitWeight === undefined && after.replacement?.unitWeight !== undefined;
  return isNewFill || (values[FILL_ANGLE] === null && after.replacement)
    ? withValue(after, FILL_ANGLE, '')
    : after;
}
