import { writeFileSync } from 'node:fs';
import { useOffice, WALL, WALL_GROUND } from './office';
import { answer, labelled, press, sendDialog, stationToCheck, verify } from './review-screen';

const office = useOffice();
const RESULT = 'app-verification-result';

test('earlier sheets and editions stay, come as a zip, and verify as superseded', async () => {
  const { project, projectId, stationId, stored, approve } = await stationToCheck(office);
  await approve();
  const screen = await office.open(`${project}/archive`);
  await screen.click('app-sheet-files tbody a[download]');
  const first = await screen.download();
  await answer(screen, '#issue-edition', { note: 'For the client' });
  await screen.shows('app-edition-list .tag', 'Latest');

  const body = { version: (await stored()).version, chainage: 'No.2' };
  await office.admin.call('updateStation', { projectId, stationId, body });
  await screen.shows('app-edition-list .tag', 'Latest', expect.stringContaining('changed'));
  await approve();
  await screen.shows('app-sheet-files tbody th', 'Wall · Revision 2');
  await screen.click(labelled('Download Edition 1'));
  const edition = await screen.download();
  await screen.click('app-edition-word-copy button');
  expect((await screen.download()).fileName).toBe(edition.fileName.replace('.pdf', '_編集用.docx'));
  await screen.follow('Verify a PDF');
  await verify(screen, edition.path);
  await screen.shows(`${RESULT} h2`, 'This edition holds a sheet that has been superseded.');
  await screen.page.goBack();
  await answer(screen, '#issue-edition');
  await screen.shows('app-edition-list .tag', 'Latest', 'Superseded');

  await screen.click('[name=earlier]');
  await screen.shows('app-sheet-files tbody th', 'Wall · Revision 2', 'Wall · Revision 1 Superseded');
  await screen.click(labelled(`Select ${first.fileName}`));
  await screen.click('a#zip[href*="ids="]');
  expect((await screen.download()).bytes.includes(first.fileName)).toBe(true);

  await screen.follow('Verify a PDF');
  await verify(screen, first.path);
  await screen.mentions(RESULT, 'Superseded by Revision 2');
  await verify(screen, edition.path);
  await screen.mentions(RESULT, 'Superseded by Edition 2');
  writeFileSync(first.path, '%PDF-1.7 something else');
  await verify(screen, first.path);
  await screen.mentions(RESULT, 'This PDF is unknown.');
}, 300_000);

test('sheets are listed by chainage, whatever the order of their approval', async () => {
  const { project, projectId, profileId, checker } = await stationToCheck(office);
  for (const chainage of ['No.2', 'No.10', 'No.1']) {
    const body = { name: chainage, chainage, profileId, input: WALL };
    const { id, version } = await office.admin.call('createStation', { projectId, body });
    const { items } = await office.admin.call('submitStations', {
      projectId,
      body: { stations: [{ id, version }] },
    });
    const decision = { projectId, revisionId: items[0]!.id, body: {} };
    await checker.call('reviewRevision', decision);
    await checker.finished((await checker.call('approveRevision', decision)).job!);
  }
  const screen = await office.open(`${project}/archive`);
  await screen.shows(
    'app-sheet-files tbody th',
    ...['No.1', 'No.2', 'No.10'].map((name) => `${name} · Revision 1`),
  );
});

test('a PDF that failed shows its cause and can be retried', async () => {
  const { project, approve } = await stationToCheck(office);
  const { sql } = office.product;
  await sql(`CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'no room'; END $$`);
  await sql('CREATE TRIGGER no_room BEFORE INSERT ON archived_files EXECUTE FUNCTION no_room()');
  const screen = await office.open(`${project}/archive`);
  await approve().finally(() => sql('DROP FUNCTION no_room CASCADE'));
  await screen.mentions('#failed-jobs', 'no room');
  await screen.shows('#zip');
  await press(screen, 'Try again');
  await screen.shows('app-sheet-files tbody th', 'Wall · Revision 1');
  await screen.shows('#failed-jobs');
});

test('a project that is put away can be read, and brought back', async () => {
  const { project } = await office.station();
  const screen = await office.open(`${project}/settings`);
  await answer(screen, '#put-away');
  await screen.follow('Stations');
  await screen.mentions('app-station-table', 'Wall');
  await screen.shows('#new-station');
  await screen.follow('Settings');
  await screen.click('#bring-back');
  await screen.follow('Stations');
  await screen.shows('#new-station', 'New station');
});

test("soil that changed under review is shown with today's verdict, needs a reason, and is named before issuing", async () => {
  const { project, projectId, profileId, checker, submit } = await stationToCheck(office);
  const { ids, page } = await submit();
  await checker.call('reviewRevision', { ...ids, body: {} });
  const layers = WALL_GROUND.layers!.map((layer) => ({ ...layer, frictionAngle: 20 }));
  const body = { version: 1, input: { ...WALL_GROUND, layers } };
  await office.admin.call('updateProfile', { projectId, profileId, body });
  const screen = await office.open(page, { as: checker });
  await screen.mentions('#profile-changed', "On today's soil values: NG");
  await sendDialog(screen, '#approve');
  await screen.shows('mat-error', 'Fill this in.');
  await screen.page.locator('[name=soilReason]').fill('The new boring is in doubt');
  await screen.click('button[type=submit]');
  await screen.mentions('app-commented-sheet', 'The new boring is in doubt');

  await screen.page.goto(`${office.admin.url}${project}/archive`);
  await screen.shows('app-sheet-files tbody th', 'Wall · Revision 1 Out of date');
  await screen.click('#issue-edition');
  await screen.shows(
    'app-form-dialog .banner',
    expect.stringMatching(/^Now NG.*: Wall$/),
    expect.stringMatching(/^Out of date.*: Wall$/),
  );
});
