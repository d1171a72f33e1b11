import {
  adoptSection,
  evaluateStation,
  finish,
  type ProfileInput,
  sizeRun,
  sizeWall,
  type StationInput,
  usualWall,
  WALL_TYPES,
  type WallType,
} from '@shijiryoku/geotech';

import { medianTime, ms, type Row, timesPerCall } from './measure';
import type { Workload } from './workloads';

const WALLS = 100;
const prices = { concrete: 40000, excavation: 2500, fill: 6000 };
const earthquake = { level: 'level-1', zone: 'A', groundType: 'II' } as const;

/** Three load cases on a cantilever and two on a gravity wall, every check, and 46 search steps. */
const station = (type: WallType, height: number): StationInput => ({
  kind: 'replacement',
  method: 'road-bridge-2012',
  ...usualWall(type, height, 'ja', { traffic: 10, earthquake }),
  replacement: {
    unitWeight: 20,
    frictionAngle: 40,
    cohesion: 0,
    spreadAngle: 30,
    search: { from: 0.5, step: 0.1, to: 5 },
  },
  checks: { edgePressure: {}, deeperLayers: {}, settlement: { limit: 0.1 } },
});

/** Loose sand over stiff clay; each number gives slightly different soil. */
const profile = (variant: number): ProfileInput => ({
  waterDepth: 3,
  layers: [
    { soil: 'sand', thickness: 3, unitWeight: 17, frictionAngle: 27 + variant, cohesion: 0 },
    { soil: 'sand', thickness: 4, unitWeight: 18, frictionAngle: 32 + variant, cohesion: 0 },
    {
      soil: 'clay',
      thickness: 3,
      unitWeight: 17,
      frictionAngle: 0,
      cohesion: 80,
      volumeCompressibility: 1e-4,
    },
    { soil: 'gravel', thickness: 20, unitWeight: 20, frictionAngle: 38, cohesion: 0 },
  ],
});

/** It passes whatever the heel's last digit is, so no search for remedies runs beside the keystrokes. */
export const SECTIONED_WALL: Workload = {
  label: 'wall from its section',
  station: adoptSection(station('inverted-T', 4), {
    section: { type: 'inverted-T', height: 4, heel: 2.55 },
    thickness: null,
  }),
  profile,
};

function sizeMany(type: WallType): Row {
  const rows = Array.from({ length: WALLS }, (_, index) => ({
    height: 2 + (4 * index) / WALLS,
    profile: profile(index / WALLS),
  }));
  const work = sizeRun({ template: station(type, 4), rows, sizing: { prices }, usualMembers: true });
  const start = performance.now();
  let [last, longest] = [start, 0];
  for (;;) {
    const next = work.next();
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    if (!next.done) continue;
    expect(next.value.result?.filter(({ sized }) => sized?.ok)).toHaveLength(WALLS);
    return {
      what: `sizing ${WALLS} ${type} walls, 2 to 6 m high, by cost`,
      value: (now - start) / 1000,
      unit: 's',
      target: 5,
      baseline: `longest without a yield: ${ms(longest)}`,
    };
  }
}

export async function walls(): Promise<Row[]> {
  const wall = station('inverted-T', 4);
  const profiles = Array.from({ length: WALLS }, (_, index) => profile(index / WALLS));
  const { input, result } = evaluateStation(wall, profile(0));
  expect([result?.loadCases.length, result?.search?.steps.length]).toEqual([3, 46]);
  const [shown, printed, bare] = await timesPerCall(
    (['values', true, false] as const).map(
      (withSteps) => (index) => evaluateStation(wall, profiles[index]!, { withSteps }),
    ),
  );
  return [
    {
      what: 'an inverted T from its section: 3 load cases, all checks, 46 search steps, as the editor computes it',
      value: shown!,
      unit: 'ms',
      target: 2,
      baseline: `with the sheet's formulas: ${ms(printed!)}; figures alone: ${ms(bare!)}`,
    },
    ...WALL_TYPES.map(sizeMany),
    {
      what: 'sizing that wall alone, with the five best and the trade',
      value: await medianTime(5, 1, () => finish(sizeWall(input, { prices }))),
      unit: 'ms',
    },
  ];
}
