import { writeFileSync } from 'node:fs';
import { useOffice } from './office';
import { answer, labelled, press, stationToCheck, verify } from './review-screen';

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
  await answer(screen, '#issue-edition');
  await screen.shows('app-edition-list .tag', 'Latest', 'Superseded');
  await screen.click(labelled('Download Edition 1'));
  const edition = await screen.download();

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
