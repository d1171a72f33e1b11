import puppeteer, { type Browser } from 'puppeteer-core';

/** With the path of a Firefox in this variable, the tests' visitors use it in place of Chromium. */
export const FIREFOX = process.env['TEST_FIREFOX'];

/** Firefox takes its language and its download folder from its profile, so each visitor needs a process. */
export function launchFirefox(language: string, downloadPath: string): Promise<Browser> {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    timeout: 120_000,
    extraPrefsFirefox: {
      'intl.accept_languages': language,
      'browser.download.folderList': 2,
      'browser.download.dir': downloadPath,
      // It would open a downloaded PDF in a new tab, and draw no more frames in the visitor's.
      'pdfjs.disabled': true,
      // No host resolves, so it reaches the product alone.
      'network.dns.disabled': true,
      'network.proxy.type': 0,
    },
  });
}
