import { div, mul, sub, sumOf, type Variable } from '../../../steps/expression';
import type { Quantity } from '../../../steps/quantity';
import type { Step, WithSteps } from '../../../steps/step';
import { inputValue } from '../../../steps/worksheet';
import { LOAD } from '../../quantities';
import { measured, wallSheet } from '../fields/figure';
import { WALL } from '../fields/quantities';
import type { Action, Component, WallForceKind } from './actions';

/** One row of the table of forces. An arm is null where the force has no such component. */
export interface WallForce {
  kind: WallForceKind;
  /** Users' text, or empty. */
  name: string;
  vertical: number;
  x: number | null;
  horizontal: number;
  y: number | null;
  /** V·x and H·y, about the toe. */
  resistingMoment: number;
  overturningMoment: number;
  /** The force, its arm and its moment: the vertical ones first. */
  steps: Step[];
}

export interface Resultant {
  forces: WallForce[];
  vertical: number;
  horizontal: number;
  resistingMoment: number;
  overturningMoment: number;
  /** d, from the toe; null, like `eccentricity`, for a wall that floats. */
  distance: number | null;
  eccentricity: number | null;
  /** Only a wall that `stands` has its resultant on the base. */
  state: 'stands' | 'floats' | 'overturns';
  steps: Step[];
}

/** Less than this, in kN/m, is no weight on the base. */
const LEAST_WEIGHT = 0.001;
const PER_METRE = { unit: 'kN/m' };

function rowOf(action: Action, index: number, withSteps: WithSteps): WallForce {
  const { kind, name = '' } = action;
  const sheet = wallSheet(withSteps);
  const lines = (
    component: Component | undefined,
    [force, arm, moment]: [Quantity, Quantity, Quantity],
  ): [force: number, arm: number | null, moment: number] => {
    if (!component) return [0, null, 0];
    const size = sheet.derive(force, component[0], { index });
    const lever = sheet.derive(arm, component[1], { index });
    return [size.value, lever.value, sheet.derive(moment, mul(size, lever), { index }).value];
  };
  const [vertical, x, resistingMoment] = lines(action.vertical, [
    WALL.forceVertical,
    WALL.forceX,
    WALL.forceResisting,
  ]);
  const [horizontal, y, overturningMoment] = lines(action.horizontal, [
    WALL.forceHorizontal,
    WALL.forceY,
    WALL.forceOverturning,
  ]);
  return { kind, name, vertical, x, horizontal, y, resistingMoment, overturningMoment, steps: sheet.steps };
}

/** V = ΣVi, H = ΣHi, d = (ΣVi·xi − ΣHi·yi)/V and e = B/2 − d. Less than `leastWidth` is no width to bear on. */
export function resultantOf(
  actions: Action[],
  width: number,
  leastWidth: number,
  withSteps: WithSteps,
): Resultant {
  const forces = actions.map((action, index) => rowOf(action, index + 1, withSteps));
  const sheet = wallSheet(withSteps);
  const total = (alias: string, value: (force: WallForce) => number): ReturnType<typeof sumOf> =>
    sumOf(
      `\\textstyle\\sum ${alias}`,
      forces.filter((force) => value(force) !== 0).map((force): Variable => measured(alias, value(force), 2)),
    );
  const vertical = sheet.derive(
    LOAD.vertical,
    total('V_i', (force) => force.vertical),
    PER_METRE,
  );
  const horizontal = sheet.derive(
    LOAD.horizontal,
    total('H_i', (force) => force.horizontal),
    PER_METRE,
  );
  const resisting = sheet.derive(
    WALL.resistingMoment,
    total('V_i x_i', (force) => force.resistingMoment),
  );
  const overturning = sheet.derive(
    WALL.overturningMoment,
    total('H_i y_i', (force) => force.overturningMoment),
  );

  const floats = vertical.value < LEAST_WEIGHT;
  const distance = floats
    ? null
    : sheet.derive(WALL.resultantDistance, div(sub(resisting, overturning), vertical));
  const eccentricity =
    distance && sheet.derive(LOAD.eccentricity, sub(div(inputValue('B', width, 2), 2), distance));
  const isOnBase = eccentricity && width - 2 * Math.abs(eccentricity.value) >= leastWidth;
  return {
    forces,
    vertical: vertical.value,
    horizontal: horizontal.value,
    resistingMoment: resisting.value,
    overturningMoment: overturning.value,
    distance: distance?.value ?? null,
    eccentricity: eccentricity?.value ?? null,
    state: floats ? 'floats' : isOnBase ? 'stands' : 'overturns',
    steps: sheet.steps,
  };
}
