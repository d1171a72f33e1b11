import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, type LaunchOptions } from '@shijiryoku/pdf';
import type { ApiClient } from './api-client';
import { temporaryFolder } from './product';
import { waitFor } from './wait-for';

export type TestBrowser = Awaited<ReturnType<typeof startBrowser>>;
export type Visitor = Awaited<ReturnType<TestBrowser['visitor']>>;

interface VisitorOptions {
  language?: string;
  /** Starts signed in as this client. */
  as?: ApiClient;
  viewport?: { width: number; height: number };
}

export async function startBrowser(options?: LaunchOptions) {
  const browser = await launchBrowser(options);
  const folders: string[] = [];
  return {
    /** A page with cookies and downloads of its own, as on another person's computer. */
    async visitor({ language = 'ja', as, viewport = { width: 1440, height: 900 } }: VisitorOptions = {}) {
      const downloadPath = temporaryFolder();
      folders.push(downloadPath);
      const context = await browser.createBrowserContext({
        downloadBehavior: { policy: 'allow', downloadPath },
      });
      for (const [name, value] of as?.cookies ?? []) {
        await context.setCookie({ name, value, domain: new URL(as!.url).hostname, httpOnly: true });
      }
      const page = await context.newPage();
      page.setDefaultTimeout(60_000);
      await page.setViewport(viewport);
      const session = await page.createCDPSession();
      await session.send('Emulation.setUserAgentOverride', {
        userAgent: await browser.userAgent(),
        acceptLanguage: language,
      });

      /** Uncaught errors and CSP violations; a test should end with none. */
      const problems: string[] = [];
      page.on('pageerror', (error) => problems.push(String(error)));
      page.on(
        'console',
        (message) => /Content.Security.Policy/i.test(message.text()) && problems.push(message.text()),
      );

      const seen = new Set<string>();
      return {
        page,
        problems,
        /** Waits for the next file that the page downloads. */
        async download() {
          const isNew = (name: string) => !seen.has(name) && !/\.crdownload$|^\./.test(name);
          const fileName = await waitFor('a download', () => readdirSync(downloadPath).find(isNew));
          seen.add(fileName);
          const path = join(downloadPath, fileName);
          return { fileName, path, bytes: readFileSync(path) };
        },
      };
    },
    async close() {
      await browser.close();
      for (const folder of folders) rmSync(folder, { recursive: true, force: true });
    },
  };
}
