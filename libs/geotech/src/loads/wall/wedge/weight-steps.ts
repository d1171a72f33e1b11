import { at } from '../../../math/at';
import { edgesOf, partBelow, type Point } from '../../../math/polygon';
import type { StepDetails } from '../../../steps/arithmetic';
import {
  add,
  cos,
  div,
  type Expression,
  mul,
  sin,
  sub,
  sumOf,
  type Variable,
} from '../../../steps/expression';
import { inputValue, type Worksheet } from '../../../steps/worksheet';
import { measured } from '../fields/figure';
import { WALL } from '../fields/quantities';
import { loadedLength, type Wedge, type WedgeProblem } from './trial-wedge';

const ON_THE_SEGMENT: StepDetails = {
  note: {
    ja: '点 (u, y) を通る勾配 m の地表面まで。u はかかとからの距離',
    en: 'to the surface of gradient m through (u, y), with u counted from the heel',
  },
};
const BY_COORDINATES: StepDetails = { note: { ja: '座標法', en: 'from the coordinates of its corners' } };

function slipLength(
  { surface }: WedgeProblem,
  { segment }: Wedge,
  slip: Variable,
): [Expression, StepDetails?] {
  const [from, to] = [at(surface, segment - 1), at(surface, segment)];
  const height = measured('y', from[1]);
  if (to[1] === from[1]) return [div(height, sin(slip))];
  const gradient = measured('m', (to[1] - from[1]) / (to[0] - from[0]));
  const intercept = from[0] === 0 ? height : sub(height, mul(gradient, measured('u', from[0])));
  return [div(intercept, sub(sin(slip), mul(gradient, cos(slip)))), ON_THE_SEGMENT];
}

/** The edges at the heel add nothing, so a triangle takes one term. */
function areaOf(polygon: Point[]): Expression {
  const terms = edgesOf(polygon)
    .filter((edge) => edge.every(([u, y]) => u !== 0 || y !== 0))
    .map(([from, to]) => {
      const product = (a: Point, b: Point): Expression => mul(measured('u', a[0]), measured('y', b[1]));
      return to[0] === 0 ? product(from, to) : sub(product(from, to), product(to, from));
    });
  return div(sumOf('\\textstyle\\sum (u_i y_{i+1} - u_{i+1} y_i)', terms), 2);
}

/** W, from the slip line on. */
export function wedgeWeight(sheet: Worksheet, problem: WedgeProblem, wedge: Wedge, slip: Variable): Variable {
  const length = sheet.derive(WALL.slipLength, ...slipLength(problem, wedge, slip));
  sheet.derive(WALL.slipReach, mul(length, cos(slip)));
  sheet.derive(WALL.slipRise, mul(length, sin(slip)));

  const area = sheet.derive(WALL.wedgeArea, areaOf(wedge.polygon), BY_COORDINATES);
  const moist = inputValue('\\gamma', problem.unitWeight, 1);
  let soil = mul(moist, area);
  if (wedge.submergedArea > 0) {
    const wet = sheet.derive(WALL.submergedWedgeArea, areaOf(partBelow(wedge.polygon, problem.waterLevel)));
    const submerged = sub(
      inputValue('\\gamma_{sat}', problem.saturatedUnitWeight, 1),
      inputValue('\\Delta\\gamma', problem.buoyancy, 1),
    );
    soil = add(mul(moist, sub(area, wet)), mul(submerged, wet));
  }
  const loads = problem.strips
    .filter((strip) => loadedLength(strip, wedge) > 0)
    .map((strip) => mul(inputValue('q', strip.pressure, 1), measured('b', loadedLength(strip, wedge))));
  if (!loads[0]) return sheet.derive(WALL.wedgeWeight, soil);
  const surcharge = loads.length > 1 ? sumOf('\\textstyle\\sum q_i b_i', loads) : loads[0];
  return sheet.derive(WALL.wedgeWeight, add(soil, sheet.derive(WALL.wedgeSurcharge, surcharge)));
}
