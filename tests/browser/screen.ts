import { type Visitor, waitFor } from '../support';
import { aimedClick } from './aimed-click';

const byId = (id: string) => `[id="${id}"]`;

/** Works a page as a person would. A field's id is its path, such as `input.footing.width`. */
export function screenOf({ page }: Visitor) {
  const texts = (selector: string) =>
    page.$$eval(selector, (elements) =>
      elements.map((element) =>
        ((element as HTMLElement).innerText ?? element.textContent).replace(/\s+/g, ' ').trim(),
      ),
    );

  /** Waits until `read` gives what is expected, and fails with the difference if it never does. */
  async function settles(read: () => Promise<unknown>, expected: unknown) {
    let last: unknown;
    const matches = async () => {
      try {
        expect((last = await read())).toEqual(expected);
        return true;
      } catch {
        return false;
      }
    };
    await waitFor('the page', matches, 45_000).catch(() => expect(last).toEqual(expected));
  }

  const click = (selector: string) => aimedClick(page, selector);

  async function typeInto(selector: string, text: string | number) {
    await click(selector);
    await page.$eval(selector, (input) => (input as HTMLInputElement).select());
    await (text === '' ? page.keyboard.press('Backspace') : page.keyboard.type(String(text)));
  }

  const shows = (selector: string, ...expected: unknown[]) => settles(() => texts(selector), expected);

  return {
    texts,
    settles,
    click,
    shows,
    mentions: (selector: string, text: string) =>
      settles(async () => (await texts(selector)).join(' '), expect.stringContaining(text)),
    follow: (text: string) => click(`a::-p-text(${JSON.stringify(text)})`),
    holds: (path: string, text: string) =>
      settles(() => page.$eval(byId(path), (input) => (input as HTMLInputElement).value), text),
    /** The values of a column of the station table. */
    column: (name: string, ...expected: string[]) =>
      settles(
        () => page.$$eval(`input[data-column=${name}]`, (cells) => cells.map(({ value }) => value)),
        expected,
      ),
    isIn: (state: string) => page.waitForSelector(`#save-state[data-state="${state}"]`),

    /** Lets the scripts that the page fetches ahead arrive first; on a busy machine they are late. */
    async goOffline() {
      await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)).then(() => undefined));
      await page.waitForNetworkIdle({ idleTime: 200 });
      await page.setOfflineMode(true);
    },
    async type(values: Record<string, string | number>) {
      for (const [path, text] of Object.entries(values)) await typeInto(byId(path), text);
    },
    async choose(path: string, value: string) {
      await page.waitForSelector(`${byId(path)} option[value="${value}"]`);
      await page.select(byId(path), value);
    },
    /** Fills a form or a dialog by its fields' names, sends it, and waits until it has gone. */
    async submit(values: Record<string, string>) {
      for (const [name, text] of Object.entries(values)) await typeInto(`input[name="${name}"]`, text);
      await click('button[type=submit]');
      await page.waitForSelector('button[type=submit]', { hidden: true });
    },
  };
}
