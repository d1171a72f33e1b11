import { LOAD_TYPES } from '@shijiryoku/geotech';
import type { RowsReading } from '../tables/read-rows';
import { columnLoadTypes } from './load-sections';
import { LOAD_TYPE_WORDS } from './load-type-words';
import { LOAD_CASE_PREFIX } from './station-table-kind';

/** The field of a bare H that may be the wall's height: it is a load only beside V, or where the height has a column. */
function unclearH(read: RowsReading): string | undefined {
  const { columns } = read.reading;
  const [type, ...otherTypes] = columnLoadTypes(read);
  const prefix = type ? `${type}.` : LOAD_CASE_PREFIX;
  const [horizontal, vertical] = [`${prefix}horizontal`, `${prefix}vertical`];
  const at = columns.findIndex(({ field }) => field === horizontal);
  const header = columns[at]?.header.replace(type ? LOAD_TYPE_WORDS[type] : '', '').trim() ?? '';
  if (otherTypes.length > 0 || !/^[hｈ]$/i.test(header) || read.hasOwnUnit(horizontal)) return undefined;
  const isBesideV = [columns[at - 1], columns[at + 1]].some((column) => column?.field === vertical);
  return isBesideV || (read.has('height') && read.has(vertical)) ? undefined : horizontal;
}

/** Reports columns that cannot be read together, and says whether the rows can be told apart. */
export function checkColumns(read: RowsReading): boolean {
  const { findings, reading } = read;
  const fields = reading.columns.flatMap(({ field }) => field ?? []);
  if (fields.length === 0) return false;
  const plain = fields.find((field) => field.startsWith(LOAD_CASE_PREFIX));
  if (plain && fields.some((field) => LOAD_TYPES.some((type) => field.startsWith(`${type}.`)))) {
    findings.error(
      'mixed-loads',
      {
        ja: '常時・地震時などに分かれた列がある表では、この列がどの荷重ケースのものか分かりません。列の項目を選び直してください。',
        en: 'Other columns are for one type of load each, so it is unclear which this one belongs to. Choose its field.',
      },
      read.placeOf(reading.headerRow, plain),
    );
  }
  const unclear = unclearH(read);
  if (unclear) {
    findings.error(
      'ambiguous-column',
      {
        ja: '「H」が高さか水平荷重か分かりません。列の項目と単位を選ぶか、見出しに単位を書いてください。',
        en: '"H" could be the height or the horizontal load. Choose the column\'s field and unit, or write its unit in the header.',
      },
      read.placeOf(reading.headerRow, unclear),
    );
  }
  if (read.has('name')) return true;
  const canName = read.has('chainage') || (read.has('structureType') && read.has('height'));
  const place = { sheet: reading.sheet };
  if (canName) {
    findings.notice(
      'made-names',
      {
        ja: '名称の列がないため、測点(なければ構造物の種類と高さ)を名称にします。',
        en: 'There is no name column, so each station is named by its chainage, or else by its type and height.',
      },
      place,
    );
  } else {
    findings.error(
      'no-name',
      {
        ja: '検討箇所の名称の列がありません。「検討箇所」か「測点」の列を加えるか、列の項目を選んでください。',
        en: 'No column names the stations. Add a "Station" or "Chainage" column, or choose which one it is.',
      },
      place,
    );
  }
  return canName;
}
