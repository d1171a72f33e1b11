import { once } from 'node:events';
import { request } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { freePort } from '@shijiryoku/database';
import { generate } from 'selfsigned';
import { sand, wall } from '../api/office';
import { screenOf } from '../browser/screen';
import {
  createAdministrator,
  PASSWORD,
  pdfText,
  type Product,
  type SignedIn,
  startApp,
  startBrowser,
  startProduct,
  type TestBrowser,
} from '../support';

// Browsers treat localhost as secure even over HTTP, so the tests give this machine another name.
const NAME = 'calc.office.test';
let product: Product;
let browser: TestBrowser;
let admin: SignedIn;

beforeAll(async () => {
  [product, browser] = await Promise.all([startProduct(), startBrowser({ localName: NAME })]);
  admin = await createAdministrator(product);
});
afterAll(() => Promise.all([browser?.close(), product?.stop()]));

/** Signs in, saves, sees someone else's change arrive, and downloads a PDF. */
async function workAt(address: string) {
  const projectId = (await admin.call('createProject', { body: { name: '業務' } })).id;
  const profileId = (await admin.call('createProfile', { projectId, body: { name: '砂', input: sand() } }))
    .id;
  const stationId = (
    await admin.call('createStation', { projectId, body: { name: 'A', profileId, input: wall() } })
  ).id;
  const visitor = await browser.visitor({ language: 'en' });
  const { page } = visitor;
  const screen = screenOf(visitor);
  await (await page.createCDPSession()).send('Security.setIgnoreCertificateErrors', { ignore: true });
  const headers = (await page.goto(`${address}/projects/${projectId}/stations/${stationId}`))!.headers();
  await screen.submit({ email: admin.user.email, password: PASSWORD });
  await screen.type({ 'input.replacement.thickness': 2 });
  const stored = () => admin.call('getStation', { projectId, stationId });
  await screen.settles(async () => (await stored()).input, wall(2));
  await screen.isIn('saved');
  await admin.call('updateStation', {
    projectId,
    stationId,
    body: { version: (await stored()).version, input: wall(2.5) },
  });
  await screen.holds('input.replacement.thickness', '2.5');
  await screen.click('#sheet-pdf button');
  expect(await pdfText((await visitor.download()).bytes)).toContain('2.50');
  expect(visitor.problems).toEqual([]);
  const cookie = (await page.browserContext().cookies()).find(({ name }) => name === 'shijiryoku_session')!;
  return { headers, cookie, isSecure: await page.evaluate('isSecureContext') };
}

test('it works over plain HTTP under a name in the LAN', async () => {
  const { headers, cookie, isSecure } = await workAt(`http://${NAME}:${new URL(product.url).port}`);
  expect([isSecure, cookie.secure, headers['strict-transport-security']]).toEqual([false, false, undefined]);
});

test('it works behind a TLS proxy, with Secure cookies, HSTS and links to the public address', async () => {
  const { private: key, cert } = await generate([{ name: 'commonName', value: NAME }], {
    keySize: 2048,
    algorithm: 'sha256',
  });
  let upstream = '';
  const proxy = createServer({ key, cert }, (incoming, outgoing) => {
    const headers = {
      ...incoming.headers,
      host: new URL(upstream).host,
      'x-forwarded-proto': 'https',
      'x-forwarded-for': incoming.socket.remoteAddress,
    };
    const passed = request(upstream + incoming.url, { method: incoming.method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(passed).on('error', () => outgoing.destroy());
    outgoing.on('close', () => passed.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const PUBLIC_URL = `https://${NAME}:${(proxy.address() as AddressInfo).port}`;
  const PORT = String(await freePort());
  upstream = `http://127.0.0.1:${PORT}`;
  const api = await startApp('api', {
    DATABASE_URL: product.databaseUrl,
    PORT,
    PUBLIC_URL,
    TRUST_PROXY: '1',
  });
  try {
    const { headers, cookie, isSecure } = await workAt(PUBLIC_URL);
    expect([isSecure, cookie.secure, cookie.httpOnly]).toEqual([true, true, true]);
    expect(headers['strict-transport-security']).toContain('max-age');
    const invitation = await admin
      .through(upstream)
      .call('createInvitation', { body: { email: 'a@example.com' } });
    expect(invitation.url).toContain(`${PUBLIC_URL}/invite#`);
  } finally {
    proxy.close().closeAllConnections();
    await api.stop();
  }
});
