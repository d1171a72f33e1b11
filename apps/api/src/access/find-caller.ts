import type { Role } from '@shijiryoku/contracts';
import {
  type CredentialRecord,
  type Database,
  Prisma,
  type ProjectRecord,
  type UserRecord,
} from '@shijiryoku/database';
import type { Identity, Membership } from '../http/grant';
import { unionOfRoles } from './membership';

export interface ProjectScope {
  projectId: string;
  readAhead?: Prisma.Sql;
}

export interface Caller {
  identity: Identity;
  /** Null unless the person has a role in the project that was asked about. */
  membership: Membership | null;
  readAhead: unknown;
}

interface Found {
  credential: CredentialRecord;
  user: UserRecord;
  project: ProjectRecord | null;
  members: { roles: Role[] }[] | null;
  ahead: unknown;
}

/** JSON carries a time as text. The name of every such column ends in "At". */
function withDates<Row extends object>(row: Row): Row {
  const columns = row as Record<string, unknown>;
  for (const name in columns) {
    const value = columns[name];
    if (typeof value === 'string' && name.endsWith('At')) columns[name] = new Date(value);
  }
  return row;
}

/** Who holds a live credential, and what they are in a project. Every request asks, so it is one statement. */
export async function findCaller(
  database: Database,
  { kind, secretHash }: Pick<Identity, 'kind' | 'secretHash'>,
  scope?: ProjectScope,
): Promise<Caller | null> {
  const projectId = scope?.projectId ?? null;
  const [found] = await database.query<Found>(Prisma.sql`
    SELECT to_json(credentials) AS credential, to_json(users) AS "user", held.members,
      (SELECT to_json(projects) FROM projects WHERE id = ${projectId}::uuid AND held.members IS NOT NULL) AS project,
      CASE WHEN held.members IS NOT NULL THEN (${scope?.readAhead ?? Prisma.sql`NULL::json`}) END AS ahead
    FROM credentials JOIN users ON users.id = credentials."userId",
      LATERAL (
        SELECT json_agg(json_build_object('roles', roles)) AS members FROM members
        WHERE "projectId" = ${projectId}::uuid
          AND ("userId" = users.id OR "teamId" IN (SELECT "A" FROM _team_users WHERE "B" = users.id))
      ) held
    WHERE credentials."secretHash" = ${secretHash} AND credentials.kind::text = ${kind} AND users.active
      AND (credentials."expiresAt" IS NULL OR credentials."expiresAt" > ${new Date()})`);
  if (!found) return null;
  const { credential, user, project, members, ahead } = found;
  return {
    identity: { ...withDates(credential), user: withDates(user) },
    membership: project && members && { project: withDates(project), roles: unionOfRoles(members) },
    readAhead: ahead,
  };
}
