import type { StationRow } from '@shijiryoku/contracts';
import { nameSortKey, STATION_STATUSES } from '@shijiryoku/contracts/plain';

const WORST_FIRST = ['ng', 'incomplete', 'none', 'ok'];

/** The server lists by chainage, so a row's position stands for it. */
const SORT_KEYS = {
  chainage: (_, position) => position,
  name: ({ name }) => nameSortKey(name),
  structure: ({ structureType }) => nameSortKey(structureType),
  height: ({ height }) => height,
  profile: ({ profileName }) => profileName && nameSortKey(profileName),
  method: ({ method }) => method,
  width: ({ summary }) => summary?.width,
  embedment: ({ summary }) => summary?.embedment,
  required: ({ summary }) => summary?.requiredThickness,
  thickness: ({ summary }) => summary?.thickness,
  ratio: ({ summary }) => summary?.ratio,
  verdict: ({ verdict }) => WORST_FIRST.indexOf(verdict),
  status: ({ status }) => STATION_STATUSES.indexOf(status),
} satisfies Record<string, (row: StationRow, position: number) => string | number | null | undefined>;

export type StationColumn = keyof typeof SORT_KEYS;

/** `sort` is a column's name, after a minus for descending. Rows without the value come last either way. */
export function sortStations(rows: StationRow[], sort: string): StationRow[] {
  const column = sort.replace(/^-/, '');
  if (!Object.hasOwn(SORT_KEYS, column)) return rows;
  const direction = column === sort ? 1 : -1;
  return rows
    .map((row, position) => ({ row, key: SORT_KEYS[column as StationColumn](row, position) ?? null }))
    .sort(({ key: one }, { key: other }) => {
      if (one === other) return 0;
      if (one === null || other === null) return one === null ? 1 : -1;
      return one < other ? -direction : direction;
    })
    .map(({ row }) => row);
}
