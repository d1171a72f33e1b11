import type { Office } from '../api/office';
import { startBrowser, type TestBrowser, type Visitor } from '../support';
import { figure, median, ms, type Row, samples, timed } from './measure';
import { SECTIONED_WALL } from './walls';
import { LARGE, projectOf } from './workloads';

type Page = Visitor['page'];

const drawn = (page: Page) =>
  page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');

async function withBrowser<T>(use: (browser: TestBrowser) => Promise<T>) {
  const browser = await startBrowser();
  return use(browser).finally(() => browser.close());
}

/** Script time by Chromium's own count. Each keystroke replaces the field's last digit. */
async function keystrokeTime(page: Page, field: string, changes?: string) {
  const selector = `[id="${field}"]`;
  await page.locator(selector).click();
  const shown = () => changes && page.$eval(changes, (element) => element.textContent);
  const times = await samples(30, 10, async (index) => {
    await page.$eval(selector, (element) => {
      const input = element as HTMLInputElement;
      input.setSelectionRange(input.value.length - 1, input.value.length);
    });
    const [textBefore, before] = [await shown(), await page.metrics()];
    await page.keyboard.type(String(1 + (index % 9)));
    await drawn(page);
    const after = await page.metrics();
    if (changes) expect(await shown()).not.toBe(textBefore);
    return (after.ScriptDuration! - before.ScriptDuration!) * 1000;
  });
  return median(times);
}

export async function keystroke(office: Office): Promise<Row[]> {
  const { projectId, stationId } = await projectOf(office, 1, LARGE);
  return withBrowser(async (browser) => {
    const { page } = await browser.visitor({ as: office.designer });
    await page.goto(`${office.product.url}/projects/${projectId}/stations/${stationId}`);
    const value = await keystrokeTime(page, 'input.loadCases.0.vertical', '[data-check="loadCases.0.base"]');
    const baseline = `in the name field: ${ms(await keystrokeTime(page, 'name'))}`;
    return [{ what: 'keystroke to redrawn result, script time', value, unit: 'ms', target: 16, baseline }];
  });
}

/** The longest gap between two frames, from opening the sizing until its sections show. */
async function sizingFreeze(page: Page) {
  await page.evaluate(`{
    let last = performance.now();
    window.longestFrame = 0;
    const frame = () => {
      const now = performance.now();
      window.longestFrame = Math.max(window.longestFrame, now - last);
      last = now;
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  }`);
  const time = await timed(async () => {
    await page.click('#size-wall');
    await page.waitForSelector('#best');
  });
  return { time, longest: (await page.evaluate('window.longestFrame')) as number };
}

export async function wallEditor(office: Office): Promise<Row[]> {
  const { projectId, stationId } = await projectOf(office, 1, SECTIONED_WALL);
  return withBrowser(async (browser) => {
    const { page } = await browser.visitor({ as: office.designer });
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(`${office.product.url}/projects/${projectId}/stations/${stationId}`);
    const value = await keystrokeTime(page, 'input.wall.section.heel', '#section');
    expect(await page.$eval('#verdict', (verdict) => verdict.textContent)).toContain('OK');
    const baseline = `in the name field: ${ms(await keystrokeTime(page, 'name'))}`;
    const { time, longest } = await sizingFreeze(page);
    return [
      { what: 'keystroke to redrawn wall, script time', value, unit: 'ms', target: 16, baseline },
      {
        what: 'sizing that wall in the editor',
        value: time,
        unit: 'ms',
        baseline: `longest frame: ${ms(longest)}`,
      },
    ];
  });
}

/** From typing the address, with nothing cached, to the first frame with the table's rows. */
export function tableInBrowser(office: Office, projectId: string) {
  return withBrowser(async (browser) => {
    const open = async () => {
      const { page } = await browser.visitor({ as: office.designer });
      const time = await timed(async () => {
        await page.goto(`${office.product.url}/projects/${projectId}/stations`);
        await page.waitForSelector('app-station-table tbody tr a');
        await drawn(page);
      });
      await page.browserContext().close();
      return time;
    };
    return median(await samples(31, 1, open));
  });
}

export function firstLoad(office: Office): Promise<Row[]> {
  return withBrowser(async (browser) => {
    const rows: Row[] = [];
    for (const [name, as] of [
      ['sign-in page', undefined],
      ['project list', office.designer],
    ] as const) {
      const { page } = await browser.visitor({ as });
      // What a browser accepts over plain HTTP; with Brotli it is a little less.
      await page.setExtraHTTPHeaders({ 'Accept-Encoding': 'gzip' });
      await page.goto(office.product.url);
      await page.waitForSelector('h1');
      await page.waitForNetworkIdle({ concurrency: 1 });
      const scripts = await page.evaluate(() =>
        (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
          .filter((entry) => entry.name.endsWith('.js'))
          .map(({ encodedBodySize, decodedBodySize }) => [encodedBodySize, decodedBodySize]),
      );
      const kilobytes = (column: number) => scripts.reduce((sum, sizes) => sum + sizes[column]!, 0) / 1000;
      const baseline = `uncompressed: ${figure(kilobytes(1))} KB`;
      rows.push({
        what: `first load, compressed script: ${name}`,
        value: kilobytes(0),
        unit: 'KB',
        target: 300,
        baseline,
      });
    }
    return rows;
  });
}
