import {
  type CalculationResult,
  type Ground,
  GroundColumn,
  type Language,
  type Layer,
  SOIL_LABELS,
  type Stratum,
} from '@shijiryoku/geotech';
import { figure } from '../markup/elements';
import { type Markup, markup } from '../markup/markup';
import { hatched } from './hatch';
import {
  type Box,
  fitText,
  line,
  part,
  path,
  pointingAt,
  rectangle,
  spreadApart,
  text,
  textWidth,
} from './svg';

export const DRAWING_WIDTH = 700;
export const LINE_HEIGHT = 13;
export const FINE = { colour: '#555', width: 0.5 };

export const WATER = '#0b5cad';
const LEADER = 22;

/** Where the ground lies in a drawing, and how many units a metre takes. */
export interface Frame extends Box {
  scale: number;
  /** The depth at the bottom edge, m. */
  depth: number;
}

export function depthToY(frame: Frame, depth: number): number {
  return frame.top + depth * frame.scale;
}

/** The top of the deeper layer whose check governs, which a section should show. */
export function governingLayerDepth({ governing, loadCases }: CalculationResult): number | undefined {
  if (governing?.check !== 'deeperLayers') return undefined;
  return loadCases[governing.loadCase]?.checks?.deeperLayers?.depth ?? undefined;
}

export function belowGround(depth: number): string {
  return `${depth === 0 ? '±' : '−'}${figure(depth)}`;
}

export function layerName(layer: Pick<Layer, 'name' | 'soil'>, index: number, language: Language): string {
  if (layer.name) return layer.name;
  if (layer.soil) return SOIL_LABELS[layer.soil][language];
  return language === 'ja' ? `第${index + 1}層` : `Layer ${index + 1}`;
}

function strengthOf({ frictionAngle, cohesion, nValue }: Layer): string {
  return [
    frictionAngle !== undefined && `φ=${figure(frictionAngle, 0)}°`,
    cohesion !== undefined && `c=${figure(cohesion, 0)}`,
    nValue !== undefined && (frictionAngle ?? cohesion) === undefined && `N=${figure(nValue, 0)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** How far down the labels reach: past the ground, where there are more layers than fit beside it. */
export function labelsBottom(frame: Frame, ground: Ground): number {
  return Math.max(
    frame.bottom,
    frame.top + new GroundColumn(ground).cut(0, frame.depth).length * LINE_HEIGHT,
  );
}

function layerLabels(frame: Frame, strata: Stratum[], bottom: number, language: Language): Markup[] {
  const roomy = strata.length * 2.2 * LINE_HEIGHT <= bottom - frame.top;
  const gap = roomy ? 2.2 * LINE_HEIGHT : LINE_HEIGHT;
  const middles = strata.map(({ top, bottom }) => depthToY(frame, (top + bottom) / 2));
  const places = spreadApart(middles, gap, frame.top + gap / 2, bottom - gap / 2);
  const x = frame.right + LEADER + 3;
  const room = DRAWING_WIDTH - x;
  return strata.map(({ material, index }, position) => {
    const [middle, y] = [middles[position] ?? 0, places[position] ?? 0];
    const [name, strength] = [`${index + 1} ${layerName(material, index, language)}`, strengthOf(material)];
    const leader = path(markup`M${frame.right - 6} ${middle}h9L${x - 7} ${y}h4`, FINE);
    if (roomy && strength) {
      const half = LINE_HEIGHT / 2;
      return markup`${leader}${text(x, y - half, fitText(name, room))}${text(x, y + half, fitText(strength, room))}`;
    }
    const shortName = fitText(name, Math.max(room / 3, room - textWidth(` ${strength}`)));
    return markup`${leader}${text(x, y, fitText(`${shortName} ${strength}`, room))}`;
  });
}

/** The hatched layers down to the frame's depth, each labelled on the right. */
export function groundLayers(frame: Frame, ground: Ground, language: Language): Markup {
  const strata = new GroundColumn(ground).cut(0, frame.depth);
  const bands = strata.map(({ material, top, bottom }) => {
    const box = { ...frame, top: depthToY(frame, top), bottom: depthToY(frame, bottom) };
    return markup`${hatched(box, material.soil ?? 'unknown')}${line(box.left, box.top, box.right, box.top, { width: 0.7 })}`;
  });
  return markup`${bands}${rectangle(frame, 'none', FINE)}${line(frame.left, frame.top, frame.right, frame.top, { width: 1.6 })}${layerLabels(frame, strata, labelsBottom(frame, ground), language)}`;
}

/** A remark on the left of the ground, tied to a depth. */
export interface SideNote {
  depth: number;
  label: string;
  /** How far from the ground its leader ends. */
  inset?: number;
  part?: string;
  /** The input that it shows. */
  path?: string;
}

/** A water level between two x, with its symbol. */
export function waterLevel(from: number, to: number, y: number, symbolX: number): Markup {
  const level = line(from, y, to, y, { colour: WATER, width: 1.1, dash: '9 3 2 3' });
  return markup`${level}${path(markup`M${symbolX} ${y}l-5-8h10z`, { colour: WATER }, '#fff')}`;
}

export function waterTable(
  frame: Frame,
  { waterDepth }: Ground,
): { drawn: Markup | null; notes: SideNote[] } {
  if (waterDepth === null || waterDepth > frame.depth) return { drawn: null, notes: [] };
  return {
    drawn: waterLevel(frame.left, frame.right, depthToY(frame, waterDepth), frame.left + 14),
    notes: [{ depth: waterDepth, label: `WL ${belowGround(waterDepth)}` }],
  };
}

export function sideNotes(frame: Frame, notes: SideNote[], bottom: number): Markup[] {
  const sorted = [...notes].sort((a, b) => a.depth - b.depth);
  const levels = sorted.map(({ depth }) => depthToY(frame, depth));
  const places = spreadApart(levels, LINE_HEIGHT, frame.top - LINE_HEIGHT, bottom);
  const x = frame.left - 30;
  return sorted.map(({ label, inset = 0, part: name, path: field }, index) => {
    const [level, y] = [levels[index] ?? 0, places[index] ?? 0];
    return markup`${path(markup`M${frame.left - inset} ${level}H${x + 14}L${x + 3} ${y}`, FINE)}${pointingAt(field, part(name, text(x, y, label, 'end')))}`;
  });
}
