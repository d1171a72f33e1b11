import { startRelay } from './database-relay';
import { startApp } from './outside-database';

/** The start of the message that ends PostgreSQL's answer to each query. */
const READY_FOR_QUERY = 'Z\0\0\0\x05';

type Count = (work: () => Promise<unknown>) => Promise<number>;

/** Starts another API whose connections to the database pass a relay that counts the queries. */
export async function withCountedQueries<T>(
  { databaseUrl }: { databaseUrl: string },
  use: (url: string, count: Count) => Promise<T>,
) {
  let queries = 0;
  const relay = await startRelay(databaseUrl, (_, database) =>
    database.on('data', (bytes) => (queries += bytes.toString('latin1').split(READY_FOR_QUERY).length - 1)),
  );
  const api = await startApp('api', { DATABASE_URL: relay.url });

  /** The least of a few runs, since opening a connection takes queries of its own. */
  const count: Count = async (work) => {
    let least = Infinity;
    for (let run = 0; run < 4; run++) {
      const before = queries;
      await work();
      least = Math.min(least, queries - before);
    }
    return least;
  };
  return use(api.url, count).finally(() => api.stop().then(() => relay.close()));
}
