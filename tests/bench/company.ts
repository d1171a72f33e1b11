import type { Office } from '../api/office';
import { addStations, invite, type SignedIn } from '../support';
import { projectOf } from './workloads';

export const PEOPLE = 50;
export const STATIONS_PER_PROJECT = 200;

/** Fills the database with projects of 200 stations, each with a history, dealt out among 50 designers. */
export async function foundCompany(office: Office) {
  const { sql } = office.product;
  const model = await projectOf(office, 1);
  const people: SignedIn[] = [];
  while (people.length < PEOPLE)
    people.push(await invite(office.administrator, `設計者${people.length + 1}`));
  let stations = 0;

  /** Copies a row of the model's project into each new project, with the given fields changed. */
  const copy = (table: string, key: string, fields: string, ids: string[], ...values: unknown[]) =>
    sql(
      `INSERT INTO ${table} SELECT copy.* FROM (SELECT * FROM ${table} WHERE "${key}" = $1 LIMIT 1) original,
        unnest($2::uuid[]) WITH ORDINALITY AS new(project, n),
        jsonb_populate_record(NULL::${table}, to_jsonb(original) || jsonb_build_object(${fields})) copy`,
      [model.projectId, ids, ...values],
    );

  return {
    people,
    async growTo(total: number) {
      const ids = Array.from({ length: (total - stations) / STATIONS_PER_PROJECT }, () =>
        crypto.randomUUID(),
      );
      const own = `'id', gen_random_uuid(), 'projectId', project`;
      await copy('projects', 'id', `'id', project`, ids);
      await copy('profiles', 'projectId', own, ids);
      const member = `${own}, 'roles', ARRAY['designer'], 'userId', ($3::uuid[])[n % ${PEOPLE} + 1]`;
      await copy(
        'members',
        'projectId',
        member,
        ids,
        people.map(({ user }) => user.id),
      );
      await addStations(sql, model.stationId, STATIONS_PER_PROJECT, ids);
      await sql(
        `INSERT INTO audit_events ("projectId", action, "subjectType", "subjectId", "subjectName")
        SELECT "projectId", 'station.created', 'station', id, name FROM stations WHERE "projectId" = ANY($1)`,
        [ids],
      );
      await sql('VACUUM ANALYZE');
      await sql('CHECKPOINT');
      stations = total;
    },
  };
}
