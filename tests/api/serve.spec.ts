import { once } from 'node:events';
import { rmSync, statSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import {
  ApiClient,
  appOf,
  browsersOf,
  createAdministrator,
  livingInGroups,
  PASSWORD,
  type Product,
  runCli,
  startProduct,
  temporaryFolder,
  waitFor,
} from '../support';

const DATA_DIR = temporaryFolder();
const started: Product[] = [];

async function start(env = {}) {
  started.push(await startProduct({ DATA_DIR, ...env }));
  return started.at(-1)!;
}

afterEach(() => Promise.all(started.splice(0).map((product) => product.stop())));
afterAll(() => rmSync(DATA_DIR, { recursive: true }));

const signIn = ({ url }: Product) =>
  new ApiClient(url).call('signIn', { body: { email: 'admin@example.com', password: PASSWORD } });
const oneSentence = (pattern: string) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^[^\\n]*${pattern}[^\\n]*\\.\\n$`)),
});

const livingInGroup = ({ server }: Product) => livingInGroups(server.pid);

/** A port that is ours, and answers no one. */
async function withPort(use: (port: number) => Promise<void>) {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await use((server.address() as AddressInfo).port).finally(() => server.close());
}

test('Ctrl-C stops every child, and the data is there next time, under a closed folder and a missing locale', async () => {
  const first = await start({ LANG: 'xx_XX.UTF-8', LC_ALL: 'xx_XX.UTF-8' });
  await createAdministrator(first);
  expect(livingInGroup(first).length).toBeGreaterThanOrEqual(4);
  expect(await first.server.signalGroup('SIGINT')).toBe(0);
  expect(livingInGroup(first)).toEqual([]);
  expect(first.server.stderr).toBe('');
  expect(statSync(DATA_DIR).mode & 0o777).toBe(0o700);
  const second = await start();
  expect(second.setupUrl).toBe('');
  await signIn(second);
});

test('Ctrl-C does not start the database again while a slow worker is still closing', async () => {
  const { server } = await start({ WORKER_METRICS_PORT: '0' });
  const [, monitor] = await server.printed(/(\S+)\/metrics\n/);
  await waitFor('a browser', async () => (await fetch(`${monitor}/readiness`)).ok);
  process.kill(-browsersOf(appOf(server, 'worker'))[0]!, 'SIGSTOP');
  expect([await server.signalGroup('SIGINT'), server.stderr]).toEqual([0, '']);
});

test('a second start on the same data is refused, and the first runs on', async () => {
  const first = await start();
  expect(await runCli(['serve'], { DATA_DIR, PORT: '0' })).toEqual(oneSentence('already running'));
  await signIn(first);
});

test('after kill -9 of the command, the next start takes over its database', async () => {
  const first = await start();
  await first.server.stop('SIGKILL');
  await signIn(await start());
  await waitFor('the first start to be gone', () => livingInGroup(first).length === 0);
});

test('a busy port gets one sentence', () =>
  withPort(async (port) => {
    expect(await runCli(['serve'], { DATA_DIR, PORT: String(port) })).toEqual(
      oneSentence(`Port ${port} is already in use`),
    );
  }));

test('an unreachable database gets one sentence, without its password', () =>
  withPort(async (port) => {
    const result = await runCli(['serve'], {
      PORT: '0',
      DATABASE_URL: `postgresql://user:hush@127.0.0.1:${port}/db`,
    });
    expect(result).toEqual(oneSentence(`127.0.0.1:${port} cannot be reached`));
    expect(result.stderr).not.toContain('hush');
  }));

test.each([
  ['PORT', 'http'],
  ['PUBLIC_URL', 'calc'],
  ['DATABASE_URL', 'file.db'],
])('a bad %s gets one sentence', async (name, value) => {
  expect(await runCli(['serve'], { DATA_DIR, [name]: value })).toEqual(oneSentence(`${name} must be`));
});

test('the recovery command works while the server is stopped', async () => {
  expect(await runCli(['admin', 'recover'], { DATA_DIR })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('/reset#'),
  });
});

test('two processes migrate one outside database at once, and an older program refuses it', async () => {
  const host = await start();
  await host.sql('CREATE DATABASE outside');
  await host.sql("ALTER DATABASE outside SET timezone = 'Asia/Tokyo'");
  const env = { DATABASE_URL: host.databaseUrl.replace('/postgres?', '/outside?'), PORT: '0' };
  const both = await Promise.all([startProduct(env), startProduct(env)]);
  started.unshift(...both);
  await createAdministrator(both[0]);
  await expect(createAdministrator(both[1])).rejects.toThrow('link-invalid');
  expect(
    await both[0].sql(`SELECT abs(extract(epoch FROM now() - "createdAt")) < 3600 AS recent FROM users`),
  ).toEqual([{ recent: true }]);
  await both[0].sql(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '99990101000000_future', now())",
  );
  expect(await runCli(['api'], env)).toEqual(oneSentence('newer than this program'));
});
