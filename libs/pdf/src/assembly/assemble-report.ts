import { availableParallelism } from 'node:os';
import { PDFDocument } from '@cantoo/pdf-lib';
import type { PrintPage, ReportDocument } from '@shijiryoku/report';
import { addBookmarks, destinationPages, linkContents } from './navigation';

type Print = (page: PrintPage) => Promise<Uint8Array>;

/** The cover and one page of contents. */
const LEAST_FRONT_PAGES = 2;
/** A part keeps one core busy and takes a few hundred megabytes. */
const PARTS_AT_ONCE = Math.min(2, availableParallelism());

async function printPart(print: Print, page: PrintPage): Promise<PDFDocument> {
  return PDFDocument.load(await print(page), { updateMetadata: false });
}

/** Yields the parts in order, while the next ones are being printed. */
async function* printParts({ parts }: ReportDocument, print: Print): AsyncGenerator<PDFDocument> {
  const waiting = [...parts];
  const printing: Promise<PDFDocument>[] = [];
  const startNext = (): void => {
    const build = waiting.shift();
    if (!build) return;
    const part = printPart(print, build());
    // A failure is reported in the part's turn, or not at all if an earlier part has failed.
    part.catch(() => undefined);
    printing.push(part);
  };
  for (let count = 0; count < PARTS_AT_ONCE; count++) startNext();
  for (let next = printing.shift(); next; next = printing.shift()) {
    const part = await next;
    startNext();
    yield part;
  }
}

/** The contents state page numbers that depend on their own length, so they are printed until it holds. */
async function printFront(
  document: ReportDocument,
  print: Print,
  bodyPageOf: (id: string) => number,
): Promise<PDFDocument> {
  let assumed = LEAST_FRONT_PAGES;
  for (let attempt = 0; attempt < 5; attempt++) {
    const front = await printPart(
      print,
      document.front((id) => assumed + bodyPageOf(id) + 1),
    );
    if (front.getPageCount() === assumed) return front;
    assumed = front.getPageCount();
  }
  throw new Error('The length of the contents does not settle.');
}

/** Chromium counts pages within one print, so the numbers are printed apart and laid over the whole. */
async function numberPages(pdf: PDFDocument, document: ReportDocument, print: Print): Promise<void> {
  const numbers = await printPart(print, document.pageNumbers(pdf.getPageCount()));
  const overlays = await pdf.embedPages(numbers.getPages());
  for (const [index, overlay] of overlays.entries()) pdf.getPage(index).drawPage(overlay);
}

/** Prints a report part by part, which keeps time and memory linear in its length, and joins the parts. */
export async function assembleReport(
  document: ReportDocument,
  print: Print,
  onProgress: (fraction: number) => void,
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const bodyPages = new Map<string, number>();
  let joined = 0;
  for await (const part of printParts(document, print)) {
    for (const [id, page] of destinationPages(part)) bodyPages.set(id, pdf.getPageCount() + page);
    for (const page of await pdf.copyPages(part, part.getPageIndices())) pdf.addPage(page);
    onProgress(++joined / (document.parts.length + 1));
  }
  const bodyPageOf = (id: string): number => {
    const page = bodyPages.get(id);
    if (page === undefined) throw new Error(`The printed report has no chapter ${id}.`);
    return page;
  };

  const front = await printFront(document, print, bodyPageOf);
  for (const [index, page] of (await pdf.copyPages(front, front.getPageIndices())).entries())
    pdf.insertPage(index, page);
  const pageIndexOf = (id: string): number => front.getPageCount() + bodyPageOf(id);
  await numberPages(pdf, document, print);
  linkContents(pdf, pageIndexOf);
  addBookmarks(pdf, document.entries, pageIndexOf);
  pdf.setTitle(document.title);
  pdf.setCreator('Shijiryoku');
  pdf.setCreationDate(new Date());
  return pdf.save({ objectsPerTick: 500 });
}
