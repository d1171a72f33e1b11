import type { SheetRequest } from '../documents';
import { sheetContent, sheetTitle } from '../sheet/sheet';
import { appendixChapters } from './appendix';
import { printPage, type PrintPage } from './page';

/** One station's sheet as a document of its own. */
export function sheetDocument(request: SheetRequest): PrintPage {
  const { sheet, project, language } = request;
  const title = sheetTitle(sheet, language);
  return printPage(
    [
      { id: 'sheet', runningHead: sheet.station.name || title, content: sheetContent(sheet, request) },
      ...appendixChapters([sheet], language),
    ],
    {
      title,
      language,
      projectName: project?.name ?? '',
      watermarked: !sheet.approval?.approved,
      numbered: true,
    },
  );
}
