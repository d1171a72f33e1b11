import { roundTo } from '../../../math/decimal';
import type { Point } from '../../../math/polygon';

/** A dimension line of the drawing. */
export interface WallDimension {
  /** A dimension of the section or the terrain, or `width`. */
  name: string;
  /** The field that sets it, such as `wall.section.heel`; null for one that follows from others. */
  path: string | null;
  /** A `batter` is the n of 1 : n, and `from` and `to` are the ends of its face. */
  kind: 'horizontal' | 'vertical' | 'batter';
  value: number;
  from: Point;
  to: Point;
}

export type DimensionLine = [kind: WallDimension['kind'], from: Point, to: Point];

/** A shape made from dimensions, and where each of them is measured. */
export interface TypedShape<Name extends string> {
  points: Point[];
  lines: Partial<Record<Name, DimensionLine>>;
}

/** Without the binary noise of sums and products, so that a typed shape equals its points as typed by hand. */
export function tidy(point: Point): Point {
  return [roundTo(point[0], 9), roundTo(point[1], 9)];
}

export function dimensionsOf<Name extends string>(
  owner: string,
  names: readonly Name[],
  values: Partial<Record<Name, number>>,
  lines: TypedShape<Name>['lines'],
): WallDimension[] {
  const dimensions: WallDimension[] = [];
  for (const name of names) {
    const line = lines[name];
    if (!line) continue;
    const value = values[name] ?? 0;
    dimensions.push({
      name,
      path: `${owner}.${name}`,
      kind: line[0],
      value,
      from: tidy(line[1]),
      to: tidy(line[2]),
    });
  }
  return dimensions;
}
