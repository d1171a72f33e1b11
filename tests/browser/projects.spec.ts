import { gzipSync } from 'node:zlib';
import { ApiClient, invite, PASSWORD } from '../support';
import { useOffice, WALL } from './office';

const office = useOffice();

test('signing in leads on to the page that was asked for', async () => {
  const { editor } = await office.station();
  const screen = await office.open(editor, { as: new ApiClient(office.admin.url) });
  await screen.shows('h1', 'Sign in');
  await screen.submit({ email: office.admin.user.email, password: PASSWORD });
  await screen.shows('#verdict', 'OK');
});

test('one click on the empty list makes the sample, and each of its stations opens with its verdict', async () => {
  const screen = await office.open('/', { as: await invite(office.admin, 'Newcomer'), language: 'ja' });
  await screen.click('app-empty-state #new-sample');
  await screen.mentions('app-station-table', 'H-4750');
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
