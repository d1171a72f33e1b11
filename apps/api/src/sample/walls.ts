import { normalLoad, type SampleGroup, type Translate } from './sample-group';

const HS = ['HSウォール', 'HS wall'] as const;

// prettier-ignore
const WALLS = [
  { type: HS, height: 4.75, width: 3.1, embedment: 1.5, vertical: 320.78, horizontal: 87.28, eccentricity: 0.46, thickness: 1.5 },
  { type: HS, height: 4, width: 2.65, embedment: 1.44, vertical: 233.91, horizontal: 64, eccentricity: 0.38, thickness: 1.5 },
  { type: HS, height: 3.5, width: 2.35, embedment: 1.4, vertical: 184.13, horizontal: 50.46, eccentricity: 0.33, thickness: 1.5 },
  { type: ['CHウォール', 'CH wall'], height: 2.8, width: 1.75, embedment: 1.24, vertical: 225.24, horizontal: 68.32, eccentricity: 0.28, thickness: 1.7 },
  { type: ['重力式擁壁', 'Gravity wall'], height: 4.05, width: 2.83, embedment: 1.2, vertical: 247.46, horizontal: 78.67, eccentricity: 0.47, thickness: 1.5 },
] as const;

export function fiveWalls(t: Translate): SampleGroup {
  const sand = { soil: 'sand', unitWeight: 17, cohesion: 0 } as const;
  const stone = {
    name: t('砕石', 'Crushed stone'),
    unitWeight: 20,
    frictionAngle: 40,
    cohesion: 0,
    spreadAngle: 30,
  };
  return {
    name: t('擁壁区間の砂質地盤', 'Sand under the walls'),
    input: {
      waterDepth: null,
      layers: [
        { name: t('上部砂質土', 'Upper sand'), ...sand, thickness: 2.7, frictionAngle: 25 },
        { name: t('下部砂質土', 'Lower sand'), ...sand, thickness: 10, frictionAngle: 27 },
      ],
    },
    stations: WALLS.map(({ type: [ja, en], height, width, embedment, thickness, ...loads }, index) => ({
      name: `${t(ja, en)} H-${Math.round(height * 1000)}`,
      structureType: t(ja, en),
      chainage: `No.${index + 1}`,
      height,
      input: {
        kind: 'replacement',
        method: 'road-bridge-2012',
        footing: { shape: 'strip', width, embedment },
        loadCases: normalLoad(t, loads),
        replacement: { ...stone, thickness, search: { from: 0.5, step: 0.1, to: 5 } },
        options: { baseInclination: 'spread-width' },
      },
    })),
  };
}

export function layeredGround(t: Translate): SampleGroup {
  return {
    name: t('地下水のある多層地盤', 'Layered ground with groundwater'),
    input: {
      waterDepth: 1,
      buoyancy: 9,
      layers: [
        { name: 'dt', soil: 'fill', thickness: 0.3, unitWeight: 17 },
        { name: 'Ac', soil: 'clay', thickness: 1.5, unitWeight: 16, frictionAngle: 0, cohesion: 18 },
        { name: 'As', soil: 'sand', thickness: 2.3, unitWeight: 17.5, frictionAngle: 38, cohesion: 8 },
        { name: 'Dsc', soil: 'clay', thickness: 1, unitWeight: 18.5, frictionAngle: 0, cohesion: 80 },
        { name: 'DSg', soil: 'gravel', thickness: 2.9, unitWeight: 19, frictionAngle: 33, cohesion: 0 },
      ],
    },
    stations: [
      {
        name: t('多層地盤の置換え', 'Replacement in layered ground'),
        structureType: t('擁壁', 'Retaining wall'),
        chainage: 'No.6',
        input: {
          kind: 'replacement',
          method: 'road-bridge-2012',
          footing: { shape: 'strip', width: 4, embedment: 0.5 },
          loadCases: normalLoad(t, { vertical: 330, horizontal: 78, eccentricity: 0.17 }),
          replacement: {
            name: t('良質土', 'Selected fill'),
            unitWeight: 19,
            frictionAngle: 35,
            cohesion: 0,
            spreadAngle: 30,
            search: { from: 0.5, step: 0.1, to: 7 },
          },
          options: { baseInclination: 'none', embedmentEffect: { from: 0, untreated: true, replaced: true } },
        },
      },
    ],
  };
}
