import { gzipSync } from 'node:zlib';
import { ApiClient, invite, PASSWORD, tokenOf } from '../support';
import { useOffice, WALL } from './office';
import { answer, labelled, reach, takeSecret } from './review-screen';

const office = useOffice();

test('signing in leads on to the page that was asked for', async () => {
  const { editor } = await office.station();
  const screen = await office.open(editor, { as: new ApiClient(office.admin.url) });
  await screen.shows('h1', 'Sign in');
  await screen.submit({ email: office.admin.user.email, password: PASSWORD });
  await screen.shows('#verdict', 'OK');
});

test('one click on the empty list makes the sample, and each of its stations opens with its verdict', async () => {
  const newcomer = await invite(office.admin, 'Newcomer');
  const screen = await office.open('/', { as: newcomer, language: 'ja' });
  await screen.click('app-empty-state #new-sample');
  await screen.mentions('app-station-table', 'H-4750');
  // One wall of the run stands for all twenty.
  const projectId = screen.page.url().split('/').at(-2)!;
  const all = (await newcomer.call('listStations', { projectId })).items;
  const others = all.filter(({ name }) => name.startsWith('本線')).slice(1);
  const stations = others.map(({ id, version }) => ({ id, version }));
  await newcomer.call('changeStations', { projectId, body: { action: 'archive', stations } });
  await screen.settles(
    async () => (await screen.texts('app-station-table tbody th')).length,
    all.length - 19,
  );
  const names = await screen.texts('app-station-table tbody th');
  const verdicts = await screen.texts('app-station-table app-verdict');
  for (const [row, name] of names.entries()) {
    await screen.click(`app-station-table tbody tr:nth-child(${row + 1}) a`);
    await screen.shows('h1', name);
    await screen.shows('#verdict', verdicts[row]);
    await screen.follow('検討箇所');
  }
}, 300_000);

test('the station table sorts by chainage, filters, follows changes, and acts only on rows in sight', async () => {
  const { project, projectId, profileId } = await office.station();
  const screen = await office.open(project);
  await screen.shows('tbody th', 'Wall');
  const input = { ...WALL, replacement: { ...WALL.replacement, thickness: 0.8 } };
  for (const chainage of ['No.10', 'No.2']) {
    await office.admin.call('createStation', {
      projectId,
      body: { name: `At ${chainage}`, chainage, profileId, input },
    });
  }
  await screen.shows('tbody th', 'At No.2', 'At No.10', 'Wall');
  await screen.click('thead input');
  await screen.choose('verdict-filter', 'ng');
  await screen.mentions('app-bulk-actions', '2 selected');
  await screen.click('app-bulk-actions ::-p-text(Adopt the required thickness)');
  await screen.mentions('tbody', 'Nothing matches');
  await screen.choose('verdict-filter', '');
  await screen.column('thickness', '1.40', '1.40', '1.50');
});

test('a project starts from another, takes copies, is found by search, and is deleted', async () => {
  const { project, projectId } = await office.station();
  await office.admin.call('updateProject', { projectId, body: { version: 1, client: 'Prefecture' } });
  const screen = await office.open('/projects');
  await screen.page.waitForSelector('tbody th');
  await screen.click('#new-project');
  await screen.page.waitForSelector('app-form-dialog :focus');
  await screen.page.select('select[name=settingsFrom]', projectId);
  await screen.submit({ name: 'バイパス' });
  const [made] = (await office.admin.call('listProjects')).items;
  expect(made).toMatchObject({ name: 'バイパス', client: 'Prefecture' });

  await screen.page.goto(`${office.admin.url}${project}/stations`);
  await screen.click('thead input');
  await answer(screen, '#copy-to-project', { projectId: made!.id });
  await screen.mentions('mat-snack-bar-container', 'Copied to "バイパス"');

  await screen.type({ 'search-everywhere': 'ﾊﾞｲﾊﾟｽ' });
  await screen.shows('#search-hits a', 'Project バイパス Prefecture');
  // The Enter that ends a conversion opens nothing.
  await screen.page.$eval('#search-everywhere', (box) =>
    box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true })),
  );
  await screen.holds('search-everywhere', 'ﾊﾞｲﾊﾟｽ');
  await screen.page.keyboard.press('Enter');
  await screen.shows('.heading strong', 'バイパス');
  await screen.shows('tbody th', 'Wall');

  await screen.follow('Settings');
  await answer(screen, '#delete-project');
  await screen.shows('h1', 'Projects');
  expect((await office.admin.refusal('getProject', { projectId: made!.id })).status).toBe(404);
});

test('leaving the settings asks what to do with unsaved edits', async () => {
  const { project, projectId } = await office.station();
  const screen = await office.open(`${project}/settings`);
  const client = async () => (await office.admin.call('getProject', { projectId })).client;
  async function leave(button: string) {
    await screen.follow('History');
    await screen.click(button);
    await screen.page.waitForSelector('app-leave-dialog', { hidden: true });
  }
  await screen.page.locator('input[name=client]').fill('City');
  expect(
    await screen.page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true }))),
  ).toBe(false);
  await leave('#stay');
  await screen.shows('h1', 'Project settings');
  await leave('#save-and-leave');
  await screen.shows('h1', 'History');
  await screen.follow('Settings');
  await screen.page.locator('input[name=client]').fill('Town');
  await leave('#discard');
  await screen.shows('h1', 'History');
  expect(await client()).toBe('City');
});

test('an administrator invites a new person from Members, with roles', async () => {
  const { project } = await office.station();
  const screen = await office.open(`${project}/members`);
  await screen.page.locator('input[name=email]').fill('checker@example.com');
  await reach(screen, 'app-invite-member [value=reviewer]');
  await reach(screen, 'app-invite-member [value=approver]');
  await screen.click('#invite-member');
  const token = tokenOf(await takeSecret(screen));
  await screen.mentions('.invited', 'checker@example.com Reviewer Approver');
  await new ApiClient(office.admin.url).call('acceptInvitation', {
    body: { token, name: 'Joiner', password: PASSWORD },
  });
  await screen.page.waitForSelector(`${labelled('Joiner: Approver')}:checked`);
  await screen.shows('.invited');
  await screen.click('#language');
  await screen.settles(async () => (await office.admin.call('getMailSettings')).language, 'ja');
});

test('a project that is not there says so', async () => {
  const screen = await office.open(`/projects/${crypto.randomUUID()}/stations`);
  await screen.settles(async () => (await screen.texts('[role=alert]')).length, 1);
  expect(await screen.texts('app-stations-page')).toEqual([]);
});

test('the first page loads under 300 KB of compressed script, and nothing from elsewhere', async () => {
  const { page } = await office.open('/');
  await page.waitForSelector('#new-project');
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(addresses.filter((address) => !address.startsWith(office.admin.url))).toEqual([]);
  const scripts = addresses.filter((address) => address.endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (address) => gzipSync(await (await fetch(address)).text()).length),
  );
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(300_000);
});

test("a project's page names the scripts of its table, so that none is found by way of another", async () => {
  const { project } = await office.station();
  const links = (await fetch(office.admin.url + project)).headers.get('Link')!;
  const named = [...links.matchAll(/<([^>]*)>; rel=modulepreload/g)].map(([, path]) => path!);
  const scripts = await Promise.all(named.map(async (path) => (await fetch(office.admin.url + path)).text()));
  const imported = scripts.flatMap((script) =>
    [...script.matchAll(/from"\.(\/.*?\.js)"/g)].map(([, path]) => path),
  );
  expect(named).toEqual(expect.arrayContaining(imported));
  expect(links).toMatch(/^<\/styles-[\w-]+\.css>; rel=preload; as=style, /);
  expect(scripts.join()).toContain('app-station-table');
  expect((await fetch(`${office.admin.url}/sign-in`)).headers.get('Link')).toBeNull();
});

test("an owner sets the report's form, with a logo and an order of their own", async () => {
  const { project, projectId, profileId } = await office.station();
  const last = await office.admin.call('createStation', { projectId, body: { name: 'Z wall', profileId } });
  const screen = await office.open(`${project}/settings#report`);
  await screen.type({ 'report-title': 'Part 5', 'report-firstPage': 41 });
  await screen.page.select('#report-calendar', 'japanese');
  await screen.page.$eval('#report-logo', async (picker) => {
    const canvas = new OffscreenCanvas(90, 30);
    canvas.getContext('2d')!.fillRect(0, 0, 90, 30);
    const chosen = new DataTransfer();
    const type = 'image/jpeg';
    chosen.items.add(new File([await canvas.convertToBlob({ type })], 'logo.jpg', { type }));
    (picker as HTMLInputElement).files = chosen.files;
    picker.dispatchEvent(new Event('change'));
  });
  await screen.page.waitForFunction(
    () => document.querySelector<HTMLImageElement>('app-report-settings img')?.naturalWidth === 90,
  );
  await screen.page.select('#report-order', 'listed');
  await screen.page.locator('input[aria-label="Position of Z wall"]').fill('1');
  await screen.page.keyboard.press('Tab');
  await screen.mentions('app-station-order li', 'Z wall');
  await screen.click('button[type=submit]');
  await screen.settles(async () => (await office.admin.call('getProject', { projectId })).reportForm, {
    ...{ title: 'Part 5', firstPage: 41, calendar: 'japanese', logo: expect.any(String) },
    ...{ order: 'listed', stationOrder: [last.id, expect.any(String)] },
  });
  await screen.page.waitForSelector('button[type=submit]:disabled');
  await screen.follow('History');
  await screen.page.waitForFunction(() => document.body.textContent.includes('Dates: (none) → Japanese era'));
});
