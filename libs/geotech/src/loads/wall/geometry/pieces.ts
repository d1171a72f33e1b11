import { at } from '../../../math/at';
import { edgesOf, type Point, type Segment, xAt } from '../../../math/polygon';
import { tidy } from './dimension';

/** A rectangle, or a triangle with a level base: what a reviewer can weigh by hand. */
export interface Piece {
  shape: 'rectangle' | 'triangle';
  /** Counter-clockwise; a rectangle's start at its lower left. */
  points: Point[];
  width: number;
  bottom: number;
  top: number;
}

interface Trapezoid {
  left: Segment;
  right: Segment;
  bottom: number;
  top: number;
}

const NOISE = 1e-8;

/** Puts `item` into a list that is sorted by `key`, after its equals. For a handful, `sort` takes several times as long. */
function insert<T>(sorted: T[], item: T, key: (item: T) => number): void {
  let place = sorted.length;
  for (; place > 0 && key(sorted[place - 1] as T) > key(item); place--)
    sorted[place] = sorted[place - 1] as T;
  sorted[place] = item;
}

/** Level cuts through every corner, undone where neither side bends. */
function trapezoidsOf(polygon: Point[], cut: number): Trapezoid[] {
  const edges = edgesOf(polygon);
  const levels = [cut];
  for (const point of polygon) if (!levels.includes(point[1])) insert(levels, point[1], Number);
  const trapezoids: Trapezoid[] = [];
  for (let band = 1; band < levels.length; band++) {
    const [bottom, top] = [at(levels, band - 1), at(levels, band)];
    const middle = (bottom + top) / 2;
    const sides: Segment[] = [];
    for (const edge of edges)
      if (edge[0][1] < middle !== edge[1][1] < middle) insert(sides, edge, (side) => xAt(side, middle));
    for (let side = 1; side < sides.length; side += 2) {
      const [left, right] = [at(sides, side - 1), at(sides, side)];
      const below = trapezoids.find(
        (open) => open.top === bottom && open.left === left && open.right === right,
      );
      if (below && bottom !== cut) below.top = top;
      else trapezoids.push({ left, right, bottom, top });
    }
  }
  return trapezoids;
}

function split({ left, right, bottom, top }: Trapezoid, thinnest: number): Piece[] {
  const [a, b, c, d] = [xAt(left, bottom), xAt(right, bottom), xAt(right, top), xAt(left, top)];
  if (Math.max(b - a, c - d) <= thinnest) return [];
  const low = (x: number): Point => tidy([x, bottom]);
  const high = (x: number): Point => tidy([x, top]);
  const piece = (width: number, ...points: Point[]): Piece[] =>
    width > NOISE
      ? [{ shape: points.length === 4 ? 'rectangle' : 'triangle', points, width, bottom, top }]
      : [];
  const standing = (from: number, to: number, apex: number): Piece[] =>
    piece(to - from, low(from), low(to), high(apex));
  const hanging = (from: number, to: number, apex: number): Piece[] =>
    piece(to - from, low(apex), high(to), high(from));

  const [from, to] = [Math.max(a, d), Math.min(b, c)];
  if (to - from <= NOISE) return [...standing(a, b, d), ...hanging(d, c, b)];
  return [
    ...(a < d ? standing(a, d, d) : hanging(d, a, a)),
    ...piece(to - from, low(from), low(to), high(to), high(from)),
    ...(c < b ? standing(c, b, c) : hanging(b, c, b)),
  ];
}

/** Cuts a polygon into pieces, none of which crosses the level `cut`. Slivers up to `thinnest` are left out. */
export function piecesOf(polygon: Point[], cut = 0, thinnest = NOISE): Piece[] {
  const parts: Piece[] = [];
  for (const trapezoid of trapezoidsOf(polygon, cut)) parts.push(...split(trapezoid, thinnest));
  const pieces: Piece[] = [];
  for (const piece of parts) {
    const carries = (lower: Piece): boolean =>
      lower.shape === 'rectangle' &&
      lower.top === piece.bottom &&
      at(lower.points, 0)[0] === at(piece.points, 0)[0] &&
      at(lower.points, 1)[0] === at(piece.points, 1)[0];
    const lower = piece.shape === 'rectangle' && piece.bottom !== cut ? pieces.find(carries) : undefined;
    if (lower)
      Object.assign(lower, {
        top: piece.top,
        points: [...lower.points.slice(0, 2), ...piece.points.slice(2)],
      });
    else pieces.push(piece);
  }
  return pieces;
}
