import { at } from '../../../math/at';
import type { Point } from '../../../math/polygon';
import { add, div, type Expression, mul, sumOf, type Variable } from '../../../steps/expression';
import type { Quantity } from '../../../steps/quantity';
import type { Step, WithSteps } from '../../../steps/step';
import { inputValue } from '../../../steps/worksheet';
import { measured, wallSheet } from '../fields/figure';
import { WALL } from '../fields/quantities';
import type { Piece } from '../geometry/pieces';

export interface MassPart {
  shape: Piece['shape'];
  points: Point[];
  width: number;
  height: number;
  area: number;
  unitWeight: number;
  weight: number;
  /** The centroid. */
  x: number;
  y: number;
  /** Its weight, x and y, in that order. */
  steps: Step[];
}

/** The body, or the soil that rides on it, weighed by parts. */
export interface Mass {
  parts: MassPart[];
  area: number;
  weight: number;
  x: number;
  y: number;
  /** Its weight, x and y, in that order. */
  steps: Step[];
}

type Lines = [weight: Quantity, x: Quantity, y: Quantity];

export interface MassQuantities {
  part: Lines;
  whole: Lines;
}

export const BODY: MassQuantities = {
  part: [WALL.bodyPartWeight, WALL.bodyPartX, WALL.bodyPartY],
  whole: [WALL.bodyWeight, WALL.bodyX, WALL.bodyY],
};
export const RIDING_SOIL: MassQuantities = {
  part: [WALL.soilPartWeight, WALL.soilPartX, WALL.soilPartY],
  whole: [WALL.soilWeight, WALL.soilX, WALL.soilY],
};

function centroid({ shape, points }: Piece, axis: 0 | 1): Expression {
  const corner = (index: number, name: number): Variable =>
    measured(`${axis === 0 ? 'x' : 'y'}_${name}`, at(points, index)[axis]);
  return shape === 'rectangle'
    ? div(add(corner(0, 1), corner(2, 2)), 2)
    : div(add(corner(0, 1), corner(1, 2), corner(2, 3)), 3);
}

function weigh(
  piece: Piece,
  unitWeight: number,
  lines: Lines,
  index: number,
  withSteps: WithSteps,
): MassPart {
  const sheet = wallSheet(withSteps);
  const { shape, points, width } = piece;
  const height = piece.top - piece.bottom;
  const box = mul(measured('b', width), measured('h', height));
  const area = shape === 'rectangle' ? box : div(box, 2);
  const weight = sheet.derive(lines[0], mul(area, inputValue('\\gamma', unitWeight, 1)), { index }).value;
  const x = sheet.derive(lines[1], centroid(piece, 0), { index }).value;
  const y = sheet.derive(lines[2], centroid(piece, 1), { index }).value;
  return { shape, points, width, height, area: area.value, unitWeight, weight, x, y, steps: sheet.steps };
}

export function massOf(
  pieces: Piece[],
  unitWeightOf: (piece: Piece) => number,
  { part, whole }: MassQuantities,
  withSteps: WithSteps,
): Mass {
  const parts = pieces.map((piece, index) => weigh(piece, unitWeightOf(piece), part, index + 1, withSteps));
  const sheet = wallSheet(withSteps);
  const weightOf = ({ weight }: MassPart): Variable => measured('W_i', weight, 2);
  const weight = sheet.derive(whole[0], sumOf('\\textstyle\\sum W_i', parts.map(weightOf)));
  const centre = (axis: 'x' | 'y'): Expression => {
    const moments = parts.map((each) => mul(weightOf(each), measured(axis, each[axis])));
    return div(sumOf(`\\textstyle\\sum W_i ${axis}_i`, moments), weight);
  };
  return {
    parts,
    area: parts.reduce((sum, { area }) => sum + area, 0),
    weight: weight.value,
    x: sheet.derive(whole[1], centre('x')).value,
    y: sheet.derive(whole[2], centre('y')).value,
    steps: sheet.steps,
  };
}
