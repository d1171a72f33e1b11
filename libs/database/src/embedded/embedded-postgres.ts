import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '@shijiryoku/runtime';
import type pg from 'pg';
import { connect } from '../connection';
import { isDiskFull } from '../storage';
import { type Cluster, hasCluster, prepareCluster, recordedServer, urlOf } from './cluster';
import type { Launched } from './launcher';
import { askToStop, launchServer, stopServer } from './server-control';

export { hasCluster };

const POLL_MS = 50;
const RETRY_MS = 500;
// After a kill, PostgreSQL refuses to start until its old backends have noticed and gone.
const START_ATTEMPTS = 20;
const OWNER_LOCK = "hashtextextended('embedded-owner', 0)";

export interface RunningPostgres {
  url: string;
  stop(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

const tryConnect = (url: string): Promise<pg.Client | null> => connect(url).catch(() => null);

/** The address of the PostgreSQL that runs on this data folder now, if one does. */
export async function findEmbeddedPostgres(dataDir: string): Promise<string | null> {
  const url = recordedServer(dataDir)?.url;
  const client = url ? await tryConnect(url) : null;
  await client?.end();
  return client && url ? url : null;
}

/**
 * Whoever starts PostgreSQL holds a lock inside it, which no crash and no reused process id can leave stale.
 * A server that runs with the lock free has outlived a killed owner, and is stopped.
 */
async function clearTheWay(dataDir: string, cluster: Cluster): Promise<void> {
  const server = recordedServer(dataDir);
  const client = server && (await tryConnect(server.url));
  if (!server || !client) return;
  try {
    // An owner that has only just started it needs a moment to take the lock.
    await client.query("SELECT pg_sleep_until(pg_postmaster_start_time() + interval '3 seconds')");
    const { rows } = await client.query<{ free: boolean }>(
      `SELECT pg_try_advisory_lock(${OWNER_LOCK}) AS free`,
    );
    if (!rows[0]?.free) {
      throw new StartupError(
        `Shijiryoku is already running on the data in ${dataDir}; stop it first, or set another DATA_DIR.`,
      );
    }
    await askToStop(cluster, () => process.kill(server.pid, 'SIGINT'));
  } finally {
    await client.end();
  }
}

class EmbeddedPostgres implements RunningPostgres {
  readonly url: string;
  private server: Launched | undefined;
  private stopping = false;

  constructor(
    private readonly cluster: Cluster,
    private readonly port: number,
    private readonly onRestart: (cause: string) => void,
  ) {
    this.url = urlOf(cluster, port);
  }

  /** Resolves with null once it accepts connections, or with the reason why it exited. */
  async start(): Promise<string | null> {
    const server = launchServer(this.cluster, this.port);
    this.server = server;
    do {
      if (await this.takeOwnership()) return null;
    } while ((await Promise.race([server.exited, sleep(POLL_MS, 'starting')])) === 'starting');
    return server.lastWords();
  }

  /** Restarts it, on the same port, whenever it exits by itself. */
  async supervise(ending?: AbortSignal): Promise<void> {
    while (this.server) {
      await this.server.exited;
      await sleep(RETRY_MS, undefined, { ref: false });
      if (this.stopping || ending?.aborted) return;
      this.onRestart(this.server.lastWords());
      await this.start();
    }
  }

  async stop(): Promise<void> {
    this.stopping = true;
    if (this.server) await stopServer(this.cluster, this.server);
  }

  private async takeOwnership(): Promise<boolean> {
    const [client, server] = [await tryConnect(this.url), this.server];
    if (!client) return false;
    // PostgreSQL drops every connection when one backend crashes, and carries on.
    client.once('end', () => void this.retakeOwnership(server));
    await client.query(`SELECT pg_advisory_lock(${OWNER_LOCK})`).catch(() => undefined);
    return true;
  }

  private async retakeOwnership(server: Launched | undefined): Promise<void> {
    do await sleep(RETRY_MS, undefined, { ref: false });
    while (!this.stopping && server === this.server && !(await this.takeOwnership()));
  }
}

/**
 * Starts PostgreSQL on `dataDir`, creating it the first time, and keeps it running until `stop`. Ctrl-C reaches it
 * before `stop` does, so once `ending` aborts it is not started again.
 */
export async function startEmbeddedPostgres(
  dataDir: string,
  onRestart: (cause: string) => void = () => undefined,
  ending?: AbortSignal,
): Promise<RunningPostgres> {
  const cluster = await prepareCluster(dataDir);
  for (let attempt = 1; ; attempt++) {
    await clearTheWay(dataDir, cluster);
    const postgres = new EmbeddedPostgres(cluster, await freePort(), onRestart);
    const failure = await postgres.start();
    if (failure === null) {
      void postgres.supervise(ending);
      return postgres;
    }
    if (isDiskFull(failure))
      throw new StartupError(
        `The disk that holds ${dataDir} is full; make room, deleting nothing in that folder, and start again.`,
      );
    if (attempt === START_ATTEMPTS)
      throw new StartupError(`The embedded database did not start (${failure}).`);
    await sleep(RETRY_MS);
  }
}
