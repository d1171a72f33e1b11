import { useOffice, WALL, WALL_GROUND } from './office';
import { press, reach } from './review-screen';

const office = useOffice();

test('a fill too weak at its top is told the friction angle that passes', async () => {
  const input = { ...WALL, replacement: { ...WALL.replacement, thickness: 2.5, frictionAngle: 25 } };
  const screen = await office.open((await office.station(input)).editor);
  await screen.shows('#verdict', 'NG');
  await screen.click('[data-remedy="replacement.frictionAngle"] button');
  await screen.shows('#verdict', 'OK');
  await screen.click('#undo');
  await screen.holds('input.replacement.frictionAngle', '25');
});

test('the field in focus lights up in the section, and in the sketch while there is no result', async () => {
  const screen = await office.open((await office.station()).editor);
  const lit = (drawing: string) =>
    screen.page.$$eval(`.view ${drawing} [data-part] text`, (labels) =>
      labels
        .filter((label) => getComputedStyle(label).fontWeight === '700')
        .map((label) => label.textContent),
    );
  await screen.type({ 'input.footing.embedment': 1.6 });
  await screen.settles(() => lit('#section'), ['Df = 1.60']);
  await screen.type({ 'input.footing.width': '' });
  await screen.settles(() => lit('app-key-sketch'), ['B']);
});

test.each([
  ['[data-figure=requiredThickness] a', 'Thickness search'],
  ['[data-figure=constructionWidth] a', '4.832'],
  ['[data-figure=worstRatio] a', 'Check at the base of the fill'],
  ['[data-check="loadCases.0.base"] td.number a', '112.00'],
  ['[data-check="loadCases.0.base"] .capacity a', 'Allowable'],
])('a click on %s opens its step', async (figure, step) => {
  const screen = await office.open((await office.station()).editor);
  await screen.click(figure);
  await screen.mentions('.pointed-at', step);
});

test('a soil preset is an estimate, on the sheet too, until it is accepted', async () => {
  const { profileEditor, editor } = await office.station();
  const screen = await office.open(profileEditor);
  await screen.click('button.preset');
  await screen.click('[role=menuitem]::-p-text(Medium sandy soil)');
  await screen.holds('ground.layers.0.frictionAngle', '30');
  await screen.holds('ground.layers.0.thickness', '2.7');
  await screen.mentions('.banner.warning', '(4) are estimates');
  await screen.click('#preview');
  await screen.click('#confirm-save');
  await screen.isIn('saved');
  await screen.page.goto(`${office.product.url}${editor}/sheet`);
  await screen.mentions('.sheet', 'Typical value: Medium sandy soil');
});

test("a new station starts from the project's defaults, without the model's sizes and loads", async () => {
  const { project, stationId } = await office.station({ ...WALL, method: 'notification-1113' });
  const screen = await office.open(`${project}/settings`);
  await screen.choose('defaults-from', stationId);
  await reach(screen, '#take-defaults');
  await screen.mentions('app-project-defaults dl', 'Notification 1113');
  await screen.follow('Stations');
  await screen.click('#new-station');
  await screen.submit({ name: 'Next' });
  await screen.holds('input.method', 'notification-1113');
  await screen.holds('input.replacement.frictionAngle', '40');
  for (const own of ['footing.width', 'loadCases.0.vertical', 'replacement.thickness']) {
    await screen.holds(`input.${own}`, '');
  }
});

test('a load case without a load withholds the verdict, and says so', async () => {
  const loadCases = [{ type: 'normal', vertical: 50 } as const, { type: 'seismic' } as const];
  const screen = await office.open((await office.station({ ...WALL, kind: 'footing', loadCases })).editor);
  await screen.shows('#verdict', 'No verdict');
  await screen.mentions('#no-load', 'no vertical load');
});

test("a study's cell carries the notices of its formula", async () => {
  const loadCases = [{ ...WALL.loadCases![0], type: 'seismic', safetyFactor: 1.5 } as const];
  const { project, stationId } = await office.station({ ...WALL, loadCases });
  const screen = await office.open(`${project}/study?stations=${stationId}&x=frictionAngle_30_30_1`);
  await screen.shows('app-folded-notices:has(.tag) .tag::-p-text(low safety)', 'low safety factor');
});

test('a draft of the wrong shape is shown as stored, and changes only on request', async () => {
  const input: any = {
    ...WALL,
    loadCases: WALL.loadCases![0],
    options: 'full',
    footing: { ...WALL.footing, widht: 3 },
  };
  const { editor, stored } = await office.station(input);
  const screen = await office.open(editor);
  await screen.mentions('app-misshapen-parts', '320.78');
  await press(screen, 'Use it as the first row');
  await screen.settles(async () => (await stored()).input, { ...input, loadCases: WALL.loadCases });
  await press(screen, 'Clear it');
  await screen.click('app-error-list .remove');
  await screen.shows('#verdict', 'OK');
  await screen.settles(async () => (await stored()).input, WALL);
});

test('drafts of any shape open in the table and in both editors, and stay as they are', async () => {
  const odd = [null, 7, 'text', [null], { some: 'thing' }, [[]]];
  const everywhere = (value: unknown, keys: string) =>
    Object.fromEntries(keys.split(' ').map((key) => [key, value]));
  const screen = await office.open('/');
  for (const value of odd) {
    const inputs: any[] = [
      everywhere(
        value,
        'kind method footing pile loadCases replacement structure options groundFill groundElevation',
      ),
      {
        ...WALL,
        ...everywhere(value, 'method groundElevation'),
        loadCases: [everywhere(value, 'name type vertical moment')],
        replacement: { search: everywhere(value, 'from to'), thickness: value },
        options: everywhere(value, 'rounding baseInclination'),
      },
    ];
    const grounds: any[] = [
      everywhere(value, 'layers waterDepth sources'),
      {
        ...WALL_GROUND,
        layers: [{ ...everywhere(value, 'name soil thickness'), sources: { soil: { value } } }],
      },
    ];
    for (const [index, input] of inputs.entries()) {
      const { project, stored } = await office.station(input, grounds[index]);
      await screen.page.goto(`${office.product.url}${project}/stations?loads=true&plot=true`);
      await screen.shows('tbody app-verdict', 'Incomplete');
      await screen.click('tbody th a');
      await screen.mentions('app-error-list', 'Check these inputs');
      await screen.follow('Soil profiles');
      await screen.follow('Bor.1');
      await screen.page.waitForSelector('app-profile-editor :is(app-misshapen-parts code, #add-layer)');
      expect(await stored()).toMatchObject({ version: 1, input });
    }
  }
}, 300_000);

test("a study varies a footing's width, shows one check's ratio, and exports every check's", async () => {
  const { project, stationId } = await office.station({
    ...WALL,
    kind: 'footing',
    checks: { eccentricity: {} },
  });
  const screen = await office.open(`${project}/study?stations=${stationId}&x=width_2_4_2`);
  await screen.choose('study-measure', 'eccentricity');
  // 0.46 m over B/6.
  await screen.shows('[data-ratio]:nth-child(3) b', '1.38', '0.69');
  await screen.click('#export-csv');
  const [head, first] = new TextDecoder().decode((await screen.download()).bytes).split('\r\n');
  expect(head).toContain('Ratio (Overturning)');
  expect(first).toMatch(/^Wall,2,NG,NG,.*,1\.38,1\.38,/s);
});
