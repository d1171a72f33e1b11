import { extractText, getDocumentProxy } from 'unpdf';

/** Each page's text, without white space, which a PDF does not keep reliably. */
export async function pdfPages(bytes: Uint8Array) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }));
  return text.map((page) => page.replace(/\s+/g, ''));
}

export async function pdfText(bytes: Uint8Array) {
  return (await pdfPages(bytes)).join('');
}
