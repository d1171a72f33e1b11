import { isDeepStrictEqual } from 'node:util';
import type { Station } from '@shijiryoku/contracts';
import { type Database, Prisma } from '@shijiryoku/database';
import type { ProfileInput } from '@shijiryoku/geotech';
import { projectLock } from '../access/work';
import { recording } from '../history';
import { JsonText } from '../http/packed-answers';
import type { Call } from '../http/route';
import { type EditedColumns, fieldsOf, planEdit, type StationFields } from './save-stations';
import { standingAssignment } from './standing';
import { jsonOf, STATION_WHOLE } from './station-view';

const JSON_COLUMNS = new Set(['input', 'summary', 'errors', 'tableResults']);

interface StationToSave extends EditedColumns {
  /** PostgreSQL's `xmin`, which changes with every write to the row. */
  rowVersion: string;
  profile: { name: string; input: ProfileInput } | null;
  /** Empty until the station has been submitted. */
  revisionHashes: string[];
}

export function stationToSave({ projectId, stationId }: Record<string, string>): Prisma.Sql {
  return Prisma.sql`
    SELECT to_json(station) FROM (
      SELECT id, version, name, chainage, "structureType", height, "includeComparison", input, "profileId", "editorIds",
        xmin::text AS "rowVersion",
        (SELECT json_build_object('name', name, 'input', input) FROM profiles WHERE id = stations."profileId") AS profile,
        ARRAY(SELECT "draftHash" FROM revisions WHERE id = stations."latestRevisionId"
          UNION ALL SELECT "draftHash" FROM revisions WHERE id = stations."approvedRevisionId") AS "revisionHashes"
      FROM stations WHERE id = ${stationId}::uuid AND "projectId" = ${projectId}::uuid AND "archivedAt" IS NULL
    ) station`;
}

/** Another profile or attachment could go away meanwhile without a write to the station's row. */
function keepsReferences(before: StationFields, after: StationFields): boolean {
  return (
    before.profileId === after.profileId &&
    isDeepStrictEqual(before.input.attachments, after.input.attachments)
  );
}

function assignmentsOf(columns: object): Prisma.Sql[] {
  return Object.entries(columns).map(([name, given]: [string, unknown]) => {
    const value = given === Prisma.DbNull ? null : JSON_COLUMNS.has(name) ? JSON.stringify(given) : given;
    return Prisma.sql`${Prisma.raw(`"${name}"`)} = ${value}`;
  });
}

/**
 * The usual save, as one statement: it takes the project's lock and then the row's, writes the station, its standing
 * and its history, and tells open pages. It is computed from what was read before the locks, and holds only if the
 * row has not been written since; a change to the station's soil or revisions writes the row too.
 *
 * Null means that nothing was written, and leaves the save, or its refusal, to `updateStations`.
 */
export async function quickSave(
  database: Database,
  call: Call<'updateStation'>,
): Promise<JsonText<Station> | null> {
  const station = call.readAhead as StationToSave | null;
  const { version, ...changed } = call.body;
  if (station?.version !== version) return null;
  const before = fieldsOf(station);
  const after = { ...before, ...changed };
  if (!keepsReferences(before, after)) return null;

  const { profile, revisionHashes } = station;
  const [projectId, actor] = [call.project.id, call.user];
  const profiles = new Map(profile ? [[station.profileId, profile]] : []);
  const { columns, entry } = planEdit(station, after, { actor, profiles, revisionHashes });
  if (!entry.details?.changes?.length) return null;
  const assignments = assignmentsOf(columns);
  if (revisionHashes.length > 0) assignments.push(standingAssignment(Prisma.sql`${columns.draftHash}::text`));
  const { insert, notify } = recording({ projectId, actor }, [entry]);
  const [saved] = await database.query<{ shown: string }>(Prisma.sql`
    WITH locked AS MATERIALIZED (SELECT ${projectLock(projectId, 'shared')}),
      saved AS (
        UPDATE stations station SET ${Prisma.join(assignments)} FROM locked
        WHERE station.id = ${station.id}::uuid AND station.xmin::text = ${station.rowVersion}
        RETURNING station.*),
      recorded AS (${insert} WHERE EXISTS (SELECT FROM saved))
    SELECT ${jsonOf(STATION_WHOLE)}::text AS shown, ${notify} FROM saved station`);
  return saved ? new JsonText(saved.shown) : null;
}
