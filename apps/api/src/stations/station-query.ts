import type { Page, ParsedQuery } from '@shijiryoku/contracts';
import { type Database, Prisma } from '@shijiryoku/database';
import { found } from '../http/api-error';
import { JsonText } from '../http/packed-answers';
import { likeLiteral } from '../http/paging';
import { jsonOf } from './station-view';

type StationQuery = ParsedQuery<'listStations'>;

const SORT_COLUMNS = {
  chainage: 'chainageKey',
  name: 'nameKey',
  created: 'sequence',
  updated: 'updatedAt',
} as const;
const DIRECTIONS = { asc: 'ASC', desc: 'DESC' } as const;

function conditionsOf(projectId: string, query: StationQuery): Prisma.Sql {
  const { archived, status, verdict, outOfDate, profileId, search } = query;
  const equalities = Object.entries({ projectId, status, verdict, outOfDate, profileId })
    .filter(([, value]) => value !== undefined)
    .map(([column, value]) => Prisma.sql`${Prisma.raw(`"${column}"`)} = ${value}`);
  const pattern = search && `%${likeLiteral(search)}%`;
  return Prisma.join(
    [
      ...equalities,
      archived ? Prisma.sql`"archivedAt" IS NOT NULL` : Prisma.sql`"archivedAt" IS NULL`,
      ...(pattern
        ? [
            Prisma.sql`(name ILIKE ${pattern} OR chainage ILIKE ${pattern} OR "structureType" ILIKE ${pattern})`,
          ]
        : []),
    ],
    ' AND ',
  );
}

/** `view` is worked out only for the rows that are shown. PostgreSQL writes the JSON: the API has but one thread. */
export async function stationPage<Item extends object>(
  database: Database,
  projectId: string,
  query: StationQuery,
  view: Prisma.Sql,
): Promise<JsonText<Page<Item>>> {
  const conditions = conditionsOf(projectId, query);
  const direction = DIRECTIONS[query.order];
  const order = Prisma.raw(
    `station."${SORT_COLUMNS[query.sort]}" ${direction}, station.sequence ${direction}`,
  );
  const [row] = await database.query<{ page: string }>(Prisma.sql`
    SELECT json_build_object(
      'items', ARRAY(
        SELECT ${jsonOf(view)} FROM (
          SELECT * FROM stations station WHERE ${conditions} ORDER BY ${order} LIMIT ${query.limit} OFFSET ${query.offset}
        ) station ORDER BY ${order}),
      'total', (SELECT count(*) FROM stations WHERE ${conditions}))::text AS page`);
  return new JsonText(found(row).page);
}
