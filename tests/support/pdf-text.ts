import { pageTexts } from '@shijiryoku/pdf/testing';

export const pdfPages = pageTexts;

export async function pdfText(bytes: Uint8Array) {
  return (await pdfPages(bytes)).join('');
}
