import { BASE, TOP, UNTREATED } from '../../checks/bearing/bearing-check';
import { checkTop, shownUntreated } from '../../checks/bearing/levels';
import { checkBase } from '../../checks/bearing/spread';
import { notCheckedIn } from '../../checks/not-checked';
import { OPTIONAL_RECORDS, runChecks } from '../../checks/run-checks';
import { isSolidified } from '../../foundation/fill-terms';
import type { FootingLoads } from '../../foundation/footing-loads';
import { FILL, FOOTING } from '../../foundation/quantities';
import {
  type Context,
  type FilledSite,
  type Site,
  siteOf,
  spreadOut,
  spreadsBothWays,
} from '../../foundation/site';
import { bears, loadsOnBase } from '../../foundation/wall-footing';
import { newSheet } from '../../ground/context';
import { div, type Expression, mul } from '../../steps/expression';
import { type CheckPlan, judge } from '../check-list';
import { emptyResult, loadCaseResult } from '../empty-result';
import { fillMaterialNotices, foundationNotices } from '../footing/notices';
import type { CalculationResult, LoadCaseResult } from '../result';
import { loadedContext } from '../wall';
import type { ReplacementInput } from './input';
import { replacementNotices } from './notices';
import { capacityGain, scanThicknesses, searchRecord } from './thickness-search';

/** A solidified body has no `top` check; it must be as strong as Fs·V/Be. */
function strengthNeeded(site: Site, loads: FootingLoads): Partial<LoadCaseResult> {
  if (!loads.verticalPerMetre) return {};
  const sheet = newSheet(site, true);
  const { value } = sheet.derive(
    FILL.requiredStrength,
    mul(loads.safetyFactor, div(loads.verticalPerMetre, loads.effectiveWidth)),
  );
  return { requiredStrength: value, steps: [...loads.steps, ...sheet.steps] };
}

/** With no thickness found, `top` is still worth knowing; with none needed, there is no fill to check. */
function checkFill(site: FilledSite, loads: FootingLoads, thickness: number | null): Partial<LoadCaseResult> {
  if (thickness === 0 || !bears(loads)) return {};
  const typed = loads.loadCase.factors;
  const upper = isSolidified(site.input)
    ? strengthNeeded(site, loads)
    : { top: checkTop(site, loads, { recording: true, typed: typed?.top }) };
  if (thickness === null) return upper;
  return { ...upper, base: checkBase(site, loads, thickness, { recording: true, typed: typed?.base }) };
}

function construction(site: FilledSite, thickness: number | null): Partial<CalculationResult> {
  if (thickness === null) return {};
  const sheet = newSheet(site, true);
  const { footing, replacement } = site.input;
  const width = sheet.given(FOOTING.width, site.width);
  const [depth, angle] = [
    sheet.given(FILL.thickness, thickness),
    sheet.given(FILL.spreadAngle, replacement.spreadAngle),
  ];
  const constructionWidth = sheet.derive(
    FILL.constructionWidth,
    spreadOut<Expression>(sheet, width, depth, angle),
  ).value;
  if (!spreadsBothWays(site.input) || footing.shape === 'circle')
    return { constructionWidth, steps: sheet.steps };
  const length = sheet.given(FOOTING.length, footing.length ?? site.width);
  const constructionLength = sheet.derive(
    FILL.constructionLength,
    spreadOut<Expression>(sheet, length, depth, angle),
  ).value;
  return { constructionWidth, constructionLength, steps: sheet.steps };
}

export const REPLACEMENT_CHECKS: CheckPlan = {
  checks: [UNTREATED, TOP, BASE, ...OPTIONAL_RECORDS],
  isInformative: (name, thickness) => name === (thickness ? 'untreated' : 'top'),
};

export function calculateReplacement(given: Context<ReplacementInput>): CalculationResult {
  const context = loadedContext(given);
  const { input } = context;
  const site = siteOf(context, input.footing);
  const loads = loadsOnBase(site, true);
  const cases = loads.map((load) => ({ load, untreated: shownUntreated(site, load) }));
  const scan = scanThicknesses(
    site,
    loads,
    cases.every(({ untreated }) => untreated?.ok),
  );
  const thickness = input.replacement.thickness ?? scan.requiredThickness;

  const loadCases = cases.map(({ load, untreated }): LoadCaseResult => ({
    ...loadCaseResult(load),
    untreated,
    ...checkFill(site, load, thickness),
    checks: runChecks(site, load, thickness ?? 0),
    ...(bears(load) && capacityGain(site, load)),
  }));
  const result: CalculationResult = {
    ...emptyResult(site, site.width, site.embedment),
    ...judge(REPLACEMENT_CHECKS, loadCases, thickness),
    ...(thickness === null && { ok: false }),
    notChecked: notCheckedIn(input, loadCases),
    ...construction(site, thickness),
    requiredThickness: scan.requiredThickness,
    thickness,
    loadCases,
    search: searchRecord(site, scan),
  };
  return {
    ...result,
    notices: [
      ...fillMaterialNotices(site),
      ...replacementNotices(site, result),
      ...foundationNotices(site, loads, result),
    ],
  };
}
