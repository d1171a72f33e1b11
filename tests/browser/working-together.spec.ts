import type { Role } from '@shijiryoku/contracts';
import { invite, PASSWORD } from '../support';
import { useOffice, WALL } from './office';

const office = useOffice();
const WIDTH = 'input.footing.width';
const LOAD = 'input.loadCases.0.vertical';

async function colleague(projectId: string, role: Role = 'designer') {
  const person = await invite(office.admin, 'Colleague');
  await office.admin.call('setMember', { projectId, body: { userId: person.user.id, roles: [role] } });
  return person;
}

test('edits made without a connection are saved when it is back', async () => {
  const { editor, stored } = await office.station();
  const screen = await office.open(editor);
  await screen.isIn('saved');
  await screen.goOffline();
  await screen.type({ [WIDTH]: 3.4 });
  await screen.isIn('offline');
  await screen.page.setOfflineMode(false);
  await screen.isIn('saved');
  expect((await stored()).input.footing?.width).toBe(3.4);
});

test('edits that never reached the server survive closing the page', async () => {
  const { editor, project, stored } = await office.station();
  const screen = await office.open(editor);
  await screen.isIn('saved');
  const { origin } = new URL(screen.page.url());
  await screen.goOffline();
  await screen.type({ [WIDTH]: 3.6 });
  await screen.isIn('offline');
  await screen.page.goto('about:blank');
  await screen.page.setOfflineMode(false);
  await screen.page.goto(origin + project);
  await screen.mentions('app-station-table', 'Unsent edits');
  await screen.follow('Wall');
  await screen.holds(WIDTH, '3.6');
  await screen.isIn('saved');
  expect((await stored()).input.footing?.width).toBe(3.6);
});

test('an ended session asks to sign in over the editor, and then saves', async () => {
  const { editor, projectId, stored } = await office.station();
  const person = await colleague(projectId);
  const screen = await office.open(editor, { as: person });
  await screen.isIn('saved');
  await screen.goOffline();
  await screen.type({ [WIDTH]: 3.3 });
  await person.call('signOut');
  await screen.page.setOfflineMode(false);
  await screen.shows('#session-prompt', 'Your session has ended');
  await screen.submit({ password: PASSWORD });
  await screen.isIn('saved');
  expect((await stored()).input.footing?.width).toBe(3.3);
});

test('two people see each other type, and settle a clash field by field', async () => {
  const { editor, projectId, stored } = await office.station();
  const mine = await office.open(editor);
  const theirs = await office.open(editor, { as: await colleague(projectId) });
  await theirs.type({ chainage: 'No.7' });
  await mine.holds('chainage', 'No.7');

  await mine.goOffline();
  await mine.type({ [WIDTH]: 3.5, [LOAD]: 300, height: 5 });
  await theirs.type({ [WIDTH]: 3.8, [LOAD]: 310, structureType: 'Gravity wall' });
  await theirs.isIn('saved');
  await mine.page.setOfflineMode(false);
  await mine.mentions('app-conflict-view h2', 'Colleague');
  await mine.settles(
    async () => (await mine.texts('app-conflict-view .value')).sort(),
    ['3.1', '3.5', '3.8', '300', '310', '320.78'],
  );
  await mine.click(`input[name="${WIDTH}"][value=mine]`);
  await mine.click(`input[name="${LOAD}"][value=theirs]`);
  await mine.click('#resolve');

  await theirs.holds(WIDTH, '3.5');
  await mine.holds(LOAD, '310');
  expect(await stored()).toMatchObject({
    height: 5,
    structureType: 'Gravity wall',
    input: { footing: { width: 3.5 }, loadCases: [{ vertical: 310 }] },
  });
});

test('a shared profile shows its effect before it is saved, and then reaches an open station', async () => {
  const { editor, profileEditor, projectId, profileId, stored } = await office.station();
  const viewer = await office.open(editor, { as: await colleague(projectId, 'viewer') });
  await viewer.shows('#verdict', 'OK');
  expect(await viewer.page.$$('app-station-form input:enabled')).toEqual([]);

  const screen = await office.open(profileEditor);
  await screen.type({ 'ground.layers.1.frictionAngle': 25 });
  await screen.isIn('held');
  await screen.page.reload();
  await screen.holds('ground.layers.1.frictionAngle', '25');
  await screen.click('#preview');
  await screen.mentions('app-preview-dialog tbody', 'Wall OK → NG 1.40 →');
  expect((await stored()).verdict).toBe('ok');
  await office.admin.call('createStation', { projectId, body: { name: 'Added', profileId, input: WALL } });
  await screen.mentions('app-preview-dialog tbody', 'Added OK → NG');

  await screen.click('#confirm-save');
  await screen.isIn('saved');
  await viewer.shows('#verdict', 'NG');
});
