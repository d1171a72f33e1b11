import type { FootingLoads } from '../foundation/footing-loads';
import type { FilledSite, FoundationInput, Site } from '../foundation/site';
import { bears } from '../foundation/wall-footing';
import { newSheet } from '../ground/context';
import type { Findings } from '../input/findings';
import { type LoadCase, type LoadType, termOf } from '../loads/fields';
import { at } from '../math/at';
import type { Notice } from '../text/notice';
import type { CheckOutcome, CheckRecord } from './check';
import { type CheckKey, type CheckResults, OPTIONAL_CHECKS } from './index';
import type { LoadedFooting } from './optional-check';

function switchedOn({ checks }: FoundationInput): [(typeof OPTIONAL_CHECKS)[number], object][] {
  const switched: ReturnType<typeof switchedOn> = [];
  for (const check of OPTIONAL_CHECKS) {
    const options = checks?.[check.name];
    if (options) switched.push([check, options]);
  }
  return switched;
}

/** The input with the checks that a wall always has. */
export function withStabilityChecks<Input extends Pick<FoundationInput, 'checks'>>(input: Input): Input {
  const stability = OPTIONAL_CHECKS.filter(({ isStability }) => isStability);
  const entries = stability.map(({ name }) => [name, input.checks?.[name] ?? {}] as const);
  return { ...input, checks: { ...input.checks, ...Object.fromEntries(entries) } };
}

function isLoaded(loads: FootingLoads): loads is LoadedFooting {
  return loads.vertical !== null;
}

export function crossCheckChecks(input: FoundationInput, trials: number, findings: Findings): void {
  for (const [check, options] of switchedOn(input)) check.crossCheck?.(input, options, trials, findings);
}

export const NO_CHECK_RESULTS = Object.fromEntries(
  OPTIONAL_CHECKS.map(({ name }) => [name, null]),
) as Readonly<CheckResults>;

/** One load case's switched-on checks, on a fill of `thickness` or with 0 on the ground. */
export function runChecks(site: Site, loads: FootingLoads, thickness: number): CheckResults {
  const results: Record<CheckKey, CheckOutcome | null> = { ...NO_CHECK_RESULTS };
  if (isLoaded(loads)) {
    for (const [check, options] of switchedOn(site.input)) {
      if (!check.isStability && !bears(loads)) continue;
      results[check.name] = check.run({ site, loads, thickness, sheet: newSheet(site, true) }, options);
    }
  }
  return results as CheckResults;
}

function passesAll(
  checks: ReturnType<typeof switchedOn>,
  site: Site,
  loads: FootingLoads,
  thickness: number,
): boolean {
  if (!isLoaded(loads)) return true;
  return checks.every(([check, options]) => {
    const ok = check.run({ site, loads, thickness, sheet: newSheet(site, false) }, options)?.ok;
    return ok === null ? check.unjudged?.(termOf(loads.loadCase.type)) !== 'unproven' : ok !== false;
  });
}

/** Whether a search may stop here: no switched-on check fails on the bare ground, or is left unproven. */
export function passesOnGround(site: Site, loads: FootingLoads): boolean {
  return passesAll(switchedOn(site.input), site, loads, 0);
}

/** The same on a fill, for the checks that its thickness does not change. */
export function passesOnAnyFill(site: FilledSite, loads: FootingLoads): boolean {
  const unchanging = switchedOn(site.input).filter(([check]) => !check.screen);
  return passesAll(unchanging, site, loads, site.input.replacement.search.to);
}

export interface Failure<Name = CheckKey> {
  check: Name;
  loadCase: number;
}

/** For one search: the first of the checks that depend on the thickness to fail at a step. */
export function screenThickness(
  site: FilledSite,
  loads: FootingLoads[],
): (thickness: number) => Failure | null {
  const screens = switchedOn(site.input).flatMap(([check, options]) =>
    loads.flatMap((load, loadCase) => {
      const passesAt = isLoaded(load) && check.screen?.(site, load, options);
      return passesAt ? [{ failure: { check: check.name, loadCase }, passesAt }] : [];
    }),
  );
  return (thickness) => screens.find(({ passesAt }) => !passesAt(thickness))?.failure ?? null;
}

export function optionalCheckNotices(
  site: Site,
  thickness: number,
  results: { checks?: CheckResults }[],
): Notice[] {
  return OPTIONAL_CHECKS.flatMap((check) => {
    const outcomes =
      site.input.checks?.[check.name] &&
      results.flatMap(({ checks }, index): [LoadCase, CheckOutcome][] => {
        const outcome = checks?.[check.name];
        return outcome ? [[at(site.input.loadCases, index), outcome]] : [];
      });
    return check.notices?.(site, thickness, outcomes ?? null) ?? [];
  });
}

/** The optional checks as entries of a load case's one list. A stored result may be older than they are. */
export const OPTIONAL_RECORDS = OPTIONAL_CHECKS.map(
  (check): CheckRecord<CheckKey, { type: LoadType; checks?: CheckResults }> => {
    const { name, label, title, symbols, headlines } = check;
    return {
      name,
      path: `checks.${name}`,
      label,
      title,
      symbols,
      headlines,
      read: ({ checks }) => checks?.[name] ?? null,
      isExcused: ({ type }) => check.unjudged?.(termOf(type)) === 'harmless',
    };
  },
);
