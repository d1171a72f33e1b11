import { LOAD_TYPE_LABELS, LOAD_TYPES } from '@shijiryoku/geotech';
import { type Column, within } from '../tables/column';
import { headerKey, type HeaderMatch, headerMatcher, type TableKind } from '../tables/match-header';
import { findUnit } from '../tables/units';
import { BLOCK_COLUMNS, LOAD_CASE_COLUMNS, LOAD_COLUMNS } from './load-columns';
import { LOAD_TYPE_WORDS, loadTypeIn } from './load-type-words';
import { HEADING_COLUMNS, INPUT_COLUMNS, RESULT_COLUMNS } from './station-columns';

export const LOAD_CASE_PREFIX = 'loadCases.';
export const BLOCK_PREFIX = 'structure.blocks.';

const loadCaseColumns = LOAD_CASE_COLUMNS.map((column): Column => ({
  ...column,
  id: LOAD_CASE_PREFIX + column.id,
  aliases: [
    ...(column.aliases ?? []),
    ...(['name', 'type', 'moment'].includes(column.id) ? [] : [column.id]),
  ],
}));
const afterDimensions = INPUT_COLUMNS.findIndex(({ id }) => id === 'replacement.thickness');

/** Every column that an export writes, in its order. */
export const EXPORTED_COLUMNS: Column[] = [
  ...HEADING_COLUMNS,
  ...INPUT_COLUMNS.slice(0, afterDimensions),
  ...loadCaseColumns.filter(({ id }) => !id.includes('.factors.')),
  ...INPUT_COLUMNS.slice(afterDimensions),
  ...loadCaseColumns.filter(({ id }) => id.includes('.factors.')),
  ...BLOCK_COLUMNS.map((column) => within('structure.blocks', { ja: 'ブロック', en: 'Block' }, column)),
];

const sideBySide = LOAD_TYPES.flatMap((type) =>
  LOAD_COLUMNS.map((column) => within(type, LOAD_TYPE_LABELS[type], column)),
);
const columns = [...EXPORTED_COLUMNS, ...sideBySide, ...RESULT_COLUMNS];
const matchName = headerMatcher([...EXPORTED_COLUMNS, ...RESULT_COLUMNS]);

function withColumn(match: HeaderMatch, id: string): HeaderMatch | undefined {
  const column = columns.find((each) => each.id === id);
  return column && { ...match, column };
}

function matchHeader(header: string): HeaderMatch | undefined {
  const type = loadTypeIn(header);
  const match = matchName(type ? header.replace(LOAD_TYPE_WORDS[type], '').replace(/^の/, '') : header);
  // H in metres is the wall's height.
  if (
    match?.column.id === 'loadCases.horizontal' &&
    findUnit('length', match.unit ?? '') &&
    /^h\b/i.test(header.normalize('NFKC'))
  ) {
    return withColumn(match, 'height');
  }
  return match && type ? withColumn(match, match.column.id.replace(/^(loadCases\.)?/, `${type}.`)) : match;
}

const GROUPS = ['置換え材', '改良体', '埋戻し土', '盛土', 'fill', 'backfill', 'embankment'].map(headerKey);

export const STATION_TABLE: TableKind = {
  columns,
  match: matchHeader,
  isGroup: (text) =>
    GROUPS.includes(headerKey(text)) ||
    LOAD_TYPES.some(
      (type) =>
        loadTypeIn(text) === type &&
        /^(荷重|loads?|case)?$/.test(headerKey(text.replace(LOAD_TYPE_WORDS[type], ''))),
    ),
};
