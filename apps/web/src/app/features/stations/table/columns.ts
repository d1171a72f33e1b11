import type { Station } from '@shijiryoku/contracts';
import { kindOf } from '@shijiryoku/geotech';
import { misshapenParts } from '../../../core/drafts/misshapen';
import { isRecord, valueAt } from '../../../core/drafts/paths';
import { STATION_SHAPE } from '../draft/station-document';
import { hasWall, wallTypeOf } from '../draft/wall-edits';
import type { StationColumn } from './station-order';

export interface Column {
  key: StationColumn;
  /** `minor` columns give way on a tablet. */
  classes?: string;
  unit?: string;
}

const length = (key: StationColumn): Column => ({ key, classes: 'number', unit: 'm' });

const DESCRIPTION: Column[] = [
  { key: 'profile', classes: 'minor' },
  { key: 'method', classes: 'minor' },
];
const LOADS: Column[] = [
  { key: 'vertical', classes: 'number', unit: 'kN/m, kN' },
  { key: 'horizontal', classes: 'number', unit: 'kN/m, kN' },
  length('eccentricity'),
];

const FROM_WALL: StationColumn[] = ['width', ...LOADS.map(({ key }) => key)];

/** A wall's section gives these, so they are shown and never typed. */
export function isFromWall(column: StationColumn, input: Station['input']): boolean {
  return FROM_WALL.includes(column) && hasWall(input);
}

/** From left to right. A row draws the last two apart, since branches for them would slow every other cell. */
export interface Columns {
  values: Column[];
  verdict: Column;
  status: Column;
}

export function columnsOf(showsLoads: boolean): Columns {
  const size = (key: StationColumn): Column => ({
    ...length(key),
    classes: showsLoads ? 'number minor' : 'number',
  });
  const values: Column[] = [
    { key: 'chainage' },
    { key: 'name' },
    { key: 'structure', classes: 'minor' },
    { key: 'height', classes: 'number minor', unit: 'm' },
    ...(showsLoads ? LOADS : DESCRIPTION),
    size('width'),
    size('embedment'),
    length('required'),
    length('thickness'),
    { key: 'ratio', classes: 'number' },
  ];
  return {
    values,
    verdict: { key: 'verdict' },
    status: { key: 'status', classes: showsLoads ? 'minor' : '' },
  };
}

export function isTypable({ archivedAt, input }: Station): boolean {
  return !archivedAt && misshapenParts(input, STATION_SHAPE).length === 0;
}

/** Where a column's value is in the station's document; null where it is not typed in. */
export function pathOf(column: StationColumn, { kind, input }: Station): string | null {
  const { size, loadFields } = kindOf({ kind });
  const load = valueAt(input, 'loadCases.0');
  if (isFromWall(column, input)) return null;
  switch (column) {
    case 'chainage':
      return column;
    case 'height':
      return hasWall(input) && wallTypeOf(input) ? 'input.wall.section.height' : column;
    case 'structure':
      return 'structureType';
    case 'width':
    case 'embedment':
      return `input.${size[column]}`;
    case 'thickness':
      return kind === 'replacement' ? 'input.replacement.thickness' : null;
    case 'vertical':
    case 'horizontal':
    case 'eccentricity': {
      if (!isRecord(load)) return null;
      const applies =
        column === 'vertical' ||
        (loadFields.includes(column) &&
          (column === 'horizontal' || !('moment' in load || 'centreMoment' in load)));
      return applies || column in load ? `input.loadCases.0.${column}` : null;
    }
    default:
      return null;
  }
}
