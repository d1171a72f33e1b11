import { changesBetween, type Revision, type StationSheet } from '@shijiryoku/contracts';

// These follow from the figures that remain, and would bury them.
const WORKING = new Set(['steps', 'search', 'pileCurve', 'comparison']);

function inputsOf({ input, station, comparison }: StationSheet): object {
  return { station: { ...station, includeComparison: Boolean(comparison) }, ...input };
}

function figuresOf({ result }: StationSheet): unknown {
  const figures = { ...result, notices: Object.fromEntries(result.notices.map(({ code }) => [code, true])) };
  return JSON.parse(JSON.stringify(figures, (key, value: unknown) => (WORKING.has(key) ? undefined : value)));
}

export function changesSince(
  before: StationSheet,
  after: StationSheet,
): Pick<NonNullable<Revision['previous']>, 'inputChanges' | 'resultChanges'> {
  return {
    inputChanges: changesBetween(inputsOf(before), inputsOf(after)),
    resultChanges: changesBetween(figuresOf(before), figuresOf(after)),
  };
}
