import { at } from '../../../math/at';
import type { Point } from '../../../math/polygon';
import type { StepDetails } from '../../../steps/arithmetic';
import {
  add,
  atan,
  constant,
  cos,
  div,
  type Expression,
  mul,
  sin,
  sub,
  tan,
  type Variable,
} from '../../../steps/expression';
import { inputValue, type Worksheet } from '../../../steps/worksheet';
import { measured } from '../fields/figure';
import { WALL } from '../fields/quantities';
import type { EarthPressure } from './earth-pressure';
import { auxiliaryAngleOf, seismicWallFrictionOf, thrustOf } from './formulas';
import { wallFrictionLimit, type Wedge, type WedgeProblem } from './trial-wedge';
import { wedgeWeight } from './weight-steps';

const note = (ja: string, en: string): StepDetails => ({ note: { ja, en } });
const LARGEST = note('P が最大となる角度', 'the angle at which P is largest');
const ENTERED = note('入力値', 'as entered');
const HELD = note('のり面が急なため、φ を限度とする', 'the slope is steep, so φ is the limit');
const PAST_A_SHOULDER = note(
  'のり肩とすべり面上端の中点までの傾き',
  "to the point midway between the shoulder and the slip's end",
);

/** What the wedge's lines take from the wall and the load case. */
export interface WedgeGivens {
  width: number;
  faceHeight: Variable;
  faceAngle: Variable;
  /** Null without seismic earth pressure. */
  seismicCoefficient: Variable | null;
  isFrictionEntered: boolean;
}

/** δ on the body's own back: ⅔φ, or φ/2 with seismic earth pressure. */
export function concreteFriction(frictionAngle: number, isSeismic: boolean): Expression {
  const friction = inputValue('\\phi', frictionAngle, 0, true);
  return isSeismic ? div(friction, 2) : mul(div(2, 3), friction);
}

function virtualBackFriction(
  sheet: Worksheet,
  problem: WedgeProblem,
  wedge: Wedge,
  friction: Variable,
  seismic: Variable | null,
): Variable {
  const [reach, rise] = wedge.slopePoint;
  const top = measured('h', at(problem.surface, 0)[1]);
  const [u, y] = wedge.segment > 1 ? ['u_m', 'y_m'] : ['u_e', 'y_e'];
  const slope = sheet.derive(
    WALL.assumedSlope,
    wedge.slope === 0 ? constant(0) : atan(div(sub(measured(y, rise), top), measured(u, reach))),
    wedge.segment > 1 ? PAST_A_SHOULDER : undefined,
  );
  const limit = wallFrictionLimit(problem, wedge.slope);
  if (limit !== null) return sheet.derive(WALL.wallFriction, constant(limit), HELD);
  if (!seismic) return sheet.derive(WALL.wallFriction, slope);
  const auxiliary = sheet.derive(
    WALL.frictionAuxiliary,
    auxiliaryAngleOf<Expression>(sheet, friction, slope, seismic),
  );
  return sheet.derive(
    WALL.wallFriction,
    seismicWallFrictionOf<Expression>(sheet, friction, slope, seismic, auxiliary),
  );
}

/** The lines of one wedge. Its figures come from them, and not from the scan that found it. */
export function thrustSteps(
  sheet: Worksheet,
  problem: WedgeProblem,
  wedge: Wedge,
  { width, faceHeight, faceAngle: face, seismicCoefficient, isFrictionEntered }: WedgeGivens,
): EarthPressure {
  const friction = inputValue('\\phi', problem.frictionAngle, 0, true);
  const seismic = seismicCoefficient && sheet.derive(WALL.seismicAngle, atan(seismicCoefficient));
  const slip = sheet.derive(WALL.slipAngle, constant(wedge.slipAngle), LARGEST);
  const weight = wedgeWeight(sheet, problem, wedge, slip);
  const wallFriction =
    problem.wallFriction === null
      ? virtualBackFriction(sheet, problem, wedge, friction, seismic)
      : isFrictionEntered
        ? sheet.given(WALL.wallFriction, problem.wallFriction, ENTERED)
        : sheet.derive(WALL.wallFriction, concreteFriction(problem.frictionAngle, seismic !== null));

  const angles = { slip, friction, face, wallFriction, seismic };
  const thrust = sheet.derive(WALL.thrust, thrustOf<Expression>(sheet, weight, angles));
  const horizontal = sheet.derive(WALL.thrustHorizontal, mul(thrust, cos(add(face, wallFriction))));
  const vertical = sheet.derive(WALL.thrustVertical, mul(thrust, sin(add(face, wallFriction))));
  const y = sheet.derive(WALL.thrustY, div(faceHeight, 3));
  const base = inputValue('B', width, 2);
  const x = sheet.derive(WALL.thrustX, face.value === 0 ? base : sub(base, mul(y, tan(face))));
  return {
    thrust: thrust.value,
    slipAngle: slip.value,
    vertical: vertical.value,
    horizontal: horizontal.value,
    x: x.value,
    y: y.value,
    wallFriction: wallFriction.value,
    seismicAngle: seismic?.value ?? 0,
    weight: weight.value,
    polygon: wedge.polygon.map(([u, level]): Point => [u + width, level]),
    trials: [],
    curve: [],
    steps: sheet.steps,
  };
}
