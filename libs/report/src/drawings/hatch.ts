import type { Soil } from '@shijiryoku/geotech';
import { type Markup, markup } from '../markup/markup';
import { type Box, path, rectangle } from './svg';

export type Texture = Soil | 'crushed' | 'solidified' | 'unknown';

interface Hatch {
  tint: string;
  /** A relative path, drawn at each point of a staggered grid. */
  mark: string;
  pitch: [across: number, down: number];
  weight: number;
}

const HATCHES: Record<Texture, Hatch> = {
  fill: { tint: '#f3ede4', mark: 'm-2 2l4-4', pitch: [14, 9], weight: 0.6 },
  clay: { tint: '#e9f0f5', mark: 'm-5 0h10', pitch: [20, 7], weight: 0.6 },
  sand: { tint: '#fcf7df', mark: 'm-.6 0h1.2', pitch: [12, 8], weight: 1.2 },
  gravel: { tint: '#f9ecd9', mark: 'm-2 0l1-1.7h2l1 1.7-1 1.7h-2z', pitch: [22, 12], weight: 0.6 },
  rock: { tint: '#e8e8ea', mark: 'm-3 0h6m-3-3v6', pitch: [20, 12], weight: 0.6 },
  crushed: { tint: '#ffffff', mark: 'm-2.5 2h5l-2.5-4z', pitch: [14, 9], weight: 0.7 },
  solidified: { tint: '#ffffff', mark: 'm-2.5-2.5l5 5m0-5l-5 5', pitch: [12, 8], weight: 0.6 },
  unknown: { tint: '#f6f6f6', mark: '', pitch: [1000, 1000], weight: 0 },
};

const MARGIN = 3;

/** The marks are drawn one by one: an SVG pattern needs a page-wide id and prints as a coarse bitmap. */
export function hatched(box: Box, texture: Texture): Markup {
  const { tint, mark, pitch, weight } = HATCHES[texture];
  const [across, down] = pitch;
  const rows = Math.floor((box.bottom - box.top - 2 * MARGIN) / down) + 1;
  const firstY = (box.top + box.bottom - (rows - 1) * down) / 2;
  let marks = '';
  for (let row = 0; row < rows; row++) {
    const y = (firstY + row * down).toFixed(1);
    for (let x = box.left + 6 + ((row % 2) * across) / 2; x < box.right - 5; x += across) {
      marks += `M${Math.round(x)} ${y}${mark}`;
    }
  }
  return markup`${rectangle(box, tint)}${marks && path(marks, { colour: '#777', width: weight })}`;
}
