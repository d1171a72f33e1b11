import { useOffice, WALL, WALL_GROUND } from './office';

const office = useOffice();

async function openRun(ground = WALL_GROUND) {
  const place = await office.station(WALL, ground);
  const screen = await office.open(place.project);
  await screen.click('#new-run');
  const paste = async (text: string) => {
    await screen.page.waitForSelector('#run-rows');
    await screen.page.$eval(
      '#run-rows',
      (box, value) => {
        (box as HTMLTextAreaElement).value = value;
        box.dispatchEvent(new Event('input'));
      },
      text,
    );
  };
  const stored = async () =>
    (await office.admin.call('listStationDrafts', { projectId: place.projectId })).items;
  return { ...place, screen, paste, stored };
}

test('pasted levels become sized stations, each on its profile, with their elevation and quantities', async () => {
  const { projectId, profileId, screen, paste, stored } = await openRun();
  await paste('測点\t天端高\t底面高\nNo.1\t12\t10\nＮｏ．１＋１０\t12.3\t10\nNo.2\t13.5\t10');
  await screen.shows('#run-outcome', 'Chainages: 3. Sections: 2.');
  const second = await office.admin.call('createProfile', {
    projectId,
    body: { name: 'Bor.2', input: WALL_GROUND },
  });
  await screen.shows('.banner.error', 'Choose a soil profile.');
  await screen.choose('profileId', profileId);
  await screen.choose('profile-4', second.id);
  await screen.type({ name: 'Right' });
  await screen.shows('app-run-table app-verdict', 'OK', 'OK', 'OK');
  await screen.click('#create-run');

  await screen.mentions('app-stations-page app-wall-runs', 'Length 20.00 m');
  const walls = (await stored()).slice(0, 3);
  expect(walls.map(({ name, height, profileName, verdict }) => [name, height, profileName, verdict])).toEqual(
    [
      ['Right No.1', 2, 'Bor.1', 'ok'],
      ['Right No.1+10', 2.3, 'Bor.1', 'ok'],
      ['Right No.2', 3.5, 'Bor.2', 'ok'],
    ],
  );
  await screen.click('app-wall-runs summary');
  await screen.mentions('app-wall-runs .quantities', 'Average end areas');
  await screen.click(`[data-subject="${walls[2]!.id}"] text`);
  await screen.shows('h1', 'Right No.2');
});

test("a layer's missing values are named once, chosen in the profile, and the run goes on", async () => {
  const rock = { name: 'Rock', soil: 'rock', thickness: 5, nValue: 50 } as const;
  const { screen, paste } = await openRun({ ...WALL_GROUND, layers: [WALL_GROUND.layers![0]!, rock] });
  await paste('No.1\t3\nNo.2\t4');
  await screen.shows('.run-gap b', expect.stringMatching(/"Bor\.1" lacks values.*: 2/));
  await screen.shows('app-run-table .field-error');
  await screen.click('.run-gap a');
  await screen.click('app-gap-choices .candidate:last-of-type button');
  await screen.page.waitForSelector('#no-gaps');
  await screen.click('#preview');
  await screen.click('#confirm-save');
  await screen.page.waitForSelector('mat-dialog-container', { hidden: true });
  await screen.click('#gap-back');
  await screen.mentions('#run-outcome', 'Chainages: 2.');
  await screen.shows('.run-gap');
  await screen.shows('app-run-table app-verdict', 'OK', 'OK');
});

test('bad rows and bounds that nothing passes say why, sizing can be stopped, and prices are a link away', async () => {
  const { projectId, screen, paste, stored } = await openRun();
  await paste('No.1\t12\t10\nstart\t12\t10\nNo.3\t9\t10');
  await screen.shows(
    'app-run-table .field-error',
    expect.stringContaining('"start" cannot be read'),
    expect.stringContaining('-1 m above the base'),
  );
  await screen.page.waitForSelector('#create-run:disabled');

  await paste(Array.from({ length: 900 }, (_, peg) => `No.${peg}\t${6 + (peg % 2)}`).join('\n'));
  await screen.click('#stop-run');
  await screen.page.waitForSelector('#resume-run');

  await paste('No.1\t5');
  await screen.click('app-run-form summary');
  await screen.type({ 'sizing.maxWidth': 1.5 });
  await screen.mentions('app-run-table .field-error', 'greatest base width (1.5)');
  expect(await stored()).toHaveLength(1);

  await screen.follow('Unit prices and chainage pitch');
  await screen.type({ 'price-concrete': 45000, 'chainage-pitch': 25 });
  await screen.click('button[type=submit]');
  await screen.settles(
    () => office.admin.call('getProject', { projectId }),
    expect.objectContaining({ unitPrices: { concrete: 45000 }, chainagePitch: 25 }),
  );
  await screen.page.waitForSelector('button[type=submit]:disabled');
  await screen.page.goBack();
  await screen.holds('run-rows', 'No.1\t5');
  await screen.mentions('app-run-form', 'least cost');
});
