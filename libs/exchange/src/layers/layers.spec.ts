import type { ProfileInput } from '@shijiryoku/geotech';
import { TABLE_FORMATS, writeTables } from '../tables/write-table';
import { fixture, read } from '../testing/files';
import { layerTable, layerTemplate } from './layer-table';
import { planLayerImport } from './plan-layers';

const estimate = (value: number) => ({ value, estimate: true, source: { ja: '推定', en: 'Estimate' } });
const profile: ProfileInput = {
  waterDepth: null,
  groundElevation: 12.5,
  layers: [
    {
      name: 'Ac',
      soil: 'clay',
      thickness: 2,
      unitWeight: 14,
      cohesion: 25,
      sources: { unitWeight: estimate(14), cohesion: estimate(25) },
    },
    {
      name: 'As',
      soil: 'sand',
      thickness: 5.25,
      unitWeight: 18,
      saturatedUnitWeight: 19,
      frictionAngle: 30,
      nValue: 0,
      skinFriction: 20,
    },
  ],
};

it('reads a layer from each row', async () => {
  const { content, layers } = await read(fixture('layers.csv'));
  expect(content).toBe('layers');
  expect(layers[1]).toEqual({
    name: 'Lower sand',
    soil: 'sand',
    thickness: 10.25,
    unitWeight: 18,
    frictionAngle: 30.5,
    cohesion: 0,
    nValue: 15,
  });
});

it('takes thicknesses from bottom depths, and converts old units', async () => {
  const { layers } = await read(
    '地層名,土質,下端深度(m),γ(t/m³),ϕ(度),c(tf/㎡)\nAc,粘土,2.7,1.6,0,2\nAs,砂,3.0,1.8,30°,0',
  );
  expect(layers).toEqual([
    { name: 'Ac', soil: 'clay', thickness: 2.7, unitWeight: 15.69064, frictionAngle: 0, cohesion: 19.6133 },
    { name: 'As', soil: 'sand', thickness: 0.3, unitWeight: 17.65197, frictionAngle: 30, cohesion: 0 },
  ]);
});

it.each([
  ['下端深度,γ\n3,18\n2,18', 'depth-order'],
  ['層厚,下端深度\n1,1\n2,2.5', 'conflict'],
  ['層厚,土質\n1,火山灰', 'choice'],
])('refuses %j', async (csv, code) => {
  expect((await read(csv)).errors).toMatchObject([{ code }]);
});

it('keeps the other values of a named layer, and drops the origin of a changed one', async () => {
  const plan = planLayerImport(profile, await read('地層名,層厚,粘着力\nAc,2,30'));
  expect(plan.layers.map(({ action }) => action)).toEqual(['update', 'remove']);
  expect(plan.profile.layers).toEqual([
    { ...profile.layers![0], cohesion: 30, sources: { unitWeight: estimate(14) } },
  ]);
});

it('pastes bare cells over the layers from a given one', async () => {
  const reading = await read('6\t19\n4\t20', {
    content: 'layers',
    mapping: { A: { field: 'thickness' }, B: { field: 'unitWeight' } },
  });
  const plan = planLayerImport(profile, reading, 1);
  expect(plan.layers.map(({ action }) => action)).toEqual(['unchanged', 'update', 'create']);
  expect(plan.profile.layers![1]).toMatchObject({ name: 'As', thickness: 6, unitWeight: 19 });
});

it('keeps the place of an empty cell in a pasted column', async () => {
  const reading = await read('\n35\n\n40', { content: 'layers', mapping: { A: { field: 'frictionAngle' } } });
  expect(
    planLayerImport(profile, reading, 0).profile.layers!.map(({ frictionAngle }) => frictionAngle),
  ).toEqual([undefined, 35, undefined, 40]);
});

it.each(TABLE_FORMATS)('imports %s back unchanged', async (format) => {
  for (const language of ['ja', 'en'] as const) {
    const reading = await read(await writeTables([layerTable('B/1', profile)], format, language));
    expect(planLayerImport(profile, reading).profile).toEqual(profile);
    expect(planLayerImport({}, reading).profile).toEqual({
      ...profile,
      layers: profile.layers!.map(({ sources, ...layer }) => layer),
    });
    expect((await read(await writeTables([layerTemplate(language)], format, language))).layers).toHaveLength(
      2,
    );
  }
});
