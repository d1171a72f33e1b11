import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { logXml, zipOf } from '@shijiryoku/exchange/testing';
import { pdfText } from '../support';
import { useOffice, WALL, WALL_GROUND } from './office';

const office = useOffice();
const FIXTURES = join(__dirname, '../../libs/exchange/src/fixtures');

const FIVE_WALLS = `擁壁基礎の置換え厚

擁壁の種類	高さ(m)	底版幅(m)	根入れ(m)	V	H	e	置換え厚
HSウォール	4.75	3.10	1.50	320.78	87.28	0.46	1.50
”	4.00	2.65	1.44	233.91	64.00	0.38	1.50
”	3.50	2.35	1.40	184.13	50.46	0.33	1.50
CHウォール	2.80	1.75	1.24	225.24	68.32	0.28	１．７０
重力式擁壁	4.05	2.83	1.20	247.46	78.67	0.47	1.50

注) 置換え材は、砕石とする。`;

type Screen = Awaited<ReturnType<typeof office.open>>;

/** Through the browser's own clipboard, into whatever has the focus. */
async function paste({ page }: Screen, text: string) {
  await page.evaluate((cells) => {
    document.addEventListener(
      'copy',
      (event) => {
        event.clipboardData!.setData('text/plain', cells);
        event.preventDefault();
      },
      { once: true },
    );
  }, text);
  await page.keyboard.down('Control');
  await page.keyboard.press('c', { commands: ['Copy'] });
  await page.keyboard.press('v', { commands: ['Paste'] });
  await page.keyboard.up('Control');
}

async function upload({ page }: Screen, selector: string, path: string) {
  await (await page.waitForSelector(`input${selector}` as 'input'))!.uploadFile(path);
}

async function confirm({ page, click }: Screen) {
  await click('#save-import');
  await page.waitForSelector('mat-dialog-container', { hidden: true });
}

test('a Shift_JIS log and five pasted walls give results, with the origins on the sheet', async () => {
  const { admin } = office;
  const { id: projectId } = await admin.call('createProject', {
    body: { name: '県道改良', defaultInput: { replacement: WALL.replacement } },
  });
  const screen = await office.open(`/projects/${projectId}/profiles`, { language: 'ja' });
  const { click, mentions, shows, holds, follow } = screen;

  await click('#import-ground');
  await upload(screen, '#import-file', join(FIXTURES, 'log-shift-jis.xml'));
  await shows('#proposed-layers tbody tr:nth-child(3)', '3 シルト質砂 砂質土 5 15 17 30 0');
  await mentions('app-log-proposal', '最も浅い 4.60 m');
  await confirm(screen);
  await holds('ground.layers.1.cohesion', '31.3');
  await mentions('app-profile-log', '試験孔①');
  await screen.type({ 'ground.layers.1.cohesion': '３０' });
  await screen.page.waitForSelector('[id="ground.layers.1.cohesion"]:not(.estimate)');
  await screen.page.waitForSelector('[id="ground.layers.2.frictionAngle"].estimate');
  // The check of the deeper layers reads the rock, for which a log proposes nothing.
  await screen.type({
    'ground.layers.3.unitWeight': 20,
    'ground.layers.3.frictionAngle': 0,
    'ground.layers.3.cohesion': 300,
  });
  await screen.isIn('saved');

  await click(`a[href="/projects/${projectId}/stations"]`);
  await screen.page.waitForSelector('#import-stations');
  await paste(screen, FIVE_WALLS);
  await shows('#import-tally', '新規 5 件、更新 0 件、変更なし 0 件');
  expect((await admin.call('listStations', { projectId })).total).toBe(0);
  await confirm(screen);
  await mentions('app-station-table', 'CHウォール H-2800');
  const { items } = await admin.call('listStations', { projectId });
  expect(items.map(({ verdict, summary }) => [/^(ok|ng)$/.test(verdict), summary!.thickness])).toEqual(
    [1.5, 1.5, 1.5, 1.7, 1.5].map((thickness) => [true, thickness]),
  );

  await paste(screen, FIVE_WALLS.replace('320.78', '330'));
  await shows('#import-tally', '新規 0 件、更新 1 件、変更なし 4 件');
  await click('mat-dialog-actions button');
  await screen.page.waitForSelector('mat-dialog-container', { hidden: true });

  await follow('HSウォール H-4750');
  await click('#sheet-pdf button');
  const sheet = await pdfText((await screen.download()).bytes);
  // 320.78 / (2.18 + 2 × 1.5 × tan 30°) + 20 × 1.5
  expect(sheet).toMatch(/112\.0/);
  expect(sheet).toContain('道路橋示方書の式φ=15+√(15N)');
  expect(sheet).toContain('推定');
  expect(sheet).not.toContain('c=6.25N');
  await click('#section-dxf');
  await click('#dxf-jw-cad');
  const drawing = await screen.download();
  expect(drawing.fileName).toBe('断面図_HSウォール H-4750.dxf');
  expect(new TextDecoder('shift_jis').decode(drawing.bytes)).toMatch(/ANSI_932.*HSウォール H-4750/s);
});

test("a delivery's logs become profiles, a station's gap is one choice, and a layer splits and merges", async () => {
  const { admin } = office;
  const { id: projectId } = await admin.call('createProject', { body: { name: 'Delivery' } });
  const spt = [8, 10, 12, 18, 20, 22].map((blows, index) => [index + 3.15, blows, 30]);
  const folder = mkdtempSync(join(tmpdir(), 'delivery-'));
  const zip = zipOf({
    'BORING/DATA/BED0001.XML': logXml({
      layers: [
        [3, '粘土'],
        [20, '砂'],
        [25, '泥岩'],
      ],
      spt,
    }),
    'BORING/DATA/BED0002.XML': logXml({ layers: [[9, '粘土']], spt: [[1.15, 4, 30]] }),
    'BORING/DATA/BED0003.XML': '<broken',
  });
  writeFileSync(join(folder, 'delivery.zip'), zip);
  const screen = await office.open(`/projects/${projectId}/profiles`);
  const { page, click, mentions, holds } = screen;
  await click('#import-ground');
  await upload(screen, '#import-file', join(folder, 'delivery.zip'));
  await screen.shows('#packed-logs tbody th', 'B-1', 'B-1 (2)', 'Unreadable');
  await confirm(screen);
  rmSync(folder, { recursive: true });
  await mentions('app-profiles-page', 'B-1 (2)');

  const profileId = (await admin.call('listProfiles', { projectId })).items[0]!.id;
  const { id } = await admin.call('createStation', {
    projectId,
    body: { name: 'Wall', profileId, input: WALL },
  });
  await page.goto(`${office.product.url}/projects/${projectId}/stations/${id}`);
  await click('#choose-values');
  await screen.shows('app-gap-choices h3', 'Layer 1 粘土 (0.00–3.00 m)');
  await click('app-gap-choices button[aria-label$=\'stratum in "B-1 (2)"\']');
  await holds('ground.layers.0.cohesion', '25');
  await page.waitForSelector('#no-gaps');

  const fromMenu = async (row: number, item: string) => {
    await click(`app-layer-table tbody tr:nth-child(${row}) app-row-menu button`);
    await click(`[role=menuitem]::-p-text(${item})`);
    await page.waitForSelector('[role=menu]', { hidden: true });
  };
  await fromMenu(2, 'Split');
  await screen.submit({ depth: '６' });
  await holds('ground.layers.2.nValue', '20');
  await fromMenu(2, 'Merge');
  await screen.submit({});
  await holds('ground.layers.1.nValue', '15');
  await fromMenu(2, 'Duplicate');
  await page.waitForSelector('[id="ground.layers.2.nValue"][title^="Copied from"]');
  await screen.type({ 'ground.layers.1.thickness': 3, 'ground.waterDepth': 0.8 });
  await click('#follow-tests');
  await holds('ground.layers.1.nValue', '10');
  await mentions('app-log-view', 'Measured water level: 1.50 m');
  await mentions('app-log-view', 'Water level in use (edited): 0.80 m');

  await click('#preview');
  await click('mat-dialog-actions button:last-child');
  await screen.isIn('saved');
  expect((await admin.call('getStation', { projectId, stationId: id })).errors).toEqual([]);
  const { input } = await admin.call('getProfile', { projectId, profileId });
  expect(input.layers![0]!.sources!.cohesion!.source.en).toBe(
    '粘土 in the soil profile "B-1 (2)" (0.00 to 9.00 m)',
  );
});

test('an error names its cell, and a column can be mapped by hand', async () => {
  const { project, stored } = await office.station();
  const screen = await office.open(`${project}/stations`);
  await screen.click('#import-stations');
  await screen.page.waitForSelector('app-source-picker');
  await paste(screen, 'Name\tB\tRv\nWall\t3200\t33');
  await screen.mentions('app-column-mapper', 'Row 2, column B: Base width "3200" is outside the range');
  await screen.page.waitForSelector('#save-import:disabled');
  await screen.choose('unit-B', 'mm');
  await screen.choose('field-C', 'loadCases.vertical');
  await screen.choose('unit-C', 'tf/m');
  await screen.mentions('app-station-preview', '320.78 → 323.61945');
  await confirm(screen);
  expect((await stored()).input).toMatchObject({
    footing: { width: 3.2 },
    loadCases: [{ vertical: 323.61945, horizontal: 87.28 }],
  });
});

test('a mapping is kept for the next file of its layout, whose encoding can be changed', async () => {
  const { project } = await office.station();
  const screen = await office.open(`${project}/stations`);
  await screen.click('#import-stations');
  await screen.page.waitForSelector('app-source-picker');
  await paste(screen, '\t\tReaction\nName\tB\tV\nWall\t3.2\t333');
  await screen.mentions('app-column-mapper tbody', 'Reaction V');
  await screen.choose('field-C', 'loadCases.vertical');
  await screen.click('#keep-mapping');
  await screen.page.waitForSelector('#kept-mapping');

  const next = await office.open(`${(await office.station()).project}/stations`);
  await next.click('#import-stations');
  await upload(next, '#import-file', join(FIXTURES, 'office/reaction-gbk.csv'));
  await next.page.waitForSelector('#import-encoding');
  await next.choose('import-encoding', 'gbk');
  await next.page.waitForSelector('#kept-mapping');
  await next.mentions('app-station-preview', '东侧');
  await next.mentions('app-station-preview', '444');
  await next.click('#forget-mapping');
  await next.mentions('app-column-mapper tbody', 'Not read');
});

test('bare numbers paste from the focused cell of the station table and of the load cases', async () => {
  const { project, projectId } = await office.station();
  await office.admin.call('createStation', {
    projectId,
    body: { name: 'Second', chainage: 'No.999', input: WALL },
  });
  const footings = async () =>
    (await office.admin.call('listStationDrafts', { projectId })).items.map(({ input }) => input.footing);
  const screen = await office.open(`${project}/stations`);
  await screen.click('input[data-column=width]');
  await paste(screen, '1\t2\t3\r\n');
  await screen.mentions('body', '"3" would land where nothing can be typed');
  await paste(screen, '3.3\t1.1\r\n２．４\t0.9\r\n');
  await screen.settles(footings, [
    { shape: 'strip', width: 3.3, embedment: 1.1 },
    { shape: 'strip', width: 2.4, embedment: 0.9 },
  ]);
  await screen.page.keyboard.down('Control');
  await screen.page.keyboard.press('z');
  await screen.page.keyboard.up('Control');
  await screen.settles(footings, [WALL.footing, WALL.footing]);

  await screen.follow('Second');
  await screen.click('[id="input.loadCases.0.vertical"]');
  await paste(screen, '1,260\t250\n70\t115\n▲0.35\t0.7');
  await screen.holds('input.loadCases.0.vertical', '1260');
  await screen.holds('input.loadCases.0.eccentricity', '-0.35');
  await screen.holds('input.loadCases.1.horizontal', '115');
});

test('the preview warns of a load case that goes, and of loads that change their unit', async () => {
  const loadCases = [...WALL.loadCases!, { ...WALL.loadCases![0], type: 'seismic' as const }];
  const { project } = await office.station({ ...WALL, loadCases });
  const screen = await office.open(`${project}/stations`);
  await screen.page.waitForSelector('#import-stations');
  await paste(screen, 'Name\tShape\tLoad type\tV\nWall\tSquare\tNormal\t320.78');
  await screen.mentions('mat-dialog-container', 'the load case "Seismic" is removed or replaced');
  await screen.mentions('mat-dialog-container', 'keep their figures but are now in kN, not kN/m');
});

test('cells paste into the layer table from the focused one, and a log goes into the same draft', async () => {
  const { profileEditor, projectId, profileId } = await office.station();
  const screen = await office.open(profileEditor);
  await screen.click('[id="ground.layers.1.thickness"]');
  await paste(screen, '8\t18\n4\t19');
  await screen.holds('ground.layers.2.unitWeight', '19');
  await paste(screen, '800cm\t18\n450cm\t19');
  await screen.shows('app-layer-preview .tag', 'Unchanged', 'Unchanged', 'Update');
  await confirm(screen);
  await screen.holds('ground.layers.2.thickness', '4.5');
  await screen.holds('ground.layers.1.frictionAngle', '27');

  await screen.click('#import-ground');
  await upload(screen, '#import-file', join(FIXTURES, 'log-shift-jis.xml'));
  await screen.mentions('app-log-view', '試験孔①');
  await confirm(screen);
  await screen.click('#accept-estimates');
  await screen.page.waitForSelector('.estimate', { hidden: true });
  const stored = () => office.admin.call('getProfile', { projectId, profileId });
  expect(await stored()).toMatchObject({ input: WALL_GROUND, boringLog: null });
  await screen.click('#preview');
  await screen.click('mat-dialog-actions button:last-child');
  await screen.isIn('saved');
  const { boringLog, input } = await stored();
  expect([boringLog, input.layers![2]!.sources!.frictionAngle]).toMatchObject([
    { name: '試験孔①' },
    { value: 30, estimate: false },
  ]);
});

test('an exported workbook imports back unchanged, and a stale preview saves nothing', async () => {
  const { project, projectId, stationId, stored } = await office.station();
  const screen = await office.open(`${project}/stations`);
  await screen.click('#export');
  await screen.click('#export-inputs-xlsx');
  const { path } = await screen.download();
  await screen.page.waitForSelector('#export-project', { hidden: true });
  await screen.click('#import-stations');
  await upload(screen, '#import-file', path);
  await screen.shows('#import-tally', '0 new, 0 updated, 1 unchanged');

  await paste(screen, 'Name\tHeight\nWall\t5');
  await screen.shows('#import-tally', '0 new, 1 updated, 0 unchanged');
  await office.admin.call('updateStation', { projectId, stationId, body: { version: 1, height: 4 } });
  await screen.click('#save-import');
  await screen.mentions('app-station-preview', '4 → 5');
  await screen.mentions('mat-dialog-content [role=alert]', 'nothing was saved');
  expect((await stored()).height).toBe(4);
});

test("an office's table makes walls, whose export has their loads as results", async () => {
  const { project } = await office.station();
  const screen = await office.open(`${project}/stations`);
  await screen.page.waitForSelector('#import-stations');
  await paste(screen, 'Name\tWall type\tHeight\tCrest width\tFront batter\nG\tGravity\t3\t0.4\t1:0.5');
  await screen.mentions('mat-dialog-container', 'backfill φ = 30°');
  await confirm(screen);
  await screen.click('#export');
  await screen.click('#export-inputs-csv');
  const { path, bytes } = await screen.download();
  expect(Buffer.from(bytes).toString()).toMatch(/(B from the section|断面から求めた底版幅)[^]*\nG,.*,1\.9,/);
  await screen.page.waitForSelector('#export-project', { hidden: true });
  await screen.click('#import-stations');
  await upload(screen, '#import-file', path);
  await screen.shows('#import-tally', '0 new, 0 updated, 2 unchanged');
});

test('a project goes out as one file and comes back as a new project', async () => {
  const { project } = await office.station();
  const screen = await office.open(`${project}/stations`);
  await screen.click('#export');
  await screen.click('#export-project');
  const { path, fileName } = await screen.download();
  expect(fileName).toBe('Road works.shijiryoku');
  const list = await office.open('/projects');
  await upload(list, '#project-file', path);
  await list.mentions('mat-dialog-content', 'not as approvals made here');
  await list.submit({});
  await list.mentions('app-station-table', 'Wall');
  expect(list.page.url()).not.toContain(project);
});
