import type { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';
import { create } from 'content-disposition';

function disposition(fileName: string): string {
  return create(fileName, { fallback: fileName.replace(/[^\w. -]/g, '_') });
}

export function fileDownload(fileName: string, type: string, bytes: Uint8Array): StreamableFile {
  return new StreamableFile(bytes, { type, disposition: disposition(fileName) });
}

export function pdfDownload({ fileName, bytes }: { fileName: string; bytes: Uint8Array }): StreamableFile {
  return fileDownload(fileName, 'application/pdf', bytes);
}

export function zipDownload(fileName: string, stream: Readable): StreamableFile {
  const file = new StreamableFile(stream, { type: 'application/zip', disposition: disposition(fileName) });
  // Nest would end the response cleanly, and half a zip would look whole.
  return file.setErrorHandler((_error, response) => (response as unknown as Readable).destroy());
}
