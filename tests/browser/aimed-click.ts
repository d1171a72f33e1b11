import type { Page } from 'puppeteer-core';
import { waitFor } from '../support';

/** In the page: swallows the next click unless it begins on `target`. The function returned says whether it did. */
function guardNextClick(target: Element) {
  const ended = new AbortController();
  let missed: boolean | undefined;
  const judge = (event: Event) => {
    const hit = event.target as Element;
    missed ??= target.isConnected && !target.contains(hit) && hit.closest('label')?.control !== target;
    if (!missed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointerdown', 'pointerup', 'click'])
    addEventListener(type, judge, { capture: true, signal: ended.signal });
  return () => {
    ended.abort();
    return !missed;
  };
}

/** Puppeteer clicks where an element was a moment ago. If the page has moved since, this aims again, as a person would. */
export async function aimedClick(page: Page, selector: string) {
  const attempt = async () => {
    const target = await page.locator(selector).waitHandle();
    const guard = await target.evaluateHandle(guardNextClick);
    await page.locator(selector).click();
    // A click that loads another document takes the guard with it.
    return guard.evaluate((hasHit) => hasHit()).catch(() => true);
  };
  await waitFor(`a click to reach ${selector}`, attempt, page.getDefaultTimeout());
}
