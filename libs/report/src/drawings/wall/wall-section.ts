import {
  type Calculation,
  fixed,
  type Ground,
  GroundColumn,
  isSolidified,
  type Language,
  loadCaseLabel,
  type Point,
  type WallResult,
  type WallSketch,
} from '@shijiryoku/geotech';
import { derived, figure } from '../../markup/elements';
import { type Content, type Markup, markup } from '../../markup/markup';
import { depthDimension, type Span, widthDimension } from '../dimensions';
import {
  DRAWING_WIDTH,
  governingLayerDepth,
  groundLayers,
  labelsBottom,
  LINE_HEIGHT,
  sideNotes,
  waterTable,
} from '../ground-view';
import { hatched } from '../hatch';
import { fitText, line, OUTLINE, pointingAt, rectangle, svg, text } from '../svg';
import { backfill, body, faultMarks, numberPoints, type WallShape } from './body';
import {
  forces,
  guardrail,
  type Loaded,
  reaction,
  RESULTANT,
  surcharges,
  THRUST,
  water,
  wedge,
} from './loads';
import { baseSpans, dimension } from './measures';
import { type View, viewOf } from './view';

const TEXT = {
  title: { ja: '擁壁の断面図', en: 'Section of the wall' },
  units: { ja: '単位: m, kN/m²', en: 'In m and kN/m²' },
  backfill: { ja: '裏込め土', en: 'Backfill' },
  floats: { ja: '浮き上がる', en: 'The wall floats' },
  overturns: { ja: '合力が底面の外', en: 'Resultant off the base' },
};

const ROW = 17;
const KEY = { left: 545, width: 155 };

/** What stands around a draft's wall, as far as the draft gives it. */
export interface Surroundings {
  embedment?: number;
  ground?: Ground;
}

interface Setting extends Surroundings {
  embedment: number;
  thickness?: number;
  spans?: Span[];
}

/** A long wedge or slope is cut off, or the wall would shrink to nothing. */
function pointsToShow({ outline, dimensions = [] }: WallShape, further: Point[]): Point[] {
  const [width, height] = [Math.max(...outline.map(([x]) => x)), Math.max(...outline.map(([, y]) => y))];
  const wanted = [...further, ...dimensions.filter(({ name }) => name === 'rise').map(({ to }) => to)];
  const end = Math.min(width + 1.2 * height, Math.max(width + height / 2, ...wanted.map(([x]) => x)));
  return [...outline, [end, 0]];
}

/** Puts the ground under `content`, and the depths and widths around it. */
function framed(view: View, setting: Setting, content: Content, language: Language): Markup {
  const { embedment, thickness, ground, spans = [] } = setting;
  const depth = Math.min(view.frame.depth, ground ? new GroundColumn(ground).bottom : Infinity);
  const frame = { ...view.frame, depth, bottom: view.frame.top + depth * view.frame.scale };
  const bottom = Math.max(view.frame.bottom, ground ? labelsBottom(frame, ground) : 0);
  const depths = [
    { top: 0, size: embedment, symbol: 'Df', part: 'embedment', path: 'footing.embedment' },
    { top: embedment, size: thickness, symbol: 'Z', part: 'thickness', path: 'replacement.thickness' },
  ].flatMap(({ top, size, symbol, part, path }) =>
    size ? { path, ...depthDimension(frame, top, top + size, `${symbol} = ${figure(size)}`, part) } : [],
  );
  const table = ground && waterTable(frame, ground);
  const notes = [...depths.map(({ note, path }) => ({ ...note, path })), ...(table?.notes ?? [])];
  const labelX = Math.max(...spans.map(({ right }) => right));
  view.labels.avoid([
    [frame.left, frame.top],
    [view.place([0, 0])[0], frame.top],
  ]);
  const height = bottom + (spans.length + 1) * ROW - 6;
  return svg(DRAWING_WIDTH, height, TEXT.title[language], [
    ground
      ? groundLayers(frame, ground, language)
      : embedment > 0 && line(frame.left, frame.top, frame.right, frame.top, { width: 1.6 }),
    depths.map(({ drawn, path }) => pointingAt(path, drawn)),
    content,
    table?.drawn,
    spans.map((span, row) => widthDimension(span, bottom + (row + 1) * ROW - 3, labelX)),
    view.labels.draw(),
    sideNotes(frame, notes, bottom),
    text(2, height - 8, TEXT.units[language]),
  ]);
}

function keyLines({ wall, loads, earthPressure }: Loaded, name: string, language: Language): Content[] {
  const { backfill: soil } = wall;
  const lines: ([text: string, colour?: string, path?: string] | false)[] = [
    [name],
    [`${TEXT.backfill[language]} ${soil.name}`, undefined, 'wall.backfill'],
    [`γ=${figure(soil.unitWeight, 0)} φ=${figure(soil.frictionAngle, 0)}°`, undefined, 'wall.backfill'],
    loads.kh > 0 && [`kh = ${derived(loads.kh)}`],
    [`P = ${fixed(earthPressure.thrust, 2)} kN/m`, THRUST],
    [`ΣV = ${fixed(loads.vertical, 2)} kN/m`, RESULTANT],
    [`ΣH = ${fixed(loads.horizontal, 2)} kN/m`, RESULTANT],
    loads.eccentricity !== null && [`e = ${fixed(loads.eccentricity, 3)} m`, RESULTANT],
    loads.state !== 'stands' && [TEXT[loads.state][language], '#a4161a'],
  ];
  return lines
    .filter((entry) => entry !== false)
    .map(([content, colour = 'inherit', path], row) => {
      const written = text(KEY.left, 10 + row * (LINE_HEIGHT + 1), fitText(content, KEY.width));
      const weight = row === 0 ? 'bold' : 'normal';
      return pointingAt(path, markup`<g fill="${colour}" font-weight="${weight}">${written}</g>`);
    });
}

/** The replacement's lower corners: it is centred on the base. */
function fillCorners({ result }: Calculation, { width }: WallResult): [Point, Point] | null {
  const { thickness, constructionWidth } = result;
  if (!thickness || !constructionWidth) return null;
  return [
    [(width - constructionWidth) / 2, -thickness],
    [(width + constructionWidth) / 2, -thickness],
  ];
}

/** Its top, unless that lies so deep that the wall would shrink past reading. */
function governingLayer({ result }: Calculation, { height }: WallResult): Point[] {
  const underBase = (governingLayerDepth(result) ?? Infinity) - result.embedment;
  return underBase <= 1.5 * height ? [[0, -underBase]] : [];
}

function fill(
  view: View,
  calculation: Calculation,
  index: number,
  corners: [Point, Point],
): [Content, Span[]] {
  const { input, result } = calculation;
  const [[left, bottom], [right]] = [view.place(corners[0]), view.place(corners[1])];
  const box = { left, right, bottom, top: view.place([0, 0])[1] };
  const { untreated, base, eccentricity = 0 } = result.loadCases[index] ?? {};
  const spans = [{ left, right, from: bottom, label: `W = ${derived(corners[1][0] - corners[0][0])}` }];
  const drawn = [
    hatched(box, isSolidified(input) ? 'solidified' : 'crushed'),
    rectangle(box, 'none', OUTLINE),
  ];
  if (!untreated || !base) return [drawn, spans];
  const middle = (result.width - Math.sign(eccentricity) * (result.width - untreated.width)) / 2;
  const edge = (width: number, side: number): number => view.place([middle + (side * width) / 2, 0])[0];
  const spread = [-1, 1].map((side) =>
    line(edge(untreated.width, side), box.top, edge(base.width, side), bottom, { width: 1, dash: '6 3' }),
  );
  const [from, to] = [edge(base.width, -1), edge(base.width, 1)];
  return [
    [drawn, spread, line(from, bottom, to, bottom, { width: 3 })],
    [{ left: from, right: to, from: bottom, label: `Bz = ${derived(base.width)}` }, ...spans],
  ];
}

/** A wall under one load case, to scale and dimensioned. Null for a result without a wall. */
export function wallSection(calculation: Calculation, index: number, language: Language): Markup | null {
  const { input, result } = calculation;
  const { wall, embedment } = result;
  const loadCase = result.loadCases[index];
  if (!wall || !loadCase?.wall || !loadCase.earthPressure) return null;
  const { earthPressure } = loadCase;
  const loaded = { wall, loads: loadCase.wall, earthPressure, path: `loadCases.${index}.wall` };
  const key = keyLines(loaded, loadCaseLabel(loadCase)[language], language);
  const corners = fillCorners(calculation, wall);
  // Every load case shares one view, so that the wall stands still as they are switched.
  const slips = result.loadCases.flatMap((each) => each.earthPressure?.polygon ?? []);
  const heights = result.loadCases
    .flatMap((each) => each.wall?.forces ?? [])
    .map(({ y }): Point => [0, Math.max(0, Math.min(y ?? 0, 2 * wall.height + 1))]);
  const view = viewOf({
    points: [
      ...pointsToShow(wall, slips),
      ...(corners ?? []),
      ...heights,
      ...governingLayer(calculation, wall),
    ],
    surface: wall.surface,
    groundLevel: embedment,
    keyHeight: 10 * (LINE_HEIGHT + 1),
  });
  const [replaced, spans] = corners ? fill(view, calculation, index, corners) : [null, []];
  dimension(view, wall.dimensions, language);
  forces(view, loaded);
  const content = [backfill(view, wall, embedment), wedge(view, loaded), replaced, reaction(view, loaded)];
  surcharges(view, loaded);
  water(view, loaded);
  if ('wall' in input && input.wall?.outline) numberPoints(view, input.wall.outline, language);
  const setting = {
    embedment,
    thickness: result.thickness ?? 0,
    ground: input.ground,
    spans: [...baseSpans(view, wall.dimensions, language), ...spans],
  };
  return framed(view, setting, [content, body(view, wall), guardrail(view, loaded), key], language);
}

/** As much of a draft's wall as there is, with marks where it is impossible. Null without an outline. */
export function wallSketch(sketch: WallSketch, around: Surroundings, language: Language): Markup | null {
  const { outline, faults, dimensions = [], face } = sketch;
  if (!outline?.length) return null;
  const shape = { ...sketch, outline };
  const isTyped = dimensions.some(({ path }) => path?.startsWith('wall.section'));
  const marked = faults.flatMap(({ points, segments }) => [...points, ...segments.flat()]);
  const { embedment: entered = 0 } = around;
  const embedment = Number.isFinite(entered) && entered > 0 ? Math.min(entered, 3 * (sketch.height ?? 0)) : 0;
  const view = viewOf({
    points: [...pointsToShow(shape, []), ...marked, ...(face ? [] : (sketch.surface ?? []))],
    surface: face && sketch.surface,
    groundLevel: embedment,
    keyHeight: 0,
  });
  const isMeasurable = isTyped || faults.length === 0 || sketch.back !== undefined;
  if (isMeasurable) dimension(view, dimensions, language);
  const content = [backfill(view, shape, embedment), body(view, shape), faultMarks(view, faults, language)];
  if (!isTyped) numberPoints(view, outline, language);
  const setting = {
    // An embedment too deep to draw is left out, so that no wrong figure stands for it.
    ...(embedment === entered ? { embedment, ground: around.ground } : { embedment: 0 }),
    spans: isMeasurable ? baseSpans(view, dimensions, language) : [],
  };
  return framed(view, setting, content, language);
}
