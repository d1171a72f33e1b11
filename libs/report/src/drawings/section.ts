import {
  type Calculation,
  GroundColumn,
  isSolidified,
  type Language,
  loadCaseLabel,
  type LoadCaseResult,
  takesLoadsPerMetre,
  kindOf,
} from '@shijiryoku/geotech';
import { derived, figure } from '../markup/elements';
import { type Content, type Markup } from '../markup/markup';
import { depthDimension, type Span, widthDimension } from './dimensions';
import {
  depthToY,
  DRAWING_WIDTH,
  type Frame,
  governingLayerDepth,
  groundLayers,
  labelsBottom,
  sideNotes,
  waterTable,
} from './ground-view';
import { hatched } from './hatch';
import { arrow, type Box, CONCRETE, fitText, line, OUTLINE, part, rectangle, svg, text } from './svg';
import { wallSection } from './wall/wall-section';

const TEXT = {
  title: { ja: '断面図', en: 'Section' },
  units: { ja: '単位: m', en: 'Lengths in m' },
};

const [LEFT, RIGHT, TOP] = [108, 520, 92];
const CENTRE = (LEFT + RIGHT) / 2;
const TALLEST = 330;
const ROW = 17;

interface Scene {
  frame: Frame;
  calculation: Calculation;
  /** The governing load case is the one drawn. */
  load: LoadCaseResult | undefined;
}

/** One scale for both directions, chosen to show the structure and the ground that bears it, down to a layer that governs. */
function frameFor({ input, result }: Calculation): Frame {
  const lowest = governingLayerDepth(result) ?? result.embedment + (result.thickness ?? 0);
  const widest = result.constructionWidth ?? result.width;
  const below =
    input.kind === 'pile' ? Math.max(4 * widest, lowest * 0.15) : Math.max(0.45 * widest, lowest * 0.2);
  const scale = Math.min((RIGHT - LEFT) / (widest * 1.3), TALLEST / (lowest + below));
  const depth = Math.min(new GroundColumn(input.ground).bottom, Math.max(lowest + below, 170 / scale));
  return { left: LEFT, right: RIGHT, top: TOP, bottom: TOP + depth * scale, scale, depth };
}

function boxOf(frame: Frame, width: number, top: number, bottom: number, offset = 0): Box {
  const [middle, half] = [CENTRE + offset * frame.scale, (width * frame.scale) / 2];
  return {
    left: middle - half,
    right: middle + half,
    top: depthToY(frame, top),
    bottom: depthToY(frame, bottom),
  };
}

function spanOf({ left, right }: Box, from: number, label: string, name?: string): Span {
  return { left, right, from, label, part: name };
}

/** The toe is on the left, so a positive eccentricity moves the loaded width that way. */
function loadedOffset({ calculation: { result }, load }: Scene): number {
  const unloaded = result.width - (load?.untreated?.width ?? result.width);
  return (-Math.sign(load?.eccentricity ?? 0) * unloaded) / 2;
}

function fill(scene: Scene): { drawn: Content; spans: Span[] } {
  const { frame, calculation, load } = scene;
  const { input, result } = calculation;
  const { thickness, constructionWidth, embedment } = result;
  if (input.kind !== 'replacement' || !thickness || !constructionWidth || !load?.base || !load.untreated) {
    return { drawn: null, spans: [] };
  }
  const body = boxOf(frame, constructionWidth, embedment, embedment + thickness);
  const upper = boxOf(frame, load.untreated.width, embedment, embedment, loadedOffset(scene));
  const lower = boxOf(
    frame,
    load.base.width,
    embedment + thickness,
    embedment + thickness,
    loadedOffset(scene),
  );
  const spread = { width: 1.3, dash: '6 3' };
  return {
    drawn: [
      hatched(body, isSolidified(input) ? 'solidified' : 'crushed'),
      rectangle(body, 'none', OUTLINE),
      part('spread', [
        line(upper.left, upper.top, lower.left, lower.top, spread),
        line(upper.right, upper.top, lower.right, lower.top, spread),
      ]),
      line(lower.left, lower.top, lower.right, lower.top, { width: 3 }),
    ],
    spans: [
      spanOf(
        lower,
        lower.top,
        `Bz = ${derived(load.base.width)} (λ = ${figure(input.replacement.spreadAngle, 0)}°)`,
        'spread',
      ),
      spanOf(body, body.bottom, `W = ${derived(constructionWidth)}`),
    ],
  };
}

/** Only the base's width and level are input, so the slab's thickness is a token one. */
function structure(scene: Scene): { drawn: Content; spans: Span[]; loadLevel: number } {
  const { frame, calculation, load } = scene;
  const { input, result } = calculation;
  const body = boxOf(frame, result.width, 0, result.embedment);
  const widthLabel = `${kindOf(input).symbols.width} = ${figure(result.width)}`;
  if (input.kind === 'pile') {
    return {
      drawn: rectangle(body, CONCRETE, OUTLINE),
      spans: [spanOf(body, body.top, widthLabel, 'width')],
      loadLevel: TOP,
    };
  }
  const slab = { ...body, top: body.bottom - 12 };
  const loadedWidth = load?.untreated?.width ?? result.width;
  const loaded = boxOf(frame, loadedWidth, 0, result.embedment, loadedOffset(scene));
  const isNarrowed = loadedWidth < result.width;
  return {
    drawn: [
      input.footing.backfill && hatched(body, 'fill'),
      rectangle(slab, CONCRETE, OUTLINE),
      line(loaded.left, body.bottom, loaded.right, body.bottom, { width: 3 }),
    ],
    spans: [
      spanOf(slab, slab.top, widthLabel, 'width'),
      ...(isNarrowed ? [spanOf(loaded, body.bottom, `Be = ${derived(loadedWidth)}`)] : []),
    ],
    loadLevel: body.bottom,
  };
}

function loadArrows(
  { frame, calculation: { input }, load }: Scene,
  level: number,
  language: Language,
): Content {
  if (!load || load.vertical === null) return null;
  const unit = takesLoadsPerMetre(input) ? 'kN/m' : 'kN';
  const x = CENTRE - load.eccentricity * frame.scale;
  const offCentre = load.eccentricity !== 0 && `e = ${derived(load.eccentricity)}`;
  const [tail, head] = load.horizontal > 0 ? [x + 44, x + 2] : [x + 2, x + 44];
  return [
    text(2, 10, fitText(loadCaseLabel(load)[language], LEFT)),
    part('vertical', [
      arrow(x, 20, x, level),
      text(x, 10, `V = ${derived(load.vertical)} ${unit}`, 'middle'),
    ]),
    offCentre && part('eccentricity', text(x - 7, 31, offCentre, 'end')),
    load.horizontal !== 0 &&
      part('horizontal', [
        arrow(tail, 31, head, 31),
        text(x + 49, 31, `H = ${figure(load.horizontal)} ${unit}`),
      ]),
  ];
}

function dimensionRows(spans: Span[], firstY: number): Markup[] {
  const labelX = Math.max(...spans.map(({ right }) => right));
  return spans.map((span, row) => widthDimension(span, firstY + row * ROW, labelX));
}

/** The section to scale: layers, water table, footing or pile, loads, fill and spread lines. */
export function section(calculation: Calculation, language: Language): Markup {
  const { input, result } = calculation;
  const wall = wallSection(calculation, result.governing?.loadCase ?? 0, language);
  if (wall) return wall;
  const frame = frameFor(calculation);
  const scene = { frame, calculation, load: result.loadCases[result.governing?.loadCase ?? 0] };
  const [replaced, built, water] = [fill(scene), structure(scene), waterTable(frame, input.ground)];
  const { embedment, thickness } = result;
  const depths = [
    embedment > 0
      ? depthDimension(
          frame,
          0,
          embedment,
          `${kindOf(input).symbols.embedment} = ${figure(embedment)}`,
          'embedment',
        )
      : null,
    thickness
      ? depthDimension(frame, embedment, embedment + thickness, `Z = ${figure(thickness)}`, 'thickness')
      : null,
  ].filter((dimension) => dimension !== null);
  const bottom = labelsBottom(frame, input.ground);
  // The width labels run under the layer labels, so they start below the last of those.
  const height = bottom + (replaced.spans.length + 1) * ROW;

  return svg(DRAWING_WIDTH, height, TEXT.title[language], [
    groundLayers(frame, input.ground, language),
    depths.map(({ drawn }) => drawn),
    replaced.drawn,
    water.drawn,
    built.drawn,
    dimensionRows(built.spans, TOP - 8 - built.spans.length * ROW),
    dimensionRows(replaced.spans, bottom + ROW - 3),
    loadArrows(scene, built.loadLevel, language),
    sideNotes(frame, [...depths.map(({ note }) => note), ...water.notes], bottom),
    text(2, height - 8, TEXT.units[language]),
  ]);
}
