import { type Calculation, fixed, GroundColumn, type Language } from '@shijiryoku/geotech';

/** Metres: x from the structure's centre, depth from the ground surface. */
export type Point = [x: number, depth: number];
export type DrawingLayer = 'GROUND' | 'WATER' | 'STRUCTURE' | 'REPLACEMENT' | 'SPREAD' | 'DIMENSION' | 'TEXT';

export type Shape =
  | { layer: DrawingLayer; points: Point[]; closed?: boolean }
  | { layer: DrawingLayer; at: Point; text: string };

export const TEXT_HEIGHT = 0.15;
const MARGIN = 2;
const TICK = 0.08;

function box(layer: DrawingLayer, width: number, top: number, bottom: number): Shape {
  return {
    layer,
    closed: true,
    points: [
      [-width / 2, top],
      [width / 2, top],
      [width / 2, bottom],
      [-width / 2, bottom],
    ],
  };
}

function dimension(symbol: string, from: Point, to: Point): Shape[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length === 0) return [];
  const tick = ([x, depth]: Point): Shape => ({
    layer: 'DIMENSION',
    points: [
      [x - TICK, depth + TICK],
      [x + TICK, depth - TICK],
    ],
  });
  const at: Point =
    from[1] === to[1]
      ? [-TEXT_HEIGHT * 2.5, from[1] - TICK]
      : [from[0] + TICK, (from[1] + to[1] + TEXT_HEIGHT) / 2];
  return [
    { layer: 'DIMENSION', points: [from, to] },
    tick(from),
    tick(to),
    { layer: 'DIMENSION', at, text: `${symbol}=${fixed(length * 1000, 0)}` },
  ];
}

function groundShapes({ input }: Calculation, half: number, lowest: number): Shape[] {
  const level = (layer: DrawingLayer, depth: number): Shape => ({
    layer,
    points: [
      [-half, depth],
      [half, depth],
    ],
  });
  const { strata, waterDepth } = new GroundColumn(input.ground);
  const shapes: Shape[] = [level('GROUND', 0), { layer: 'TEXT', at: [-half, -TICK], text: 'GL' }];
  let labelDepth = 0;
  for (const { top, bottom, material } of strata.filter((stratum) => stratum.top < lowest)) {
    if (bottom <= lowest) shapes.push(level('GROUND', bottom));
    const values = Object.entries({
      γ: material.unitWeight,
      φ: material.frictionAngle,
      c: material.cohesion,
      N: material.nValue,
    });
    const text = [
      material.name ?? '',
      ...values.flatMap(([symbol, value]) => (value === undefined ? [] : `${symbol}=${value}`)),
    ].join(' ');
    labelDepth = Math.max(top, labelDepth) + TEXT_HEIGHT * 1.5;
    shapes.push({ layer: 'TEXT', at: [half + TICK, labelDepth], text });
  }
  if (waterDepth !== null && waterDepth <= lowest) {
    shapes.push(level('WATER', waterDepth), {
      layer: 'WATER',
      at: [-half + 0.5, waterDepth - TICK],
      text: `▽ GL-${fixed(waterDepth, 2)}`,
    });
  }
  return shapes;
}

/** The section of a computed station. The input has no wall outline, so a footing is drawn as its base. */
export function sectionShapes(calculation: Calculation, title: string, language: Language): Shape[] {
  const { input, result } = calculation;
  const { width, embedment } = result;
  const thickness = input.kind === 'replacement' ? (result.thickness ?? 0) : 0;
  const outer = thickness > 0 ? (result.constructionWidth ?? width) : width;
  const [bottom, side, isPile] = [embedment + thickness, outer / 2 + 0.4, input.kind === 'pile'];
  const verdict = result.ok === false ? (language === 'ja' ? ' (判定 NG)' : ' (verdict: NG)') : '';
  const shapes: Shape[] = [
    ...groundShapes(calculation, outer / 2 + MARGIN, bottom + Math.max(MARGIN, width)),
    { layer: 'TEXT', at: [-outer / 2 - MARGIN, -1.2], text: title + verdict },
    box('STRUCTURE', width, 0, embedment),
    ...dimension(isPile ? 'D' : 'B', [-width / 2, -0.4], [width / 2, -0.4]),
    ...dimension(isPile ? 'L' : 'Df', [side, 0], [side, embedment]),
  ];
  if (input.kind !== 'replacement' || thickness === 0) return shapes;
  return [
    ...shapes,
    box('REPLACEMENT', outer, embedment, bottom),
    ...[-1, 1].map((sign): Shape => ({
      layer: 'SPREAD',
      points: [
        [(sign * width) / 2, embedment],
        [(sign * outer) / 2, bottom],
      ],
    })),
    {
      layer: 'TEXT',
      at: [-width / 4, embedment + (thickness + TEXT_HEIGHT) / 2],
      text: input.replacement.name ?? '',
    },
    ...dimension('Z', [side, embedment], [side, bottom]),
    ...dimension('W', [-outer / 2, bottom + 0.4], [outer / 2, bottom + 0.4]),
  ];
}
