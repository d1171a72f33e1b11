import { InputError } from '../../input/field-error';
import type { Describe } from '../../input/field-labels';
import { mul, type Variable } from '../../steps/expression';
import { inputValue, type Worksheet } from '../../steps/worksheet';
import { inBoth } from '../../text/text';
import type { WallCase, WallWater } from './fields/case-fields';
import { seismicCoefficientOf, STANDARD_SEISMIC_COEFFICIENTS, ZONE_FACTORS } from './fields/earthquake';
import { wallSheet } from './fields/figure';
import { WALL } from './fields/quantities';
import type { Wall } from './fields/wall-fields';
import { EARTHQUAKE_LABELS } from './fields/words';
import { appliedAction, massAction, surchargeActions, thrustAction, waterActions } from './forces/actions';
import { resultantOf } from './forces/resultant';
import type { WallGeometry } from './geometry/wall-geometry';
import type { WallCaseLoads } from './wall-result';
import { type CaseAtHand, caseFaults } from './wedge/case-faults';
import { thrustCurve, trialsAround } from './wedge/earth-pressure';
import { governingWedge } from './wedge/governing-wedge';
import { thrustSteps } from './wedge/thrust-steps';
import { type PlacedSurcharge, placeSurcharge, wedgeProblemOf } from './wedge/wedge-problem';
import { ridingMass, type WeighedWall } from './weighed-wall';

/** A load case's wall fields, and what the rest of the input adds to them. */
export interface CaseOnWall {
  loads: WallCase;
  index: number;
  buoyancy: number;
  describe: Describe;
}

export function caseAtHand(
  geometry: WallGeometry,
  backfill: Wall['backfill'],
  { loads, index, buoyancy, describe }: CaseOnWall,
): CaseAtHand & { surcharges: PlacedSurcharge[] } {
  const surcharges = (loads.surcharges ?? [])
    .map((surcharge) => placeSurcharge(geometry, surcharge))
    .filter((placed) => placed !== null);
  const problem = wedgeProblemOf(geometry, backfill, loads, surcharges, buoyancy);
  const label = (): ReturnType<Describe> => describe(`loadCases.${index}`);
  return { geometry, backfill, loads, surcharges, problem, path: `loadCases.${index}.wall`, label };
}

function seismicCoefficient(sheet: Worksheet, loads: WallCase): Variable | null {
  if (!loads.earthquake) return loads.kh ? sheet.given(WALL.seismicCoefficient, loads.kh) : null;
  const { level, zone, groundType } = loads.earthquake;
  const names = [
    EARTHQUAKE_LABELS.level[level],
    EARTHQUAKE_LABELS.zone[zone],
    EARTHQUAKE_LABELS.groundType[groundType],
  ];
  return sheet.derive(
    { ...WALL.seismicCoefficient, precision: 3 },
    mul(
      inputValue('c_z', ZONE_FACTORS[zone], 2),
      inputValue('k_{h0}', STANDARD_SEISMIC_COEFFICIENTS[level][groundType], 2),
    ),
    { note: inBoth((language) => names.map((name) => name[language]).join(language === 'ja' ? '、' : ', ')) },
  );
}

function wholeWater(water: WallWater): Required<WallWater> {
  const { back = 0, front = 0, backPressure = true, frontPressure = true, uplift = true } = water;
  return { back, front, backPressure, frontPressure, uplift };
}

/** Throws an InputError where the load case leaves no wedge. */
export function caseLoads(wall: WeighedWall, loadCase: CaseOnWall, leastWidth: number): WallCaseLoads {
  const { geometry, result, faceHeight, faceAngle, withSteps } = wall;
  const { width, face } = geometry;
  const given = caseAtHand(geometry, wall.input.backfill, loadCase);
  const faults = caseFaults(given);
  if (faults.length > 0) throw new InputError(faults.map(({ error }) => error));
  const { loads, problem, surcharges } = given;

  const sheet = wallSheet(withSteps);
  const kh = seismicCoefficient(sheet, loads);
  const wedge = governingWedge(problem);
  const earthPressure = thrustSteps(sheet, problem, wedge, {
    width,
    faceHeight,
    faceAngle,
    seismicCoefficient: problem.seismicAngle > 0 ? kh : null,
    isFrictionEntered: loads.wallFriction !== undefined,
  });
  if (withSteps) {
    earthPressure.trials = trialsAround(problem, wedge);
    earthPressure.curve = thrustCurve(problem, wedge);
  }

  const water = loads.water ? wholeWater(loads.water) : null;
  const isSoaked =
    water &&
    problem.saturatedUnitWeight !== problem.unitWeight &&
    result.soil?.parts.some(({ points }) => points.some(([, y]) => y < water.back));
  const wetSoil = isSoaked ? ridingMass(geometry, result.backfill, water.back, withSteps) : null;
  const soil = wetSoil ?? result.soil;
  const actions = [
    massAction('body', result.body, kh),
    ...(soil ? [massAction('soil', soil, kh)] : []),
    ...surchargeActions(surcharges, face.top[0]),
    thrustAction(earthPressure),
    ...(water ? waterActions(water, width) : []),
    ...(loads.forces ?? []).map((force) => appliedAction(geometry, force)),
  ];
  const resultant = resultantOf(actions, width, leastWidth, withSteps);
  return {
    earthPressure,
    wall: { kh: seismicCoefficientOf(loads), surcharges, water, wetSoil, ...resultant },
  };
}
