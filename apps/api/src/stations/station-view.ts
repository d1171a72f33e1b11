import type { Station, StationDraft, StationOutcome, StationVerdict } from '@shijiryoku/contracts';
import { Prisma, type StationRecord, type Transaction } from '@shijiryoku/database';
import { found } from '../http/api-error';
import { fromJson } from '../shared/json';

export const CHAINAGE_ORDER: Prisma.StationOrderByWithRelationInput[] = [
  { chainageKey: 'asc' },
  { sequence: 'asc' },
];

const isoTime = (column: string): string =>
  `to_char(station."${column}" AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS "${column}"`;

/** The contracts' `StationRow` and `Station`, as columns of the row called `station`. */
export const STATION_ROW = Prisma.raw(`
  station.id, station."projectId", station.version, station.name, station.chainage, station."structureType",
  station.height, station."profileId", station."includeComparison", station.kind, station.method, station.verdict,
  station.summary, station.status, station."outOfDate", station."changedSinceRevision",
  ${isoTime('archivedAt')}, ${isoTime('updatedAt')},
  (SELECT json_build_object('id', id, 'name', name) FROM users WHERE id = station."updatedById") AS "updatedBy",
  (SELECT name FROM profiles WHERE id = station."profileId") AS "profileName",
  (SELECT json_build_object('id', id, 'number', number,
      'status', (SELECT status FROM revision_states WHERE "revisionId" = revisions.id))
    FROM revisions WHERE id = station."latestRevisionId") AS "latestRevision",
  (SELECT json_build_object('id', id, 'number', number, 'verdict', verdict,
      'fileId', (SELECT id FROM archived_files WHERE "revisionId" = revisions.id))
    FROM revisions WHERE id = station."approvedRevisionId") AS "approvedRevision"`);
export const STATION_WHOLE = Prisma.sql`${STATION_ROW}, station.input, station.errors`;

/** One of those views as a single value. */
export function jsonOf(view: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(SELECT to_json(shown) FROM (SELECT ${view}) shown)`;
}

export type DraftColumns = Pick<StationRecord, keyof StationDraft>;

export function outcomeOf({
  verdict,
  summary,
}: {
  verdict: string;
  summary: Prisma.JsonValue;
}): StationOutcome {
  return { verdict: verdict as StationVerdict, summary: fromJson(summary) };
}

export function stationDraftOf({
  name,
  chainage,
  structureType,
  height,
  includeComparison,
  input,
}: DraftColumns): StationDraft {
  return { name, chainage, structureType, height, includeComparison, input: fromJson(input) };
}

/** The station as JSON text. */
export function stationIn({ projectId, stationId }: Record<string, string>): Prisma.Sql {
  return Prisma.sql`
    SELECT ${jsonOf(STATION_WHOLE)}::text AS shown FROM stations station
    WHERE station.id = ${stationId}::uuid AND station."projectId" = ${projectId}::uuid`;
}

export async function loadStation(tx: Transaction, projectId: string, stationId: string): Promise<Station> {
  const [row] = await tx.$queryRaw<{ shown: string }[]>(stationIn({ projectId, stationId }));
  return JSON.parse(found(row).shown) as Station;
}
