import { LIMITS, LOAD_TYPES } from '@shijiryoku/geotech';
import { IMPORT_LIMITS } from '../files/limits';
import { shorten } from '../files/problem';
import {
  hasValue,
  type ReadOptions,
  readRows,
  type RowsReading,
  type RowValues,
  type TableReading,
  type Values,
} from '../tables/read-rows';
import { gatherValues, pickValues } from '../tables/row-groups';
import type { Table } from '../tables/table';
import { checkColumns } from './check-columns';
import { BLOCK_COLUMNS, LOAD_CASE_COLUMNS, LOAD_COLUMNS } from './load-columns';
import { type LoadSection, loadSections, withSectionType } from './load-sections';
import { HEADING_COLUMNS, INPUT_COLUMNS } from './station-columns';
import { BLOCK_PREFIX, LOAD_CASE_PREFIX, STATION_TABLE } from './station-table-kind';

/** A station as a table gives it: only the fields that have a column. */
export interface StationRecord {
  name: string;
  /** Its first row. */
  row: number;
  values: Values;
  loadCases: Values[];
  /** The table names its load cases, so they are all that the station has. */
  allLoadCases: boolean;
  /** Absent where the table has no block columns. */
  blocks?: Values[];
  perMetre: boolean;
}

export interface StationReading extends TableReading {
  stations: StationRecord[];
}

const SINGLE_COLUMNS = [...HEADING_COLUMNS, ...INPUT_COLUMNS].filter(({ id }) => id !== 'name');

/** Without a name column, a station is called by its chainage, or by its type and height: L型擁壁 H-3000. */
function nameOf({ name, chainage, structureType, height }: Values): string | null {
  if (name !== undefined) return name === null ? null : String(name);
  if (chainage) return String(chainage);
  return structureType && typeof height === 'number'
    ? `${String(structureType)} H-${Math.round(height * 1000)}`
    : null;
}

interface RowGroup {
  name: string;
  rows: RowValues[];
}

/**
 * Rows of one name are one station, unless their chainages differ. A nameless row that adds only loads belongs
 * to the station above.
 */
function groupRows(read: RowsReading): RowGroup[] {
  const groups = new Map<string, RowGroup>();
  const latestChainage = new Map<string, Values[string]>();
  let current: RowGroup | undefined;
  for (const row of read.rows) {
    const name = nameOf(row.values);
    const above = current?.rows[0]?.values;
    if (name !== null) {
      latestChainage.set(name, row.values['chainage'] ?? latestChainage.get(name));
      const key = JSON.stringify([name, latestChainage.get(name)]);
      current = groups.get(key) ?? { name, rows: [] };
      groups.set(key, current);
    } else if (!above || SINGLE_COLUMNS.some(({ id }) => (row.values[id] ?? above[id]) !== above[id])) {
      read.findings.error(
        'no-name',
        { ja: '検討箇所の名称がありません。', en: 'The station has no name.' },
        read.placeOf(row.row, 'name'),
      );
      continue;
    }
    current?.rows.push(row);
  }
  return [...groups.values()];
}

function loadCasesOf({ row, values }: RowValues, sections: LoadSection[], read: RowsReading): Values[] {
  const cases = [
    pickValues(values, LOAD_CASE_COLUMNS, LOAD_CASE_PREFIX),
    ...LOAD_TYPES.map((type): Values => {
      const loads = pickValues(values, LOAD_COLUMNS, `${type}.`);
      return hasValue(loads) ? { type, ...loads } : {};
    }),
  ].filter(hasValue);
  if (
    cases.some(({ eccentricity, moment }) => typeof eccentricity === 'number' && typeof moment === 'number')
  ) {
    read.findings.error(
      'conflict',
      {
        ja: '偏心量とモーメントの両方があります。どちらか一方にしてください。',
        en: 'Both the eccentricity and the moment are given. Keep one of them.',
      },
      read.placeOf(row, 'loadCases.moment'),
    );
  }
  return cases.map((each) => withSectionType(each, row, sections, read));
}

function toRecord(
  name: string,
  rows: RowValues[],
  sections: LoadSection[],
  read: RowsReading,
): StationRecord {
  const row = rows[0]?.row ?? 0;
  const loadCases = rows.flatMap((each) => loadCasesOf(each, sections, read));
  const blocks = rows.map(({ values }) => pickValues(values, BLOCK_COLUMNS, BLOCK_PREFIX)).filter(hasValue);
  const title = shorten(name);
  if (loadCases.length > LIMITS.loadCases || blocks.length > LIMITS.blocks) {
    read.findings.error(
      'limit',
      {
        ja: `「${title}」の行が多すぎます。荷重ケースは ${LIMITS.loadCases} 件、ブロックは ${LIMITS.blocks} 件までです。`,
        en: `"${title}" has too many rows: the limits are ${LIMITS.loadCases} load cases and ${LIMITS.blocks} blocks.`,
      },
      read.placeOf(row),
    );
  } else if (
    new Set(loadCases.map((each) => JSON.stringify([each['name'], each['type']]))).size < loadCases.length
  ) {
    read.findings.notice(
      'same-load-case',
      {
        ja: `「${title}」の ${rows.length} 行を、1 つの検討箇所の荷重ケースとして読みました。別の箇所なら名称を変えてください。`,
        en: `The ${rows.length} rows of "${title}" are read as load cases of one station. If they are different stations, name them apart.`,
      },
      read.placeOf(row),
    );
  }
  return {
    name,
    row,
    values: gatherValues(rows, SINGLE_COLUMNS, read),
    loadCases,
    allLoadCases: read.has('loadCases.name') || read.has('loadCases.type'),
    ...(BLOCK_COLUMNS.some(({ id }) => read.has(BLOCK_PREFIX + id)) && { blocks }),
    perMetre: rows.some(({ perMetre }) => perMetre),
  };
}

export function readStations(table: Table, options: ReadOptions = {}): StationReading {
  const read = readRows(table, STATION_TABLE, options);
  const groups = checkColumns(read) ? groupRows(read) : [];
  const sections = loadSections(read);
  if (groups.length > IMPORT_LIMITS.stations) {
    read.findings.error(
      'limit',
      {
        ja: `検討箇所が ${groups.length} 件あります。一度に読み込めるのは ${IMPORT_LIMITS.stations} 件までです。`,
        en: `There are ${groups.length} stations; one import takes at most ${IMPORT_LIMITS.stations}.`,
      },
      { sheet: table.sheet },
    );
  }
  return { ...read.reading, stations: groups.map(({ name, rows }) => toRecord(name, rows, sections, read)) };
}
