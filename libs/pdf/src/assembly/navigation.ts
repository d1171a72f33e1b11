import { PDFArray, PDFDict, type PDFDocument, PDFHexString, PDFName, PDFString } from '@cantoo/pdf-lib';
import { CONTENTS_LINK, type ContentsEntry } from '@shijiryoku/report';

const name = (key: string): PDFName => PDFName.of(key);

/** The page index of each element id that Chromium recorded as a destination. */
export function destinationPages(pdf: PDFDocument): Map<string, number> {
  const pages = pdf.getPages().map(({ ref }) => ref);
  const destinations = pdf.catalog.lookupMaybe(name('Dests'), PDFDict);
  return new Map(
    destinations
      ?.keys()
      .map((key) => [
        key.decodeText(),
        pages.findIndex((page) => page === destinations.lookup(key, PDFArray).get(0)),
      ]),
  );
}

function jumpTo(pdf: PDFDocument, pageIndex: number): PDFArray {
  return pdf.context.obj([pdf.getPage(pageIndex).ref, 'XYZ', null, null, null]);
}

/** Turns the contents' stand-in addresses into jumps, and drops the links that only marked destinations. */
export function linkContents(pdf: PDFDocument, pageIndexOf: (id: string) => number): void {
  for (const page of pdf.getPages()) {
    const links = (page.node.Annots()?.asArray() ?? []).filter((ref) => {
      const link = pdf.context.lookup(ref, PDFDict);
      const address = link.lookupMaybe(name('A'), PDFDict)?.lookupMaybe(name('URI'), PDFString)?.decodeText();
      if (!address?.startsWith(CONTENTS_LINK)) return false;
      link.delete(name('A'));
      link.set(name('Dest'), jumpTo(pdf, pageIndexOf(address.slice(CONTENTS_LINK.length))));
      return true;
    });
    page.node.set(name('Annots'), pdf.context.obj(links));
  }
}

export function addBookmarks(
  pdf: PDFDocument,
  entries: ContentsEntry[],
  pageIndexOf: (id: string) => number,
): void {
  const { context } = pdf;
  const root = context.nextRef();
  const items = entries.map((entry) => ({ ...entry, ref: context.nextRef() }));
  for (const [index, { id, title, ref }] of items.entries()) {
    const neighbours = { Prev: items[index - 1]?.ref, Next: items[index + 1]?.ref };
    context.assign(
      ref,
      context.obj({
        Title: PDFHexString.fromText(title),
        Parent: root,
        Dest: jumpTo(pdf, pageIndexOf(id)),
        ...neighbours,
      }),
    );
  }
  context.assign(
    root,
    context.obj({ Type: 'Outlines', First: items[0]?.ref, Last: items.at(-1)?.ref, Count: items.length }),
  );
  pdf.catalog.set(name('Outlines'), root);
  pdf.catalog.set(name('PageMode'), name('UseOutlines'));
}
