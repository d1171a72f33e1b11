import { isSolidified } from '../../foundation/fill-terms';
import { sizeOf } from '../../foundation/footing-loads';
import type { Site } from '../../foundation/site';
import { type Soil, SOIL_LABELS } from '../../ground/fields';
import { readSoil } from '../../ground/soil-values';
import type { ValuesOf } from '../../input/fields';
import { type LoadCase, termOf } from '../../loads/fields';
import type { StepDetails } from '../../steps/arithmetic';
import {
  add,
  constant,
  div,
  type Expression,
  mul,
  over,
  PI,
  pow,
  sub,
  type Variable,
} from '../../steps/expression';
import { type Notice, notice } from '../../text/notice';
import type { CheckOutcome } from '../check';
import { judged, type OptionalCheck, type Stand, supportOf, valueNeeded } from '../optional-check';
import { EDGE_PRESSURE, EDGE_PRESSURE_FIELDS } from './fields';
import { basePressure } from './pressure-plane';

export interface EdgePressureOutcome extends CheckOutcome {
  /** Under a two-way load, the highest and the lowest corner. */
  toe: number;
  heel: number;
}

/** The upper limits of 道示, kN/m². */
const USUAL_LIMITS: Partial<Record<Soil, number>> = { gravel: 700, sand: 400, clay: 200 };

const LIFTS: StepDetails = {
  note: {
    ja: '合力が核の外にあり、底面の一部が浮く',
    en: 'the resultant is outside the kern, so part of the base lifts',
  },
};
const SOLVED: StepDetails = {
  note: {
    ja: '引張のない平面分布を数値計算で求めた値',
    en: 'solved numerically for a plane of pressure without tension',
  },
};

function extremes({ site, loads, sheet }: Stand): [peak: Variable, least: Variable] {
  const { vertical, width, length, across, along } = loads;
  const { shape } = site.input.footing;
  const area = shape === 'circle' ? over(mul(PI, pow(width, 2)), 4) : length ? mul(width, length) : width;
  const mean = div(vertical, area);
  const tilt = add(
    div(mul(shape === 'circle' ? 8 : 6, sizeOf(across)), width),
    ...(length && along ? [div(mul(6, sizeOf(along)), length)] : []),
  );
  if (tilt.value <= 1) {
    return [
      sheet.derive(EDGE_PRESSURE.peakPressure, mul(mean, add(1, tilt))),
      sheet.derive(EDGE_PRESSURE.leastPressure, mul(mean, sub(1, tilt))),
    ];
  }
  const triangle = (side: Variable, offset: Variable, other: Variable | null): Expression =>
    div(mul(2, vertical), mul(3, ...(other ? [other] : []), sub(over(side, 2), sizeOf(offset))));
  const solved = (): Expression => {
    const base = {
      shape,
      width: width.value,
      length: length?.value,
      vertical: vertical.value,
      eccentricity: across.value,
      eccentricityAlongLength: along?.value,
    };
    return mul(
      sheet.derive(EDGE_PRESSURE.peakFactor, constant(basePressure(base).peak / mean.value), SOLVED),
      mean,
    );
  };
  const peak = (): Expression => {
    if (!length || !along) return shape === 'circle' ? solved() : triangle(width, across, length);
    return across.value === 0 ? triangle(length, along, width) : solved();
  };
  return [
    sheet.derive(EDGE_PRESSURE.peakPressure, peak()),
    sheet.derive(EDGE_PRESSURE.leastPressure, constant(0), LIFTS),
  ];
}

/** Null where there is none to hold the pressure against. */
function limitOf(stand: Stand, options: ValuesOf<typeof EDGE_PRESSURE_FIELDS>): number | null {
  const { site, loads, sheet } = stand;
  const { source, isFill, takesEntered } = supportOf(stand);
  const isLong = termOf(loads.loadCase.type) === 'long';
  const entered = takesEntered ? options[isLong ? 'limit' : 'shortTermLimit'] : undefined;
  if (entered !== undefined) return sheet.given(EDGE_PRESSURE.pressureLimit, entered).value;
  if (!isLong) return null;

  const granular = isSolidified(site.input) ? undefined : (source.material.soil ?? 'gravel');
  const soil = isFill ? granular : takesEntered ? source.material.soil : readSoil(site, source);
  const usual = soil && USUAL_LIMITS[soil];
  if (soil && usual) {
    const { ja, en } = SOIL_LABELS[soil];
    const note = { ja: `${ja}の標準値`, en: `the usual value for ${en.toLowerCase()}` };
    return sheet.given(EDGE_PRESSURE.pressureLimit, usual, { note, subject: source.material.name }).value;
  }
  if (!takesEntered) return null;
  throw valueNeeded(site, 'checks.edgePressure.limit', {
    ja: '標準値があるのは礫質土、砂質土、粘性土だけです。上限を入力するか、基礎底面の土質を選んでください。',
    en: 'Only gravel, sand and clay have a usual one. Enter a limit, or choose the class of what the base stands on.',
  });
}

function run(stand: Stand, options: ValuesOf<typeof EDGE_PRESSURE_FIELDS>): EdgePressureOutcome {
  const [peak, least] = extremes(stand);
  const [toe, heel] = stand.loads.eccentricity < 0 ? [least, peak] : [peak, least];
  return { ...judged(stand.sheet, peak.value, limitOf(stand, options)), toe: toe.value, heel: heel.value };
}

function notices(
  _site: Site,
  _thickness: number,
  outcomes: [LoadCase, EdgePressureOutcome][] | null,
): Notice[] {
  if (!outcomes?.some(([{ type }, { ok }]) => ok === null && termOf(type) === 'long')) return [];
  return [
    notice(
      'no-pressure-limit',
      '現地盤の土質には最大地盤反力度の上限の標準値がないため、判定していない。上限は、計算の種類を直接基礎とすれば入力できる。',
      'The bare ground is of a class without a usual limit, so its edge pressure gets no verdict. Calculate it as a footing to enter one.',
    ),
  ];
}

export const edgePressureCheck = {
  name: 'edgePressure',
  label: { ja: '最大地盤反力度', en: 'Edge pressure' },
  title: { ja: '最大地盤反力度の照査', en: 'Check of the edge pressure' },
  symbols: { acting: 'qmax', allowable: 'qlim', unit: 'kN/m²' },
  headlines: [EDGE_PRESSURE.peakPressure.id, EDGE_PRESSURE.leastPressure.id],
  fields: EDGE_PRESSURE_FIELDS,
  quantities: EDGE_PRESSURE,
  run,
  unjudged: (term) => (term === 'short' ? 'harmless' : 'unproven'),
  notices,
} as const satisfies OptionalCheck<typeof EDGE_PRESSURE_FIELDS, EdgePressureOutcome>;
