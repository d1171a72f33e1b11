import { connect } from '@shijiryoku/database';

/** Runs one statement straight on the database. */
export async function runSql(url: string, text: string, values: unknown[] = []): Promise<any[]> {
  const client = await connect(url);
  return (await client.query(text, values).finally(() => client.end())).rows;
}

type Sql = (text: string, values?: unknown[]) => Promise<any[]>;

/** Adds `count` copies of a station to its project, or to each of `projectIds`, far faster than the API would. */
export async function addStations(sql: Sql, stationId: string, count: number, projectIds?: string[]) {
  await sql(
    `INSERT INTO stations
    SELECT copy.* FROM stations original, unnest(coalesce($3::uuid[], ARRAY[original."projectId"])) project,
      generate_series(1, $2::int) n,
      jsonb_populate_record(original, jsonb_build_object(
        'id', gen_random_uuid(), 'sequence', n + original.sequence, 'projectId', project,
        'profileId', (SELECT id FROM profiles WHERE "projectId" = project LIMIT 1),
        'name', '擁壁' || n, 'chainage', 'No.' || n, 'chainageKey', int4send(n), 'nameKey', int4send(n))) copy
    WHERE original.id = $1`,
    [stationId, count, projectIds],
  );
}

/** Puts other bytes in an archived PDF's place. `bytes` is SQL, so that large ones can be made in the database. */
export async function swapArchivedFile(sql: Sql, fileId: string, bytes: string, values: unknown[]) {
  await sql('ALTER TABLE archived_files DISABLE TRIGGER append_only');
  await sql(
    `UPDATE archived_files SET bytes = other, size = length(other), sha256 = encode(sha256(other), 'hex')
    FROM (${bytes}) made (other) WHERE id = $${values.length + 1}`,
    [...values, fileId],
  );
}
