import { newSheet } from '../ground/context';
import { GroundColumn } from '../ground/ground-column';
import { safetyFactorOf } from '../loads/entered-loads';
import { LOAD } from '../loads/quantities';
import { measured } from '../loads/wall/fields/figure';
import type { LoadedCase, WallCaseResult } from '../loads/wall/wall-result';
import { roundTo } from '../math/decimal';
import { standardSafetyFactor } from '../methods';
import type { StepDetails } from '../steps/arithmetic';
import { constant, type Expression, mul, sub } from '../steps/expression';
import { inputValue } from '../steps/worksheet';
import { effectiveWidthOf, type FootingLoads, footingLoads, sizeOf } from './footing-loads';
import { FOOTING } from './quantities';
import type { Site } from './site';

const PER_METRE: StepDetails = { unit: 'kN/m' };

/** In a case with water, the water table stands at the front level, and at least at the base. */
function raisedWater(
  { input: { ground }, embedment }: Site,
  { water }: WallCaseResult,
): GroundColumn | undefined {
  if (!water) return undefined;
  const waterDepth = Math.max(0, roundTo(embedment - water.front, 9));
  return waterDepth < (ground.waterDepth ?? Infinity)
    ? new GroundColumn({ ...ground, waterDepth })
    : undefined;
}

/** A wall's resultant as the load on its base. */
export function wallFootingLoads(site: Site, onWall: LoadedCase, recording: boolean): FootingLoads {
  const { loadCase, wall } = onWall;
  const sheet = newSheet(site, recording);
  const width = sheet.given(FOOTING.width, site.width);
  const embedment = sheet.given(FOOTING.embedment, site.embedment);
  const vertical = sheet.derive(LOAD.vertical, constant(wall.vertical), PER_METRE);
  const horizontal = sheet.derive(LOAD.horizontal, constant(wall.horizontal), PER_METRE);
  const across =
    wall.eccentricity === null
      ? inputValue(LOAD.eccentricity.symbol, 0, 3)
      : sheet.derive({ ...LOAD.eccentricity, precision: 3 }, constant(wall.eccentricity));
  const safetyFactor = safetyFactorOf(
    sheet,
    loadCase,
    standardSafetyFactor(site.input.method, loadCase.type),
  );
  const effectiveWidth =
    wall.state === 'stands'
      ? effectiveWidthOf(site, sheet, width, across)
      : inputValue(FOOTING.effectiveWidth.symbol, 0, 3);
  return {
    loadCase: {
      ...loadCase,
      vertical: wall.vertical,
      horizontal: wall.horizontal,
      eccentricity: across.value,
    },
    vertical,
    eccentricity: across.value,
    safetyFactor,
    steps: sheet.steps,
    width,
    length: null,
    embedment,
    unit: 'kN/m',
    horizontal,
    across,
    along: null,
    effectiveWidth,
    effectiveLength: null,
    verticalPerMetre: vertical,
    horizontalPerMetre: sizeOf(horizontal),
    onWall,
    raisedColumn: raisedWater(site, wall),
  };
}

/** The loads of each case on the base, entered or from the wall. */
export function loadsOnBase(site: Site, recording: boolean): FootingLoads[] {
  return site.wall
    ? site.wall.cases.map((onWall) => wallFootingLoads(site, onWall, recording))
    : site.input.loadCases.map((loadCase) => footingLoads(site, loadCase, recording));
}

/** False under a wall that floats, or whose resultant leaves the base: nothing is then left to bear on. */
export function bears({ onWall }: FootingLoads): boolean {
  return !onWall || onWall.wall.state === 'stands';
}

/** The site as the bearing checks of one load case see it. */
export function bearingSite<S extends Site>(site: S, { raisedColumn: column }: FootingLoads): S {
  return column && column !== site.column ? { ...site, column } : site;
}

/** What a wall's backfill weighs on the ground behind the heel, beyond what lay there before. */
export function backfillLoad({ wall, embedment }: Site): Expression | null {
  if (!wall) return null;
  const { surface, backfill } = wall.weighed.result;
  const highest = Math.max(...surface.map(([, y]) => y));
  if (highest <= embedment) return null;
  const height = sub(measured('y_{max}', highest), inputValue('D_f', embedment, 2));
  return mul(inputValue('\\gamma', backfill.unitWeight, 1), height);
}
