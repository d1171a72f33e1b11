import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorText, sha256, StartupError } from '@shijiryoku/runtime';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { connect } from './connection';

interface Migration {
  name: string;
  sql: string;
}

// As `prisma migrate` writes it, so that Prisma's own tools agree with this runner.
const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

function readMigrations(folder: string): Migration[] {
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, 'migration.sql'), 'utf8') }));
}

async function pendingOf(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const { rows } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  for (const { name, checksum } of rows) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartupError(
        `The database is newer than this program (it has the migration ${name}); install the newer version of Shijiryoku.`,
      );
    }
    if (sha256(known.sql) !== checksum) {
      throw new StartupError(
        `The migration ${name} has been edited since it was applied; restore the original file.`,
      );
    }
  }
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name));
}

async function apply(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query('BEGIN');
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), sha256(sql), name],
  );
  await client.query('COMMIT');
}

async function requireUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  if (rows[0]?.server_encoding !== 'UTF8') {
    throw new StartupError("The database's encoding must be UTF8; create it with ENCODING 'UTF8'.");
  }
}

/** Applies our migrations and the queue's. Processes that start together take turns. */
export async function migrate(url: string, folder: string): Promise<void> {
  const client = await connect(url);
  try {
    await requireUtf8(client);
    await client.query("SELECT pg_advisory_lock(hashtextextended('migrate', 0))");
    await client.query(LEDGER);
    for (const migration of await pendingOf(client, readMigrations(folder))) await apply(client, migration);
    await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(`The database could not be migrated (${errorText(error)}).`, { cause: error });
  } finally {
    // Closing rolls back a failed migration and releases the lock.
    await client.end();
  }
}
