import { read } from '../testing/files';
import { planStationImport, type StationData } from './plan-stations';

const wall: StationData = {
  name: '擁壁 A',
  chainage: 'No.1',
  structureType: '',
  height: 3,
  profileId: 'p1',
  input: {
    kind: 'replacement',
    method: 'notification-1113',
    footing: { shape: 'strip', width: 2, embedment: 1 },
    loadCases: [
      { name: '常時', type: 'normal', vertical: 100, eccentricity: 0.1, safetyFactor: 3.5 },
      { name: '地震時', type: 'seismic', vertical: 120 },
    ],
  },
};

async function plan(csv: string, stations = [wall]) {
  return planStationImport((await read(csv)).stations, {
    stations,
    profiles: [
      { id: 'p1', name: 'B-1' },
      { id: 'p2', name: 'B-2' },
    ],
    defaults: {
      kind: 'replacement',
      method: 'road-bridge-2012',
      replacement: { unitWeight: 20, spreadAngle: 30 },
    },
    defaultProfileId: 'p1',
  });
}
const changed = async (csv: string) =>
  (await plan(csv)).stations[0]!.changes.map(({ field, before, after }) => [field, before?.en, after?.en]);

it('updates by name whatever its width and spacing, and creates the rest', async () => {
  const { stations } = await plan('名称,B,V,地盤モデル\n擁壁Ａ,2,100,\nB,3,200,B-2');
  expect(stations.map(({ action }) => action)).toEqual(['unchanged', 'create']);
  expect(stations[1]!.station).toMatchObject({ name: 'B', profileId: 'p2' });
  expect(stations[1]!.station.input).toEqual({
    kind: 'replacement',
    method: 'road-bridge-2012',
    footing: { shape: 'strip', width: 3 },
    replacement: { unitWeight: 20, spreadAngle: 30 },
    loadCases: [{ type: 'normal', vertical: 200 }],
  });
});

it('changes only the fields that have a column, and clears those left empty', async () => {
  expect(await changed('名称,測点,支持力式,B,V\n擁壁 A,,,2.5,110')).toEqual([
    ['chainage', 'No.1', undefined],
    ['footing.width', '2', '2.5'],
    ['loadCases.0.vertical', '100', '110'],
  ]);
});

it('matches load cases by name or type, not by position', async () => {
  expect(await changed('名称,地震時 V\n擁壁 A,130')).toEqual([['loadCases.1.vertical', '120', '130']]);
  const { stations } = await plan('名称,ケース,V\n擁壁 A,地震時,130\n,洪水時,90');
  expect(stations[0]!.station.input.loadCases).toEqual([
    { name: '地震時', type: 'seismic', vertical: 130 },
    { name: '洪水時', type: 'flood', vertical: 90 },
  ]);
});

it.each([
  ['名称,置換え材 γ,置換え材 φ\n擁壁 A,20,', ''],
  ['名称,置換え材 γ\n擁壁 A,20', ''],
  ['名称,置換え材 γ,置換え材 φ\n擁壁 A,20,改良体', undefined],
])('takes a fill for solidified ground only when told: %j', async (csv, frictionAngle) => {
  expect((await plan(csv)).stations[0]!.station.input.replacement).toEqual({ unitWeight: 20, frictionAngle });
});

it('tells stations of one name apart by chainage', async () => {
  const { stations, errors } = await plan('名称,測点,V\n擁壁 A,No.2,50\n擁壁 A,,60\n擁壁 A,No.1,110');
  expect(errors).toEqual([]);
  expect(
    stations.map(({ action, station }) => [action, station.chainage, station.input.loadCases![0]!.vertical]),
  ).toEqual([
    ['create', 'No.2', 50],
    ['update', 'No.1', 110],
  ]);
});

it('writes over a draft of any shape', async () => {
  const odd = {
    ...wall,
    input: { footing: 3, loadCases: [null, { name: 5 }], structure: { blocks: 'x' } } as any,
  };
  const { stations } = await plan('名称,B,ケース,V\n擁壁 A,2,常時,50', [odd]);
  expect(stations[0]!.station.input).toMatchObject({ footing: { width: 2 }, loadCases: [{ vertical: 50 }] });
});

it('drops the eccentricity when a moment is given', async () => {
  expect(await changed('名称,つま先まわりのモーメント\n擁壁 A,90')).toEqual([
    ['loadCases.0.eccentricity', '0.1', undefined],
    ['loadCases.0.moment', undefined, '90'],
  ]);
});

it.each([
  ['an unknown profile', '名称,地盤モデル\nB,B-9', [wall], 'unknown-profile'],
  ['a name that two stations have', '名称,B\n擁壁 A,2', [wall, { ...wall }], 'ambiguous-name'],
  ['two names for one station', '名称,B\n擁壁 A,2\n擁壁Ａ,3', [wall], 'ambiguous-name'],
  ['a load per metre on a square', '名称,形状,V (kN/m)\nB,正方形,100', [], 'unit'],
])('refuses %s', async (_, csv, stations, code) => {
  expect((await plan(csv, stations)).errors).toMatchObject([{ code, row: expect.any(Number) }]);
});
