import type { ParsedQuery } from '@shijiryoku/contracts';
import type { Prisma } from '@shijiryoku/database';
import { archivedAt, containing, slice } from '../http/paging';

const SORT_COLUMNS = {
  chainage: 'chainageKey',
  name: 'nameKey',
  created: 'sequence',
  updated: 'updatedAt',
} as const;

interface StationSearch {
  where: Prisma.StationWhereInput;
  orderBy: Prisma.StationOrderByWithRelationInput[];
  take: number;
  skip: number;
}

export function stationSearch(projectId: string, query: ParsedQuery<'listStations'>): StationSearch {
  const { status, verdict, outOfDate, profileId, search, sort, order } = query;
  const text = search ? containing(search) : undefined;
  return {
    where: {
      projectId,
      archivedAt: archivedAt(query.archived),
      status,
      verdict,
      outOfDate,
      profileId,
      OR: text && [{ name: text }, { chainage: text }, { structureType: text }],
    },
    orderBy: [{ [SORT_COLUMNS[sort]]: order }, { sequence: order }],
    ...slice(query),
  };
}
