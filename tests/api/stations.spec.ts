import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROUTES, urlOf } from '@shijiryoku/contracts';
import { calculate, summarize } from '@shijiryoku/geotech';
import { addStations, pdfText } from '../support';
import { newProject, sand, seen, useOffice, wall } from './office';

const office = useOffice();

test('the server stores what the engine computes, and takes no result from a client', async () => {
  const { projectId, station } = await newProject(office);
  const input = { ...wall(), ground: sand() };
  expect((await station()).summary).toEqual(summarize(calculate(input)));
  expect(await office.viewer.call('calculate', { body: input })).toEqual(
    JSON.parse(JSON.stringify(calculate(input))),
  );
  const refusal = await office.designer.refusal('createStation', {
    projectId,
    body: { name: 'A', verdict: 'ok' } as any,
  });
  expect(refusal.errors).toMatchObject([{ code: 'unknown-field' }]);
});

test('a listed station is what opening it gives, whatever its texts and numbers', async () => {
  const { projectId, station } = await newProject(office);
  const name = '"擁壁" \\ \n\t\u2028 𠮷 </script>';
  const given = [
    { name, chainage: 'No.1', height: 0.1 + 0.2, includeComparison: true },
    { name: 't', chainage: 'No.2', height: 1e-7, input: { remarks: name, footing: { width: 1e21 } } },
  ];
  const stations = [];
  for (const body of given) stations.push(await station(body));
  const list = { projectId };
  expect((await office.viewer.call('listStationDrafts', list)).items).toEqual(stations);
  expect((await office.viewer.call('listStations', list)).items).toEqual(
    stations.map(({ input, errors, ...row }) => row),
  );
});

test('a list reads the same however it is compressed, whatever its length', async () => {
  const { projectId, station } = await newProject(office);
  await addStations(office.product.sql, (await station()).id, 399);
  const read = async (limit: number, accepted: string) => {
    const answer = await fetch(office.viewer.url + urlOf(ROUTES.listStations, { projectId }, { limit }), {
      headers: {
        Cookie: `shijiryoku_session=${office.viewer.cookies.get('shijiryoku_session')}`,
        'Accept-Encoding': accepted,
      },
    });
    expect(answer.headers.get('Content-Type')).toBe('application/json; charset=utf-8');
    return [answer.headers.get('Content-Encoding'), await answer.json()];
  };
  for (const limit of [50, 400]) {
    const [plain, page] = await read(limit, 'identity');
    expect([plain, page.items.length]).toEqual([null, limit]);
    for (const encoding of ['gzip', 'br']) expect(await read(limit, encoding)).toEqual([encoding, page]);
  }
});

test('the example of docs/api.md runs, and prints what the page says', async () => {
  const page = readFileSync(join(__dirname, '../../docs/api.md'), 'utf8');
  const [, script, printed] = /```js\n(.*?)```\s+It prints `(.*?)`/s.exec(page)!;
  const { token } = await office.designer.call('createApiToken', { body: { name: 'Example' } });
  const cwd = mkdtempSync(join(tmpdir(), 'api-example-'));
  try {
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script!], {
      cwd,
      env: { ...process.env, SERVER: office.product.url, TOKEN: token },
    });
    expect(stdout.trim()).toBe(printed);
    expect(await pdfText(readFileSync(join(cwd, 'wall.pdf')))).toContain('No.12+5.0');
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

test('an unfinished draft saves as typed, but is neither printed nor submitted', async () => {
  const { projectId, station, submit } = await newProject(office);
  const input = { ...wall(), footing: { shape: 'strip', width: '3,1あ' } };
  const draft = await station({ input });
  expect(draft).toMatchObject({
    input,
    verdict: 'incomplete',
    summary: null,
    errors: [{ path: 'footing.width' }],
  });
  expect((await office.designer.refusal('printStation', { projectId, stationId: draft.id })).errors).toEqual(
    draft.errors,
  );
  expect((await office.designer.refusal('printReport', { projectId })).code).toBe('nothing-to-print');
  await expect(submit(draft)).rejects.toThrow('not-computable');
});

test('a stale save gets 409 with the current record; a save that changes nothing keeps the version', async () => {
  const { projectId, profileId, station, edit, saveProfile } = await newProject(office);
  const { owner } = office;
  const first = await station();
  const current = await edit(first, { name: '擁壁B' });
  expect(
    await owner.refusal('updateStation', { projectId, stationId: first.id, body: { version: 1, name: 'C' } }),
  ).toMatchObject({ status: 409, code: 'stale-version', current });
  expect(await edit(current, { input: wall() })).toEqual(current);
  const profile = await saveProfile({ name: '改' });
  expect(
    (await owner.refusal('updateProfile', { projectId, profileId, body: { version: 1 } })).current,
  ).toEqual(profile);
  const project = await owner.call('updateProject', { projectId, body: { version: 1, client: '県' } });
  expect((await owner.refusal('updateProject', { projectId, body: { version: 1 } })).current).toEqual(
    project,
  );
});

test('the table is in chainage order, paged and filtered', async () => {
  const { projectId, station } = await newProject(office);
  for (const chainage of ['No.10', '', 'No.2+12', 'No.2', 'No.2+5.5']) await station({ chainage });
  await station({ name: '100%', chainage: 'No.1', input: wall(0.5) });
  const list = (query: object) => office.viewer.call('listStations', { projectId, query });
  const chainages = async (query: object) => (await list(query)).items.map(({ chainage }) => chainage);
  expect(await chainages({})).toEqual(['No.1', 'No.2', 'No.2+5.5', 'No.2+12', 'No.10', '']);
  expect(await list({ limit: 1, offset: 4 })).toMatchObject({ total: 6, items: [{ chainage: 'No.10' }] });
  expect(await chainages({ verdict: 'ng' })).toEqual(['No.1']);
  expect(await chainages({ search: '%' })).toEqual(['No.1']);
  expect((await office.viewer.call('getProjectOverview', { projectId })).byVerdict).toEqual({
    ok: 5,
    ng: 1,
    none: 0,
    incomplete: 0,
  });
});

test("a new station starts from the project's default input", async () => {
  const { projectId } = await newProject(office, { defaultInput: wall() });
  expect((await office.designer.call('createStation', { projectId, body: { name: 'A' } })).input).toEqual(
    wall(),
  );
});

test('several profiles are created all or none', async () => {
  const { projectId } = await newProject(office);
  const create = (...names: string[]) =>
    office.designer.call('importProfiles', {
      projectId,
      body: { profiles: names.map((name) => ({ name, input: sand() })) },
    });
  await expect(create('B-1', '')).rejects.toThrow();
  const { ids } = await create('B-2', 'B-3');
  const { items } = await office.designer.call('listProfiles', { projectId });
  expect(items.slice(1).map(({ id, name }) => [id, name])).toEqual([
    [ids[0], 'B-2'],
    [ids[1], 'B-3'],
  ]);
});

test('the preview says what saving a profile then does', async () => {
  const { projectId, profileId, station, approved, saveProfile, reload } = await newProject(office);
  const affected = await station();
  const unaffected = await station({ input: {} });
  await approved(affected);
  const preview = await office.designer.call('previewProfile', {
    projectId,
    profileId,
    body: { input: sand(20) },
  });
  expect(preview).toMatchObject({
    stationCount: 2,
    changed: [{ id: affected.id, before: { verdict: 'ok' }, after: { verdict: 'ng' } }],
    outOfDate: [{ id: affected.id }],
  });
  expect(await reload(affected)).toMatchObject({ verdict: 'ok', outOfDate: false });
  await saveProfile({ input: sand(20) });
  expect(await reload(affected)).toMatchObject({ ...preview.changed[0]!.after, outOfDate: true, version: 1 });
  expect((await reload(unaffected)).outOfDate).toBe(false);
  await saveProfile({ name: '別名', input: sand() });
  expect(await reload(affected)).toMatchObject({
    verdict: 'ok',
    outOfDate: false,
    changedSinceRevision: true,
  });
});

test('stations are duplicated and adopt their thickness in bulk, all or none', async () => {
  const { projectId, station, reload } = await newProject(office);
  const [thin, empty] = [await station({ input: wall(0.5) }), await station({ name: '空', input: {} })];
  const change = (action: 'duplicate' | 'adopt-required-thickness', stations: ReturnType<typeof seen>) => ({
    projectId,
    body: { action, stations },
  });
  const refusal = await office.designer.refusal(
    'changeStations',
    change('adopt-required-thickness', seen(thin, empty)),
  );
  expect(refusal).toMatchObject({ code: 'no-required-thickness', stations: [{ name: '空' }] });
  expect(await reload(thin)).toEqual(thin);
  const { items } = await office.designer.call(
    'changeStations',
    change('adopt-required-thickness', seen(thin)),
  );
  expect(items).toMatchObject([{ verdict: 'ok', summary: { thickness: thin.summary!.requiredThickness } }]);
  const copies = await office.designer.call('changeStations', change('duplicate', seen(items[0]!, empty)));
  expect(copies.items.map(({ name }) => name)).toEqual(['擁壁A (2)', '空 (2)']);
});

test('what is put away is read-only until it is brought back', async () => {
  const { projectId, profileId, station, edit } = await newProject(office);
  const { owner } = office;
  const draft = await station();
  const ids = { projectId, profileId, stationId: draft.id };
  await owner.call('archiveStation', ids);
  await owner.call('archiveProfile', ids);
  expect((await owner.call('listStations', { projectId })).total).toBe(0);
  expect((await owner.call('listStations', { projectId, query: { archived: true } })).total).toBe(1);
  await expect(edit(draft, { name: 'B' })).rejects.toThrow('"archived"');
  expect(await owner.call('restoreStation', ids)).toEqual(draft);
  expect((await owner.call('getProfile', ids)).archivedAt).toBeNull();
  await owner.call('archiveProject', ids);
  await expect(edit(draft, { name: 'B' })).rejects.toThrow('"archived"');
  await owner.call('restoreProject', ids);
  expect((await edit(draft, { name: 'B' })).name).toBe('B');
});

test('the history says who changed what, and can be filtered', async () => {
  const { projectId, station, edit } = await newProject(office);
  const { id } = await edit(await station(), { input: wall(1.6) });
  const list = async (query: object) => (await office.viewer.call('listHistory', { projectId, query })).items;
  expect(await list({ subjectId: id })).toMatchObject([
    {
      action: 'station.updated',
      actor: { name: '設計者' },
      details: { changes: [{ path: 'input.replacement.thickness', before: 1.5, after: 1.6 }] },
    },
    { action: 'station.created' },
  ]);
  expect(await list({ category: 'member', since: '0000-01-01T00:00:00Z' })).toHaveLength(5);
  expect(await list({ until: '2000-01-01T00:00:00+09:00' })).toEqual([]);
});
