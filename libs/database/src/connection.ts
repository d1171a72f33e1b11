import { errorText, StartupError } from '@shijiryoku/runtime';
import pg from 'pg';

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
  // Prisma's adapter reads and writes times as if the session were in UTC.
  const useUtc = (client: pg.ClientBase): unknown => client.query("SET TIME ZONE 'UTC'");
  return new pg.Pool({ ...connectionConfig(url), max: size, idleTimeoutMillis: 300_000, onConnect: useUtc })
    .on('error', ignore)
    .on('connect', (client) => client.on('error', ignore));
}
