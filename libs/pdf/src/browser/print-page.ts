import type { PrintPage } from '@shijiryoku/report';
import type { Browser, HTTPRequest } from 'puppeteer-core';
import { FONT_ORIGIN, katexStyles, TEXT_FONT_FACES, textFontAt } from './fonts';

export interface PrintOptions {
  /** Tags and bookmarks from the headings; they do not survive the joining of parts. */
  structured: boolean;
  useFontConfig: boolean;
}

/** No script runs, and nothing loads but our own fonts. */
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; font-src data: ${FONT_ORIGIN}`;

function answerWithFont(request: HTTPRequest): void {
  const body = textFontAt(request.url());
  const answered = body
    ? request.respond({ body, headers: { 'access-control-allow-origin': '*' } })
    : request.abort();
  // This fails only when the page is gone, which the print reports itself.
  answered.catch(() => undefined);
}

export async function printToPdf(
  browser: Browser,
  { head, body, language }: PrintPage,
  options: PrintOptions,
): Promise<Uint8Array> {
  const page = await browser.newPage();
  try {
    if (!options.useFontConfig) {
      await page.setRequestInterception(true);
      page.on('request', answerWithFont);
    }
    const fonts = katexStyles() + (options.useFontConfig ? '' : TEXT_FONT_FACES);
    // Laying the page out for the screen first would be wasted work.
    await page.emulateMediaType('print');
    await page.setContent(
      `<!doctype html><html lang="${language}"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${fonts}</style>${head}</head><body>${body}</body></html>`,
      { timeout: 0 },
    );
    // Margin boxes do not wait for a web font, so every face is loaded before printing.
    await page.evaluate('Promise.all([...document.fonts].map((face) => face.load())).then(() => true)');
    const { structured } = options;
    return await page.pdf({
      preferCSSPageSize: true,
      printBackground: true,
      tagged: structured,
      outline: structured,
      timeout: 0,
    });
  } finally {
    await page.close().catch(() => undefined);
  }
}
