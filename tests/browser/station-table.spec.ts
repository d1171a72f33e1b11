import type { KeyInput } from 'puppeteer-core';
import { useOffice, WALL } from './office';
import { answer, labelled, reach, type Screen, stationToCheck } from './review-screen';

const office = useOffice();
const withThickness = (thickness: number) => ({ ...WALL, replacement: { ...WALL.replacement, thickness } });

/** The wall of `office.station`, after stations with these chainages. */
async function road(chainages: string[], input = WALL) {
  const wall = await office.station();
  const { projectId, profileId } = wall;
  const ids = [];
  for (const chainage of chainages) {
    const body = { name: `At ${chainage}`, chainage, profileId, input };
    ids.push((await office.admin.call('createStation', { projectId, body })).id);
  }
  return {
    ...wall,
    ids,
    read: (stationId: string) => office.admin.call('getStation', { projectId, stationId }),
  };
}

async function typeInCell({ page }: Screen, label: string, text: string) {
  await (await page.waitForSelector(`input${labelled(label)}`))!.evaluate(
    (cell) => (cell.focus(), cell.select()),
  );
  await page.keyboard.type(text);
}

async function keys({ page }: Screen, ...pressed: KeyInput[]) {
  for (const key of pressed) await page.keyboard.press(key);
}

const focus = ({ page }: Screen) => page.evaluate(() => document.activeElement?.ariaLabel);

test('cells are edited by keyboard, with the verdict at once, Escape and undo', async () => {
  const { project, ids, read } = await road(['No.1', 'No.2']);
  const screen = await office.open(project);
  await typeInCell(screen, 'At No.1 Adopted', '０．８');
  await keys(screen, 'Enter');
  await screen.shows('tbody app-verdict', 'NG', 'OK', 'OK');
  await screen.page.keyboard.type('9');
  await keys(screen, 'Escape');
  await screen.column('thickness', '0.80', '1.50', '1.50');
  await keys(screen, 'ArrowLeft', 'ArrowLeft');
  expect(await focus(screen)).toBe('At No.2 Width');
  await screen.page.keyboard.type('3,5');
  await keys(screen, 'Tab');
  await screen.shows('tbody app-verdict', 'NG', 'Incomplete', 'OK');
  await screen.mentions('app-table-problems', 'cannot be "3,5"');
  await screen.settles(async () => (await read(ids[1]!)).verdict, 'incomplete');

  await screen.page.keyboard.down('Control');
  await keys(screen, 'z');
  await screen.page.keyboard.up('Control');
  await screen.settles(async () => (await read(ids[1]!)).input, WALL);
  await screen.settles(async () => (await read(ids[0]!)).input, withThickness(0.8));
});

test('a row is renamed, moved along the chainage and given other loads without the mouse', async () => {
  const { project, ids, read } = await road(['No.1', 'No.2']);
  const screen = await office.open(`${project}/stations?loads=true`);
  await typeInCell(screen, 'At No.1 Chainage', 'No.10');
  await keys(screen, 'ArrowRight', 'F2');
  await screen.settles(() => focus(screen), 'Name of At No.1');
  await screen.page.keyboard.type('Far');
  await screen.shows('tbody th', 'At No.2', expect.any(String), 'Wall');
  await keys(screen, 'Enter');
  await screen.shows('tbody th', 'At No.2', 'Far', 'Wall');
  await typeInCell(screen, 'Far Vertical V', '500');
  await keys(screen, 'Enter');
  const changed = { name: 'Far', chainage: 'No.10', verdict: 'ng' };
  await screen.settles(() => read(ids[0]!), expect.objectContaining(changed));
});

test('a save by someone else while a cell is typed in is merged, or shown as a conflict', async () => {
  const { project, projectId, stationId, stored } = await office.station();
  const saveElsewhere = async (body: object) =>
    office.admin.call('updateStation', {
      projectId,
      stationId,
      body: { ...body, version: (await stored()).version },
    });
  const screen = await office.open(project);
  await typeInCell(screen, 'Wall Adopted', '1.6');
  await saveElsewhere({ chainage: 'No.7' });
  await screen.column('chainage', 'No.7');
  await keys(screen, 'Enter');
  await screen.settles(stored, expect.objectContaining({ chainage: 'No.7', input: withThickness(1.6) }));

  await typeInCell(screen, 'Wall Adopted', '1.8');
  await saveElsewhere({ chainage: 'No.8', input: withThickness(2) });
  await screen.column('chainage', 'No.8');
  await keys(screen, 'Enter');
  await screen.mentions('app-table-problems', 'Someone else saved the same field');
  expect((await stored()).input).toEqual(withThickness(2));
  await screen.click('app-table-problems a');
  await screen.shows('app-conflict-view td .value', '1.8', '2');
  await screen.click('app-conflict-view input[value=mine]');
  await screen.click('#resolve');
  await screen.settles(stored, expect.objectContaining({ chainage: 'No.8', input: withThickness(1.8) }));
});

test('a cell entered without a connection is kept, and saved when it is back', async () => {
  const { project, stored } = await office.station();
  const screen = await office.open(project);
  await typeInCell(screen, 'Wall Adopted', '0.8');
  await screen.goOffline();
  await keys(screen, 'Enter');
  await screen.mentions('app-table-problems', 'kept on this device');
  await screen.shows('tbody app-verdict', 'NG');
  await screen.page.setOfflineMode(false);
  await screen.settles(async () => (await stored()).input, withThickness(0.8));
  await screen.shows('app-table-problems', '');
});

test('a reviewer cannot type into the table', async () => {
  const { project, checker } = await stationToCheck(office);
  const screen = await office.open(project, { as: checker });
  await typeInCell(screen, 'Wall Adopted', '9');
  await screen.column('thickness', '1.50');
});

test('what is typed into a cell survives a reload, and is what gets submitted', async () => {
  const { project, projectId, stored } = await office.station();
  const screen = await office.open(project);
  await typeInCell(screen, 'Wall Adopted', '1.7');
  await screen.page.reload();
  await screen.page.waitForSelector('app-station-table tbody th');
  await screen.follow('Wall');
  await screen.isIn('saved');
  await screen.settles(async () => (await stored()).input, withThickness(1.7));

  await screen.page.goBack();
  await screen.click(labelled('Select Wall'));
  await typeInCell(screen, 'Wall Adopted', '1.9');
  await answer(screen, '#submit-selected');
  const { items } = await office.admin.call('listRevisions', { projectId });
  expect(items).toMatchObject([{ summary: { thickness: 1.9 } }]);
});

test('while an edit is not saved, nothing is printed or exported from the old value', async () => {
  const { project } = await office.station();
  const screen = await office.open(project);
  await screen.page.setRequestInterception(true);
  const printed: string[] = [];
  screen.page.on('request', (request) => {
    if (request.url().endsWith('/pdf')) printed.push(request.url());
    void (request.method() === 'PATCH' ? request.abort() : request.continue());
  });
  await typeInCell(screen, 'Wall Width', '2');
  await screen.click('#report-pdf button');
  await screen.page.waitForSelector('#report-pdf [role=alert]');
  await screen.click('#export');
  await screen.page.waitForSelector('#export-summary-csv[aria-disabled=true]');
  expect(printed).toEqual([]);
});

test('a range is selected with Shift, then reassigned, adopted and duplicated', async () => {
  const { project, projectId, profileId } = await road(['No.1', 'No.2'], withThickness(0.8));
  const { input } = await office.admin.call('getProfile', { projectId, profileId });
  await office.admin.call('createProfile', { projectId, body: { name: 'Bor.2', input } });
  await office.admin.call('createStation', { projectId, body: { name: 'Blank', chainage: 'No.3' } });
  const screen = await office.open(project);
  async function actOnRange(last: string, action: string) {
    await screen.click(labelled('Select At No.1'));
    await screen.page.keyboard.down('Shift');
    await screen.click(labelled(`Select ${last}`));
    await screen.page.keyboard.up('Shift');
    await screen.click(`app-bulk-actions ::-p-text(${action})`);
  }
  await actOnRange('Blank', 'Assign a profile');
  await screen.click('[role=menuitem]::-p-text(Bor.2)');
  await screen.shows('[data-column=profile]', 'Bor.2', 'Bor.2', 'Bor.2', 'Bor.1');
  await actOnRange('Blank', 'Adopt');
  await screen.column('thickness', '1.40', '1.40', '1.50');
  await actOnRange('At No.2', 'Duplicate');
  await screen.shows('tbody th', 'At No.1', 'At No.1 (2)', 'At No.2', 'At No.2 (2)', 'Blank', 'Wall');
});

test('a long table draws its rows as they are reached, and selects and searches all of them', async () => {
  const { project } = await road(Array.from({ length: 119 }, (_, peg) => `No.${peg}`));
  const screen = await office.open(project);
  await screen.click('thead input');
  await screen.mentions('app-bulk-actions', '120 selected');
  expect((await screen.texts('tbody th')).length).toBeLessThan(120);
  await screen.settles(async () => {
    await screen.page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    return (await screen.texts('tbody th')).at(-1);
  }, 'Wall');
  await screen.page.type('input[type=search]', 'ｎｏ．118');
  await screen.shows('tbody th', 'At No.118');
});

test('the plot orders by distance, marks NG, names what it leaves out, and opens a station', async () => {
  const { project, ids } = await road(['Ｎｏ．１２＋５．０', '0+120', 'No.2', 'A1'], withThickness(0.8));
  const screen = await office.open(project);
  await screen.click('#show-plot');
  const mark = (chainage: string) => `${chainage} At ${chainage}: Required 1.40 m, Adopted 0.80 m, NG`;
  await screen.shows('[data-subject]', ...['No.2', '0+120', 'Ｎｏ．１２＋５．０'].map(mark));
  await screen.shows(
    '[data-left-out] summary',
    'Not drawn, as the chainage is missing or unreadable: 2 NG 1',
  );
  await screen.choose('pitch', '100');
  await screen.shows('[data-subject]', ...['0+120', 'No.2', 'Ｎｏ．１２＋５．０'].map(mark));
  await reach(screen, `[data-subject="${ids[2]}"]`);
  await screen.shows('h1', 'At No.2');
  await screen.click('#next-station');
  await screen.shows('h1', 'At Ｎｏ．１２＋５．０');
  await screen.click('#back');
  await screen.holds('pitch', '100');
});

test('the project page counts what is NG and says whom a revision waits for', async () => {
  const { project, projectId, profileId, submit } = await stationToCheck(office);
  const screen = await office.open(project);
  await screen.shows('[data-count=ng]', 'NG 0');
  await submit();
  await office.admin.call('createStation', {
    projectId,
    body: { name: 'Thin', profileId, input: withThickness(0.8) },
  });
  await screen.shows('[data-count=ng]', 'NG 1');
  await screen.mentions('app-project-glance', 'Checker (1 to review)');
  await screen.click('[data-count=in-review]');
  await screen.shows('tbody th', 'Wall');
  await screen.click('[data-count=ng]');
  await screen.shows('tbody th', 'Thin');
});

test('checks are switched on in bulk, all or none, after a look at the verdicts that change', async () => {
  const loadCases = [{ type: 'normal', vertical: 100, horizontal: 10, eccentricity: 0.6 } as const];
  const { project, projectId, ids, read, stored } = await road(['No.1'], { ...WALL, loadCases });
  const screen = await office.open(project);
  await screen.shows('tbody app-not-checked', 'bearing only', 'bearing only');
  await screen.click('thead input');
  await screen.click('#add-checks');
  await screen.mentions('#bulk-summary', 'Stations to change: 2. Verdicts that change: 1.');
  await screen.shows('app-bulk-preview tbody tr', expect.stringMatching(/^At No.1 OK → NG .* Overturning$/));

  const [wall, other] = [await stored(), await read(ids[0]!)];
  const stations = [
    { id: wall.id, version: wall.version, input: {} },
    { id: other.id, version: other.version + 1, input: {} },
  ];
  await expect(
    office.admin.call('changeStations', { projectId, body: { action: 'set-inputs', stations } }),
  ).rejects.toThrow();
  expect((await stored()).input).toEqual(WALL);

  await screen.click('#apply-to-all');
  await screen.shows('app-station-table tbody app-verdict', 'NG', 'OK');
  await screen.mentions('app-project-coverage', 'Checked at no station: Settlement, Slope stability');
  expect((await stored()).input).toEqual({
    ...WALL,
    checks: { eccentricity: {}, sliding: {}, edgePressure: {}, deeperLayers: {} },
  });
  await screen.click('#undo-bulk');
  await screen.settles(async () => (await stored()).input, WALL);
});

test('a menu opens under its button by keyboard, and gives the focus back', async () => {
  const { project } = await office.station();
  const screen = await office.open(project);
  const { page } = screen;
  const focused = () => page.evaluate(() => document.activeElement?.id);
  await (await page.waitForSelector('#export'))!.focus();
  for (let round = 0; round < 2; round++) {
    await page.keyboard.press('Enter');
    await screen.settles(focused, 'export-summary-xlsx');
    const button = (await (await page.$('#export[aria-expanded=true]'))!.boundingBox())!;
    await screen.settles(
      async () => (await page.$('[role=menu]'))!.boundingBox(),
      expect.objectContaining({
        x: expect.closeTo(button.x, -1),
        y: expect.closeTo(button.y + button.height, -1),
      }),
    );
    await page.keyboard.press('Escape');
    await page.waitForSelector('[role=menu]', { hidden: true });
    await screen.settles(focused, 'export');
  }

  await screen.click('#account');
  await screen.click('[role=menuitem]');
  await page.waitForSelector('app-account-page');
});

test('neither the table nor the top bar moves when the later parts of the page arrive', async () => {
  const wall = await stationToCheck(office);
  await office.admin.call('updateProject', {
    projectId: wall.projectId,
    body: { version: 1, allowSelfApproval: true },
  });
  await wall.submit();
  // The fonts move the links too, so they are fetched beforehand.
  const { page } = await office.open('/account');
  await page.waitForSelector('main h1');
  await page.evaluate(() => document.fonts.ready.then(() => undefined));
  await page.evaluateOnNewDocument(() => {
    const places = ((window as any).places = new Set());
    const note = () => {
      const parts = ['app-station-table', 'nav [href="/verify"]'].map((part) => document.querySelector(part));
      if (parts[0])
        places.add(
          parts.map((part) => [part!.getBoundingClientRect().x, part!.getBoundingClientRect().y]).join(),
        );
      requestAnimationFrame(note);
    };
    note();
  });
  await page.goto(office.product.url + wall.project);
  for (const late of ['app-resubmit-banner', 'app-inbox-count .tag', '.waiting a'])
    await page.waitForSelector(late);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await page.evaluate(() => [...(window as any).places])).toHaveLength(1);
});

test('actions whose script cannot be fetched say so, and are there after a reload', async () => {
  const { project } = await office.station();
  const screen = await office.open(project);
  await screen.page.waitForSelector('tbody a');
  await screen.goOffline();
  await screen.click('thead input');
  await screen.mentions('app-not-fetched', 'Reload');
  await screen.page.setOfflineMode(false);
  await Promise.all([screen.page.waitForNavigation(), screen.click('app-not-fetched button')]);
  await screen.click('thead input');
  await screen.page.waitForSelector('#add-checks');
});

test('a page whose script cannot be fetched says so, and a reload goes on to it', async () => {
  const { project } = await office.station();
  const screen = await office.open(project);
  await screen.page.waitForSelector('tbody a');
  await screen.goOffline();
  await screen.click('#new-run');
  await screen.mentions('app-not-fetched', 'Reload');
  await screen.page.setOfflineMode(false);
  await screen.click('app-not-fetched a');
  await screen.page.waitForSelector('#run-rows');
});
