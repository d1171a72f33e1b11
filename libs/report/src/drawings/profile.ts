import { type Ground, GroundColumn, type Language } from '@shijiryoku/geotech';
import type { Markup } from '../markup/markup';
import {
  belowGround,
  depthToY,
  DRAWING_WIDTH,
  type Frame,
  groundLayers,
  LINE_HEIGHT,
  sideNotes,
  waterTable,
} from './ground-view';
import { line, svg } from './svg';

const TITLE = { ja: '地層構成図', en: 'Soil section' };
const TOP = 22;

export interface Level {
  depth: number;
  label: string;
}

/** The whole profile with the depth of each boundary, and any levels of the structure across it. */
export function profile(ground: Ground, language: Language, levels: Level[] = [], leastHeight = 320): Markup {
  const column = new GroundColumn(ground);
  const height = Math.max(leastHeight, (column.strata.length + levels.length + 2) * LINE_HEIGHT);
  const scale = height / column.bottom;
  const frame: Frame = { left: 190, right: 420, top: TOP, bottom: TOP + height, scale, depth: column.bottom };
  const water = waterTable(frame, ground);
  const boundaries = column.strata.map(({ bottom }) => ({ depth: bottom, label: belowGround(bottom) }));
  const marked = levels.map(({ depth, label }) => ({ depth, label: `${label} ${belowGround(depth)}` }));
  return svg(DRAWING_WIDTH, frame.bottom + 10, TITLE[language], [
    groundLayers(frame, ground, language),
    water.drawn,
    levels.map(({ depth }) => {
      const y = depthToY(frame, depth);
      return line(frame.left, y, frame.right, y, { width: 1.6, dash: '5 3' });
    }),
    sideNotes(
      frame,
      [{ depth: 0, label: 'GL ±0.00 m' }, ...boundaries, ...marked, ...water.notes],
      frame.bottom,
    ),
  ]);
}
