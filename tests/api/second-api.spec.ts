import { ApiClient, CliProcess, PASSWORD, waitFor } from '../support';
import { at, newProject, useOffice, wall } from './office';

const office = useOffice();
let api: CliProcess;

async function startApi(env = {}) {
  api = new CliProcess(['api'], { DATABASE_URL: office.product.databaseUrl, PORT: '0', ...env });
  return (await api.printed(/running at (\S+)\n/))[1]!;
}
afterEach(() => api.stop());

test('after an upgrade of the engine, drafts are recomputed and revisions are not', async () => {
  const { station, submit, edit, reload } = await newProject(office);
  const draft = await station();
  const revision = await submit(draft);
  await edit(draft, { input: wall(0.5) });
  await office.product.sql(`UPDATE stations SET "engineVersion" = '0.1.0', verdict = 'ok'`);
  await startApi();
  await waitFor('the new verdict', async () => (await reload(draft)).verdict === 'ng');
  expect(await office.viewer.call('getRevision', at(revision))).toMatchObject(revision);
});

test('behind a TLS proxy, cookies are Secure, links use the public address and limits go by the client', async () => {
  const browser = new ApiClient(await startApi({ TRUST_PROXY: '1' }));
  const from = (address: string) => ({
    'X-Forwarded-For': address,
    'X-Forwarded-Proto': 'https',
    'X-Forwarded-Host': 'calc.example.com',
  });
  const signIn = (address: string, password: string) =>
    browser.send('signIn', { body: { email: 'admin@example.com', password }, headers: from(address) });
  for (let i = 0; i < 10; i++) await signIn('192.0.2.1', 'wrong');
  expect((await signIn('192.0.2.1', PASSWORD)).status).toBe(429);
  expect((await signIn('192.0.2.2', PASSWORD)).headers.getSetCookie()[0]).toContain('Secure');
  const { url } = await browser.call('createInvitation', {
    body: { email: 'a@example.com' },
    headers: from('192.0.2.2'),
  });
  expect(url).toMatch(/^https:\/\/calc\.example\.com\/invite#/);
});
