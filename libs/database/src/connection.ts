import { errorText, StartupError } from '@shijiryoku/runtime';
import pg from 'pg';

export const TRANSACTION_LIMIT_MS = 120_000;

export function connectionConfig(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    application_name: 'shijiryoku',
  };
}

// A lost connection also fails the query that uses it; unheard, the event would end the process.
const ignore = (): void => undefined;

/** One connection of its own. The error names the server but never the password. */
export async function connect(url: string): Promise<pg.Client> {
  let place = 'DATABASE_URL';
  try {
    const client = new pg.Client(connectionConfig(url)).on('error', ignore);
    place = `${client.host}:${client.port}`;
    await client.connect();
    return client;
  } catch (error) {
    throw new StartupError(
      `The database at ${place} cannot be reached (${errorText(error)}); check DATABASE_URL and that PostgreSQL is running.`,
      { cause: error },
    );
  }
}

export function createPool(url: string, size: number): pg.Pool {
  // Prisma's adapter reads and writes times as if the session were in UTC. The locks of a process whose
  // machine has gone would otherwise last until TCP gives up, hours later.
  const onConnect = (client: pg.ClientBase): unknown =>
    client.query(`SET TIME ZONE 'UTC'; SET idle_in_transaction_session_timeout = ${TRANSACTION_LIMIT_MS}`);
  return new pg.Pool({ ...connectionConfig(url), max: size, idleTimeoutMillis: 300_000, onConnect })
    .on('error', ignore)
    .on('connect', (client) => client.on('error', ignore));
}
