import type { StationInput } from '@shijiryoku/geotech';
import { pdfText } from '../support';
import { useOffice, WALL } from './office';
import { answer, labelled, press, sendDialog, stationToCheck } from './review-screen';

const office = useOffice();
const STATUS = '#revision-status';

test('typed-in factors come first, and an NG over an open thread is approved only with both reasons', async () => {
  const loadCases = [{ ...WALL.loadCases![0], factors: { base: { Ngamma: 1, Nq: 2 } } }];
  const { checker, submit } = await stationToCheck(office, { ...WALL, loadCases } as StationInput);
  const { ids, page } = await submit();
  await checker.call('reviewRevision', { ...ids, body: {} });
  const screen = await office.open(page, { as: checker });
  await screen.shows('app-attention-list .tag', 'Typed in', 'Typed in');
  await answer(screen, '#add-comment', { text: 'Where is the chart?' });

  await sendDialog(screen, '#approve');
  await screen.shows('mat-error', 'Fill this in.', 'Fill this in.');
  await screen.page.locator('[name=ngReason]').fill('Temporary works');
  await screen.page.locator('[name=openThreadsReason]').fill('Settled by phone');
  await screen.click('button[type=submit]');
  await screen.mentions('app-decision-list', 'Settled by phone');
  await screen.click('#approved-pdf');
  expect(await pdfText((await screen.download()).bytes)).toContain('Temporaryworks');
});

test('a decision that comes too late is refused, and keeps what was typed', async () => {
  const { checker, submit } = await stationToCheck(office);
  const { ids, page } = await submit();
  const [late, author] = [await office.open(page, { as: checker }), await office.open(page)];
  await late.click('#return');
  await late.page.locator('[name=reason]').fill('A long explanation');
  await late.page.mouse.click(5, 5);

  await author.mentions('app-decision-bar', 'You cannot pass a revision that you submitted or edited.');
  await answer(author, '#withdraw');
  await late.shows(STATUS, 'Withdrawn');
  await late.click('button[type=submit]');
  await late.page.waitForSelector('app-form-dialog [role=alert]');
  expect(await late.page.$eval('textarea[name=reason]', (box) => box.value)).toBe('A long explanation');
  expect((await checker.call('getRevision', ids)).status).toBe('withdrawn');
});

test('an owner working alone allows self-approval in one stage, and the sheet says so', async () => {
  const { project, editor } = await office.station();
  const screen = await office.open(`${project}/settings`);
  await screen.click('[name=stages][value="1"]');
  await screen.click('[name=allowSelfApproval]');
  await screen.page.locator('[name=client]').fill('The prefecture');
  await press(screen, 'Save');
  await screen.mentions('mat-snack-bar-container', 'The settings are saved.');

  await screen.page.goto(office.admin.url + editor);
  await answer(screen, '#submit-station');
  await screen.click('#latest-revision');
  await answer(screen, '#approve');
  await screen.mentions('app-commented-sheet', 'passed by a person who prepared it');
});

test('a selection is submitted without the stations that cannot be', async () => {
  const { project, projectId, profileId } = await office.station();
  await office.admin.call('createStation', { projectId, body: { name: 'Second', profileId, input: WALL } });
  await office.admin.call('createStation', { projectId, body: { name: 'Unfinished' } });
  const screen = await office.open(project);
  await screen.click(labelled('Select all'));
  await screen.click('#submit-selected');
  await screen.mentions('app-form-dialog', 'Left out: 1');
  await screen.submit({});
  await screen.settles(
    async () => (await screen.texts('app-status')).sort(),
    ['Draft', 'In review', 'In review'],
  );
});

test('a reviewer is told when the station is edited while its revision is open', async () => {
  const { projectId, stationId, stored, checker, submit } = await stationToCheck(office);
  const screen = await office.open((await submit()).page, { as: checker });
  await screen.mentions('main', 'Wall');
  expect((await screen.texts('main')).join()).not.toContain('has been edited');
  const body = { version: (await stored()).version, height: 5 };
  await office.admin.call('updateStation', { projectId, stationId, body });
  await screen.mentions('.banner', 'The station has been edited since this was submitted.');
});
