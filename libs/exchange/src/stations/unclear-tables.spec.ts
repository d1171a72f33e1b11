import { writeTables } from '../tables/write-table';
import { codes, read, stationsIn } from '../testing/files';
import { loadTypeIn } from './load-type-words';
import { planStationImport, type StationData } from './plan-stations';
import { summaryTable } from './station-tables';

const head = '検討箇所,B,V,H';
const casesIn = async (csv: string) => (await stationsIn(csv))[0].loadCases;

it.each([
  `地震時\n${head}\nW,3,300,140\n\n常時\n${head}\nW,3,400,110`,
  `${head}\n【地震時】\nW,3,300,140\n【常時】\nW,3,400,110`,
  `表-1 荷重一覧(地震時)\n\n${head}\nW,3,300,140\n\n(2) 常時の荷重\n${head}\nW,3,400,110`,
])("gives stacked tables their own heading's type: %j", async (csv) => {
  expect(await casesIn(csv)).toEqual([
    { type: 'seismic', vertical: 300, horizontal: 140 },
    { type: 'normal', vertical: 400, horizontal: 110 },
  ]);
});

it.each([
  `荷重一覧(地震時は別紙)\n${head}\nW,3,400,110`,
  `${head}\nW,3,400,110\n注)地震時の検討は省略する。`,
  `${head}\n第1工区\nW,3,400,110\n第2工区\nX,3,1,1\n※部材厚 t=300mm、N値は 10 以上、1 tf = 9.8 kN`,
  '検討箇所,B,H,V\nW,3,110,400',
  '検討箇所,高さ,V,B,H\nW,4,400,3,110',
  '検討箇所,H (kN),B,V\nW,110,3,400',
])('reads the plain loads of %j', async (csv) => {
  expect(await casesIn(csv)).toEqual([{ vertical: 400, horizontal: 110 }]);
});

it.each([
  ['地震時以外', undefined],
  ['Non-seismic', undefined],
  ['非地震時', undefined],
  ['地震時・洪水時を除く', undefined],
  ['地震時慣性力なし', undefined],
  ['No earthquake', undefined],
  ['常時(地震時慣性力なし)', 'normal'],
  ['地震時(浮力なし)', 'seismic'],
  ['非越流部 洪水時', 'flood'],
  ['No.1 Seismic', 'seismic'],
])('takes %s for %s', (name, type) => {
  expect(loadTypeIn(name)).toBe(type);
});

it.each([
  `※荷重はtf/mで示す\n${head}\nW,3,10,1`,
  `${head}\nW,3,10,1\n※荷重はトンで表す`,
  `${head}\n,m,tf,〃\nW,3,10,1`,
])('converts the loads of %j', async (csv) => {
  expect(await casesIn(csv)).toEqual([{ vertical: 98.0665, horizontal: 9.80665 }]);
});

it.each([
  [`地震時\n${head}\nW,3,300,140\n\n施工時\n${head}\nW,3,400,110`, 'load-section'],
  [`${head}\nW,3,300,140\n地震時(L2)\nW,3,400,110`, 'load-section'],
  ['検討箇所,ケース,V\n【地震時】\nW,常時,400', 'conflict'],
  [`${head}\nW,3,10,1\n※鉛直力のみtf表示`, 'unit'],
  [`${head}\nW,3,100,10\n(単位:tf)\nX,3,10,1`, 'unit'],
  [`${head},備考\nW,3,10,1,単位はtf`, 'unit'],
  ['検討箇所,H,B,Df,V,e\nW,4.75,3.1,1.5,320,0.46', 'ambiguous-column'],
  ['単位: kN、m\n検討箇所,H,B,V\nW,4.75,3.1,320', 'ambiguous-column'],
  ['常時\n検討箇所,H,B,V\nW,4.75,3.1,320', 'ambiguous-column'],
])('refuses %j', async (csv, code) => {
  expect((await read(csv)).errors[0].code).toBe(code);
});

const wall: StationData = {
  name: 'W',
  chainage: '',
  structureType: '',
  height: null,
  profileId: null,
  input: {
    kind: 'replacement',
    method: 'road-bridge-2012',
    footing: { shape: 'strip', width: 2 },
    loadCases: [
      { name: '常時', type: 'normal', vertical: 100, factors: { top: { Nq: 30, Nc: 40 } } },
      { name: '地震時', type: 'seismic', vertical: 120 },
    ],
  },
};
const plan = async (csv: string) =>
  planStationImport((await read(csv)).stations, {
    stations: [wall],
    profiles: [],
    defaults: {},
    defaultProfileId: null,
  });

it.each([
  ['名称,ケース,V\nW,常時,90', ['load-case-removed']],
  ['名称,ケース,V\nW,施工時,90\nW,地震時,120', ['load-case-removed']],
  ['名称,ケース,V\nW,地震時,90\nW,常時,120', []],
  ['名称,ケース,V\nW,常時,90\nW,地震時,120\nW,地震時以外,80', []],
  ['名称,形状\nW,正方形', ['load-unit-changed']],
  ['名称,形状,常時 V,地震時 V\nW,正方形,200,240', []],
  ['名称,支持力式\nW,告示', ['factors-dropped']],
])('updating by %j warns of %j', async (csv, expected) => {
  expect(codes((await plan(csv)).notices)).toEqual(expected);
});

it.each([
  ['名称,支持力式\nW,告示', undefined],
  ['名称,支持力式,loadCases.factors.top.Nq\nW,告示,30', undefined],
  ['名称,支持力式,loadCases.factors.top.Nq\nW,告示,25', { top: { Nq: 25 } }],
  ['名称,支持力式\nW,道示', { top: { Nq: 30, Nc: 40 } }],
])('after %j the typed-in factors are %j', async (csv, factors) => {
  expect((await plan(csv)).stations[0]!.station.input.loadCases![0]!.factors).toEqual(factors);
});

it('puts the notices, the status and out-of-date beside the verdict, and passes them over on import', async () => {
  const summary = { ok: true, ratio: 0.9, noticeCount: 2 } as any;
  const station = {
    ...wall,
    profile: null,
    summary,
    notices: ['V is 32 tf.', 'Too deep.'].map((message) => ({ message, messageJa: '' })),
    status: { ja: '承認済', en: 'Approved' },
    outOfDate: true,
  };
  const csv = Buffer.from(await writeTables([summaryTable([station], 'en')], 'csv', 'en')).toString();
  expect(csv).toMatch(
    /Verdict,Notices,Text of the notices,Review status,Out of date\r\n.*OK,2,V is 32 tf\. \/ Too deep\.,Approved,Out of date/,
  );
  expect([(await read(csv)).notices, (await plan(csv)).stations[0]!.action]).toEqual([[], 'unchanged']);
});
