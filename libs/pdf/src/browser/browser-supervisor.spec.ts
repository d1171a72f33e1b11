import { once } from 'node:events';
import type { Browser } from 'puppeteer-core';
import { BrowserSupervisor } from './browser-supervisor';
import { launchBrowser } from './launch-browser';

let launched: Browser[];
let supervisor: BrowserSupervisor;

function supervise(options = {}) {
  launched = [];
  const launch = async () => launched[launched.push(await launchBrowser({ offline: true })) - 1]!;
  supervisor = new BrowserSupervisor({ launch, timeLimitMs: 60_000, jobsPerBrowser: 100, ...options });
}

const work = () => supervisor.use((browser) => browser.version());
const running = () =>
  launched.map((browser) => browser.process()!.exitCode === null && browser.process()!.signalCode === null);

afterEach(() => supervisor.close());

test('one browser serves overlapping jobs, and is replaced after its share', async () => {
  supervise({ jobsPerBrowser: 3 });
  await Promise.all([work(), work(), work()]);
  await work();
  expect(running()).toEqual([false, true]);
});

test('a killed browser fails its job, and the next job gets a new one', async () => {
  supervise();
  const killed = supervisor.use(async (browser) => {
    browser.process()!.kill('SIGKILL');
    await once(browser.process()!, 'exit');
    return browser.version();
  });
  await expect(killed).rejects.toThrow();
  expect(await work()).toMatch(/Chrome/);
  expect(running()).toEqual([false, true]);
});

test('a job that hangs is cut off, and its browser is stopped', async () => {
  supervise({ timeLimitMs: 500 });
  const hanging = supervisor.use(async (browser) => (await browser.newPage()).evaluate('for (;;);'));
  await expect(hanging).rejects.toThrow('did not finish within 0.5 s');
  expect(launched[0]!.connected).toBe(false);
});
