import { readFileSync } from 'node:fs';
import {
  evaluateStation,
  finish,
  fixed,
  type ProfileInput,
  sizeWall,
  type StationInput,
} from '@shijiryoku/geotech';
import { useOffice } from './office';

const office = useOffice();
const { ground, name, ...example } = JSON.parse(
  readFileSync('examples/wall-section.json', 'utf8'),
) as StationInput & {
  ground: ProfileInput;
};
type Screen = Awaited<ReturnType<typeof office.open>>;

const focused = ({ page }: Screen) => page.evaluate(() => document.activeElement?.id);
const verticals = (input: StationInput) =>
  evaluateStation(input, ground).result!.loadCases.map(({ vertical }) => fixed(vertical!, 2));

const paste = ({ page }: Screen, id: string, text: string) =>
  page.$eval(
    `[id="${id}"]`,
    (cell, cells) => {
      (cell as HTMLElement).focus();
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', cells);
      cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    text,
  );

test('a wall needs only its type and height, and its conditions give the load cases', async () => {
  const { project, projectId } = await office.station(undefined, ground);
  const screen = await office.open(`${project}/stations`);
  await screen.click('#new-wall');
  await screen.submit({ height: '4' });
  await screen.shows('#verdict', 'OK');
  await screen.shows('#wall-width', '2.75');

  await screen.type({ 'input.wall.section.height': 5 });
  await screen.holds('input.wall.section.slab', '0.5');
  await screen.holds('height', '5');
  await screen.click('#section [data-path="wall.section.heel"] text');
  await screen.settles(() => focused(screen), 'input.wall.section.heel');
  await screen.type({ 'input.wall.section.heel': 3.25 });
  await screen.mentions('#section .in-focus', '3.25');

  await screen.click('#switch-earthquake');
  await screen.choose('conditions.earthquake.zone', 'B');
  await screen.type({ 'conditions.traffic': 12 });
  await screen.isIn('saved');
  const stationId = screen.page.url().split('/').at(-1)!;
  const { input } = await office.admin.call('getStation', { projectId, stationId });
  expect(
    input.loadCases?.map(({ wall }) => wall?.surcharges?.[0]?.pressure ?? wall?.earthquake?.zone),
  ).toEqual([12, 12, 'B']);
  await screen.shows('[data-load=vertical]', ...verticals(input));
  await screen.page.waitForSelector('#wedge-chart svg');

  await screen.page.goto(`${office.product.url}${project}/stations?loads=true&search=Inverted`);
  await screen.mentions('[data-shows=vertical]', verticals(input)[0]!);
  await screen.shows('input[data-column=vertical], input[data-column=width]');
});

test('an outline that crosses itself is refused at its field and marked, and entered loads start from the wall', async () => {
  const { editor } = await office.station(example, ground);
  const screen = await office.open(editor);
  await screen.choose('input.wall.section.type', 'outline');
  await screen.shows('[data-load=vertical]', ...verticals(example));
  await paste(screen, 'input.wall.outline.0.0', '0\t0\n3\t0\n0\t4\n2\t4\n');
  await screen.mentions('app-point-grid .field-error', 'crosses or touches itself');
  await screen.page.waitForSelector('#section [data-fault]');
  await screen.click('#undo');
  await screen.choose('load-source', 'entered');
  await screen.holds('input.loadCases.0.vertical', String(Number(verticals(example)[0])));
  await screen.holds('input.footing.width', '3');
});

test('sizing offers the cheapest sections, names the bound in the way, and adopting is undone', async () => {
  const { editor, projectId } = await office.station(example, ground);
  const unitPrices = { concrete: 40000, excavation: 2500, fill: 6000 };
  const { version } = await office.admin.call('getProject', { projectId });
  await office.admin.call('updateProject', { projectId, body: { unitPrices, version } });
  const { best } = finish(sizeWall({ ...example, ground }, { prices: unitPrices })).result!;

  const screen = await office.open(editor);
  await screen.follow('Size the wall');
  await screen.shows('#best [data-sized=heel]', ...best.map(({ section }) => fixed(section.heel!, 2)));
  await screen.page.waitForSelector('#trade svg');
  await screen.click('#best tbody tr button');
  await screen.holds('input.wall.section.heel', String(best[0]!.section.heel));
  await screen.holds('input.replacement.thickness', String(best[0]!.thickness));
  await screen.mentions('.glance', 'OK');
  await screen.click('#undo');
  await screen.holds('input.wall.section.heel', '2.15');

  await screen.type({ 'bounds.heel.to': 0.6 });
  await screen.mentions('#obstacle', 'upper bound of the heel length (0.6)');
  await screen.type({ 'bounds.heel.to': 'x' });
  await screen.mentions('app-bounds-fields .field-error', 'heel length');
});

test('a sized section that would fail for the water below it says so before it is adopted', async () => {
  const wet = { ...ground, waterDepth: 2 };
  const { editor } = await office.station(example, wet);
  const { best } = finish(sizeWall({ ...example, ground: wet })).result!;
  const tags = best.map(({ notices }) =>
    notices.some(({ code }) => code === 'water-near') ? 'water close below' : '',
  );
  expect(new Set(tags).size).toBe(2);

  const screen = await office.open(editor);
  await screen.follow('Size the wall');
  await screen.shows('#best app-folded-notices', ...tags);
  await screen.click('#best app-folded-notices summary');
  await screen.mentions('#best details[open]', 'the check would fail');
});

test('the usual μ, soils and concrete are picked from lists', async () => {
  const { editor } = await office.station({ ...example, checks: { sliding: { friction: 0.65 } } }, ground);
  const screen = await office.open(editor);
  const pick = async (path: string, label: string) => {
    await screen.click(`[id="presets-${path}"]`);
    await screen.click(`[role=menuitem]::-p-text(${JSON.stringify(label)})`);
    await screen.page.waitForSelector('[role=menu]', { hidden: true });
  };
  await pick('input.checks.sliding.friction', 'Clay');
  await screen.holds('input.checks.sliding.friction', '0.5');
  await pick('input.wall.backfill', 'φ = 35°');
  await screen.holds('input.wall.backfill.frictionAngle', '35');
  await pick('input.replacement', 'Sandy soil');
  await screen.holds('input.replacement.unitWeight', '19');
  await screen.choose('input.wall.section.type', 'outline');
  await pick('input.wall.unitWeight', 'Plain concrete');
  await screen.holds('input.wall.unitWeight', '23');
});

test('a chart out of sight follows an edit after a pause, and in sight at once', async () => {
  const { editor } = await office.station(example, ground);
  const screen = await office.open(editor);
  await screen.page.waitForSelector('#chart svg');
  const chart = () => screen.page.$eval('#chart', ({ innerHTML }) => innerHTML);
  const first = await chart();
  await screen.type({ 'input.replacement.spreadAngle': 20 });
  await screen.isIn('saved');
  await screen.settles(async () => (await chart()) !== first, true);

  const followsInTheNextFrames = await screen.page.$eval('#chart', async (shown) => {
    const frames = async () => {
      for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
    };
    shown.scrollIntoView();
    await frames();
    const before = shown.innerHTML;
    const box = document.getElementById('input.replacement.spreadAngle') as HTMLInputElement;
    box.value = '25';
    box.dispatchEvent(new Event('input'));
    await frames();
    return shown.innerHTML !== before;
  });
  expect(followsInTheNextFrames).toBe(true);
});
