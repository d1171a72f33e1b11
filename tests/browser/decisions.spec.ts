import type { StationInput } from '@shijiryoku/geotech';
import { WALLS_TO_SHOW } from '@shijiryoku/geotech/testing';
import { pdfText } from '../support';
import { useOffice, WALL } from './office';
import { answer, labelled, press, reach, sendDialog, stationToCheck } from './review-screen';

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

test('a change of soil goes to review again in one step, is shown once, and is passed together', async () => {
  const { projectId, profileId, profileEditor, checker, approve } = await stationToCheck(office);
  const { admin } = office;
  await approve();
  const thin = { ...WALL, replacement: { ...(WALL as any).replacement, thickness: 1.4 } };
  const { id, version } = await admin.call('createStation', {
    projectId,
    body: { name: 'Thin', profileId, input: thin },
  });
  await admin.call('submitStations', { projectId, body: { stations: [{ id, version }] } });
  await admin.call('updateProject', { projectId, body: { version: 1, checklist: ['Loads', 'Water'] } });

  const designer = await office.open(profileEditor);
  await designer.type({ 'ground.layers.1.frictionAngle': 20 });
  await designer.click('#preview');
  await designer.click('#save-and-resubmit');
  await designer.mentions('app-form-dialog', 'Their open revisions are withdrawn: Thin');
  await designer.submit({});

  const screen = await office.open('/inbox', { as: checker });
  await screen.shows('.soil-change', expect.stringMatching(/Bor\.1 2 stations.*27° → 20°/));
  await screen.follow('Wall');
  await screen.shows('#queue-place', '1 of 2');
  await screen.page.keyboard.press('j');
  await screen.shows('app-revision-view > .toolbar h1', 'Thin · Revision 2');
  await screen.shows('#queue-place', '2 of 2');
  await screen.page.keyboard.press('k');
  await screen.shows('#queue-place', '1 of 2');

  await screen.follow('Inbox');
  for (const stage of ['review', 'approve']) {
    await screen.click(`#to-${stage} ${labelled('Select all')}`);
    await screen.shows('textarea[name=ngReason]', '', '');
    for (const [row, box] of (await screen.page.$$('textarea[name=ngReason]')).entries())
      await box.type(`Why ${row}`);
    if (stage === 'review') await screen.click('app-checklist input');
    await screen.click(`[data-pass=${stage}]`);
  }
  await screen.click('app-form-dialog button[type=submit]');
  await screen.click('#to-edition');
  await screen.page.waitForSelector('app-form-dialog [name=note]');
  const { items } = await checker.call('listRevisions', { projectId, query: { status: 'approved' } });
  expect(items.slice(0, 2).map(({ decisions }) => decisions)).toMatchObject(
    ['Why 0', 'Why 1'].map((ngReason) => [
      {
        ngReason,
        checklist: [
          { text: 'Loads', checked: true },
          { text: 'Water', checked: false },
        ],
      },
      { ngReason, checklist: [] },
    ]),
  );
});

test('an OK that a notice puts in doubt starts out unticked in the queue', async () => {
  const footing = (vertical: number): StationInput => ({
    kind: 'footing',
    method: 'road-bridge-2012',
    footing: { shape: 'strip', width: 4, embedment: 1 },
    loadCases: [{ type: 'normal', vertical, horizontal: 0, eccentricity: 0 }],
  });
  const sand = { soil: 'sand', thickness: 20, unitWeight: 18, frictionAngle: 30, cohesion: 0 } as const;
  const { projectId, profileId, checker, submit } = await stationToCheck(office, footing(300), {
    waterDepth: 1.01,
    layers: [sand],
  });
  await submit();
  const body = { name: 'Near water', profileId, input: footing(780) };
  const { id, version } = await office.admin.call('createStation', { projectId, body });
  await office.admin.call('submitStations', { projectId, body: { stations: [{ id, version }] } });

  const screen = await office.open('/inbox', { as: checker });
  await screen.shows('#to-review app-verdict', 'OK', 'OK');
  await screen.mentions('#to-review', 'With γ1 lowered for it the check would fail');
  const ticked = await screen.page.$$eval('#to-review tbody:has(input:checked) a', (links) =>
    links.map(({ textContent }) => textContent.trim()),
  );
  expect(ticked).toEqual(['Wall · Revision 1']);
});

test('a soil profile saved under an open revision offers to submit it again', async () => {
  const { profileEditor, submit, stored } = await stationToCheck(office);
  await submit();
  const screen = await office.open(profileEditor);
  await screen.type({ 'ground.layers.1.frictionAngle': 28 });
  await screen.click('#preview');
  await screen.click('#confirm-save');
  await screen.page.waitForSelector('mat-dialog-container', { hidden: true });
  await answer(screen, '#resubmit');
  expect(await stored()).toMatchObject({ status: 'in-review', latestRevision: { number: 2 } });
});

test('a comment opens beside its row, with the threads that are there', async () => {
  const { checker, submit } = await stationToCheck(office);
  const screen = await office.open((await submit()).page, { as: checker });
  const row = '[data-anchor="loadCases.0.base.steps.Nq"]';
  await answer(screen, `${row} button`, { text: 'jk' });
  await reach(screen, `${row} button`);
  await screen.mentions('#comment-panel app-thread-card', 'jk');
  const [line, panel] = await Promise.all(
    [row, '#comment-panel'].map(async (selector) => (await (await screen.page.$(selector))!.boundingBox())!),
  );
  expect(panel!.x).toBeGreaterThanOrEqual(line!.x + line!.width);
});

test("a wall's revision shows what changed in its section, and in the loads that follow", async () => {
  const { ground, ...input } = WALLS_TO_SHOW.gravity;
  const { checker, submit, projectId, stationId, stored } = await stationToCheck(office, input);
  const { ids } = await submit();
  await checker.call('returnRevision', { ...ids, body: { reason: 'It slides', from: 'in-review' } });
  const changed = structuredClone(input);
  changed.wall.section.crest = 0.9;
  changed.wall.backfill.frictionAngle = 35;
  changed.loadCases[1].wall.earthquake.zone = 'B';
  changed.loadCases[4].wall.forces[0].horizontal = 45;
  const { version } = await stored();
  await office.admin.call('updateStation', { projectId, stationId, body: { version, input: changed } });

  const screen = await office.open((await submit()).page, { as: checker });
  await screen.mentions('#input-changes', 'Crest width of the section 0.4 m 0.9 m');
  await screen.mentions('#input-changes', 'Zone A Zone B');
  await screen.mentions('#input-changes', '"Collision" / Horizontal load of force 1 "Collision" 30 kN 45 kN');
  await screen.mentions('#result-changes', 'Normal / Active thrust P');
  await answer(screen, '[data-anchor="loadCases.0.earthPressure.steps.thrust"] button', { text: 'Which ω?' });
  await screen.mentions('app-thread-card', 'Normal / Earth pressure / Active thrust P');
  const covered = await screen.page.$$eval('app-commented-sheet .comment-button', (buttons) =>
    buttons.flatMap((button) => {
      button.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = button.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === button ? [] : button.ariaLabel;
    }),
  );
  expect(covered).toEqual([]);
});
