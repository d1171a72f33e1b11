import { factorPoints, type Language } from '@shijiryoku/geotech';
import { factorChartSet } from '../charts/factor-charts';
import type { Sheet } from '../documents';
import { markup } from '../markup/markup';
import type { PrintChapter } from './page';

const TITLE = { ja: '付録 支持力係数図', en: 'Appendix: bearing-factor charts' };

/** The factor charts with the sheets' points; none where no sheet uses the road-bridge charts. */
export function appendixChapters(sheets: Sheet[], language: Language): PrintChapter[] {
  const points = sheets.flatMap(({ result }) => factorPoints(result));
  if (points.length === 0) return [];
  const title = TITLE[language];
  return [
    {
      id: 'appendix',
      runningHead: title,
      content: markup`<h1>${title}</h1>${factorChartSet(points, language)}`,
    },
  ];
}
