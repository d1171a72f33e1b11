import { chownSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, listen, migrate, startEmbeddedPostgres } from '@shijiryoku/database';
import { newProject, staffOffice } from '../api/office';
import {
  browsersOf,
  type OutsidePostgres,
  ROOT,
  runCli,
  runSql,
  startApp,
  startOutsidePostgres,
  startRelay,
  temporaryFolder,
  waitFor,
  writeCertificate,
} from '../support';

const MIGRATIONS = join(ROOT, 'prisma/migrations');
const folder = temporaryFolder();
let postgres: OutsidePostgres;

beforeAll(async () => void (postgres = await startOutsidePostgres()));
afterAll(async () => {
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

const schemasWithTables = async (url: string) =>
  (await runSql(url, "SELECT DISTINCT schemaname FROM pg_tables WHERE tableowner = 'office' ORDER BY 1")).map(
    ({ schemaname }) => schemaname,
  );

/** Settings for a process whose clock is wrong. */
function clockOffBy(hours: number) {
  const path = join(folder, `clock${hours}.cjs`);
  writeFileSync(
    path,
    `const now = Date.now, shifted = () => now() + ${hours} * 3600000;
    Date.now = shifted;
    globalThis.Date = new Proxy(Date, { construct: (real, args, target) => Reflect.construct(real, args.length ? args : [shifted()], target) });`,
  );
  return { NODE_OPTIONS: `--require ${path}` };
}

test('?schema= holds the tables and the queue, for hosts whose clocks disagree, and a backup moves to another schema', async () => {
  const database = await postgres.newDatabase();
  const DATABASE_URL = `${database}?schema=Calc-1`;
  const api = await startApp('api', { DATABASE_URL, ...clockOffBy(-2) });
  const office = await staffOffice(api);
  const job = (await (await newProject(office)).approved()).job!;
  const isTimely = async () =>
    (
      await runSql(
        database,
        `SELECT abs(extract(epoch FROM now() - "heartbeatAt")) < 600 AS timely FROM "Calc-1".jobs`,
      )
    )[0].timely;
  expect(await isTimely()).toBe(true);
  expect(await api.metric('shijiryoku_queue_wait_seconds{lane="sheet"}')).toBeLessThan(600);
  // By its own clock, every session has expired and every draft is old.
  const worker = await startApp('worker', { DATABASE_URL, LOG_LEVEL: 'warn', ...clockOffBy(24 * 30) });
  try {
    expect(await office.owner.finished(job)).toMatchObject({ status: 'done', attempts: 1 });
    expect([await isTimely(), worker.stderr]).toEqual([true, '']);
    expect((await office.owner.pdfOf(job)).bytes.subarray(0, 4).toString()).toBe('%PDF');
  } finally {
    await Promise.all([api.stop(), worker.stop()]);
  }
  expect(await schemasWithTables(database)).toEqual(['Calc-1', 'Calc-1_queue']);

  const file = join(folder, 'office.backup');
  expect((await runCli(['backup', file], { DATABASE_URL })).stdout).toContain('1 archived PDF');
  expect((await runCli(['restore', file], { DATABASE_URL: `${database}?schema=copy` })).stderr).toBe('');
  expect(await runSql(database, 'SELECT sha256 FROM copy.archived_files')).toEqual(
    await runSql(database, 'SELECT sha256 FROM "Calc-1".archived_files'),
  );
});

test('a role that has a schema of its own and may create none is told what to ask for', async () => {
  const url = await postgres.newDatabase();
  const name = new URL(url).pathname.slice(1);
  const asSuperuser = (sql: string) => runSql(postgres.superuserUrl.replace('/postgres?', `/${name}?`), sql);
  await asSuperuser(
    `ALTER DATABASE ${name} OWNER TO CURRENT_USER; CREATE SCHEMA office AUTHORIZATION office`,
  );
  const advice = await migrate(url, MIGRATIONS).then(
    () => '',
    (error: Error) => error.message,
  );
  await asSuperuser(/CREATE SCHEMA "office_queue".*/.exec(advice)![0]);
  const api = await startApp('api', { DATABASE_URL: url });
  await api.stop();
  expect([api.setupUrl, await schemasWithTables(url)]).toEqual([
    expect.stringContaining('/setup#'),
    ['office', 'office_queue'],
  ]);
});

test('data that an earlier version put in public, ignoring ?schema=, is not left behind', async () => {
  const url = await postgres.newDatabase();
  await migrate(url, MIGRATIONS);
  await runSql(url, "DELETE FROM _prisma_migrations WHERE migration_name > '20261221'");
  await expect(migrate(`${url}?schema=calc`, MIGRATIONS)).rejects.toThrow('set ?schema=public');
});

test('sslmode=require checks the certificate, and the error says how to give its CA', async () => {
  const url = `${(await postgres.newDatabase()).replace('127.0.0.1', 'localhost')}?sslmode=require`;
  await expect(connect(url)).rejects.toThrow('switch on ssl');
  const cluster = join(postgres.dataDir, 'postgres');
  const { files } = await writeCertificate(cluster, 'localhost');
  chownSync(files.TLS_KEY, statSync(cluster).uid, statSync(cluster).gid);
  for (const setting of ["ssl_cert_file = 'cert.pem'", "ssl_key_file = 'key.pem'", 'ssl = on'])
    await runSql(postgres.superuserUrl, `ALTER SYSTEM SET ${setting}`);
  await runSql(postgres.superuserUrl, 'SELECT pg_reload_conf()');
  const trusting = `${url}&sslrootcert=${files.TLS_CERT}`;
  await waitFor('TLS', () => runSql(trusting, 'SELECT').catch(() => null));
  await migrate(trusting, MIGRATIONS);
  expect((await runCli(['worker'], { DATABASE_URL: url })).stderr).toMatch(
    /^The database .*sslrootcert=FILE.*\n$/,
  );
  await expect(connect(`${url}&sslrootcert=${folder}/none`)).rejects.toThrow('check the files');
});

test('a LISTEN connection that falls silent is replaced', async () => {
  const relay = await startRelay(await postgres.newDatabase());
  const heard: string[] = [];
  const stopping = new AbortController();
  const listening = listen(
    relay.url,
    { connected: () => heard.push('connected'), received: (json) => heard.push(json) },
    stopping.signal,
    500,
  );
  await waitFor('the first connection', () => heard.length === 1);
  for (const socket of relay.sockets) socket.unpipe();
  await waitFor('the second connection', () => heard.length === 2);
  await runSql(relay.url, "NOTIFY shijiryoku_events, 'news'");
  await waitFor('the news', () => heard.includes('news'));
  stopping.abort();
  await listening;
  relay.close();
  expect(heard.slice(0, 3)).toEqual(['connected', 'connected', 'news']);
});

test('a worker that is stopped together with its database, just as it starts to listen, ends quietly', async () => {
  const url = await postgres.newDatabase();
  let listeners = 0;
  const relay = await startRelay(url, (client, database) =>
    client.on('data', (bytes) => {
      if (!bytes.includes('LISTEN "jobs')) return;
      // The statement stays unanswered.
      database.write = () => true;
      listeners++;
    }),
  );
  const worker = await startApp('worker', { DATABASE_URL: relay.url, LOG_LEVEL: 'debug' });
  await waitFor('both lanes', () => listeners === 2);
  // It cannot end before its browser has.
  await waitFor('its browser', async () => (await worker.probe('/readiness')).ok);
  process.kill(-browsersOf(worker)[0]!, 'SIGSTOP');
  const exited = worker.stop('SIGINT');
  await waitFor('the lanes to stop', () => worker.stderr.includes('Runner stopping'));
  await runSql(
    url,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  );
  expect(await exited.finally(relay.close)).toBe(0);
  const aboveDebug = worker.stderr.split('\n').filter((line) => line && !line.startsWith('{"level":20,'));
  expect(aboveDebug).toEqual([]);
});

test('a data folder of another major version is left alone, with the steps to move it', async () => {
  const cluster = join(folder, 'old/postgres');
  mkdirSync(cluster, { recursive: true });
  writeFileSync(join(cluster, 'PG_VERSION'), '15\n');
  await expect(startEmbeddedPostgres(join(folder, 'old'))).rejects.toThrow(
    /PostgreSQL 15's.*PostgreSQL \d+\..*shijiryoku backup.*shijiryoku restore/s,
  );
  expect(readdirSync(cluster)).toEqual(['PG_VERSION']);
});
