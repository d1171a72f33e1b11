import { ApiClient, PASSWORD, tokenOf, waitFor } from '../support';
import { type Received, startMailServer } from '../support/mail-server';
import { at, newProject, type Office, openOffice, seen, wall } from './office';

let office: Office;
let smtp: Awaited<ReturnType<typeof startMailServer>>;

async function allSent() {
  await waitFor(
    'an empty outbox',
    async () => (await office.product.sql('SELECT 1 FROM mails')).length === 0,
  );
  // A link that is used takes its row with it, even while its message is on the way. The sender holds this lock.
  await office.product.sql("SELECT pg_advisory_xact_lock(hashtextextended('mail', 0))");
}
const linkIn = ({ text }: Received) => /http\S+#\S+/.exec(text!)![0];
const log = () => office.product.server.stderr;
const stranger = () => new ApiClient(office.product.url);
const invite = (email: string) => office.administrator.call('createInvitation', { body: { email } });

beforeAll(async () => {
  smtp = await startMailServer();
  office = await openOffice({ SMTP_URL: smtp.url, LOG_LEVEL: 'debug' });
  await allSent();
  smtp.received.length = 0;
});
afterEach(async () => {
  await allSent();
  // Nobody got a message that the test did not expect.
  expect(smtp.received.splice(0).map(({ recipients, subject }) => [recipients, subject])).toEqual([]);
  expect(log()).not.toContain('ssw0rd');
});
afterAll(() => Promise.all([office.product.stop(), smtp.stop()]));

test('a mailed invitation and a mailed reset link each work once', async () => {
  const issued = await invite('new@example.com');
  const invitation = await smtp.take('new@example.com');
  expect(issued.mailed).toBe(true);
  expect(invitation).toMatchObject({
    from: { address: 'calc@example.com' },
    subject: 'Shijiryoku への招待 / Invitation to Shijiryoku',
  });
  const person = stranger();
  const body = { token: tokenOf(linkIn(invitation)), name: '新人', password: PASSWORD };
  const { user } = await person.call('acceptInvitation', { body });
  expect((await stranger().refusal('inspectLink', { body: { token: tokenOf(issued.url) } })).code).toBe(
    'link-invalid',
  );

  await person.call('updateMailSettings', { body: { language: 'en', reviewMail: false } });
  await office.administrator.call('createResetLink', { userId: user!.id });
  const reset = await smtp.take('new@example.com');
  expect(reset.subject).toBe('Set a new password for Shijiryoku');
  const again = { body: { token: tokenOf(linkIn(reset)), password: PASSWORD } };
  expect((await stranger().call('resetPassword', again)).user).toEqual(user);
  expect((await stranger().refusal('resetPassword', again)).code).toBe('link-invalid');
  for (const secret of [body.token, again.body.token]) expect(log()).not.toContain(secret);
});

test("each step of a batch is one message to each person concerned, in the reader's language", async () => {
  const { designer, reviewer, approver } = office;
  const project = await newProject(office, { name: '県道\r\nBcc: thief@example.com' });
  const { projectId } = project;
  await reviewer.call('updateMailSettings', { body: { language: 'en' } });
  const stations = [];
  for (const name of ['<b>擁壁1</b>', '擁壁2\n.\nQUIT', '擁壁3'])
    stations.push(await project.station({ name }));
  const note = '確認をお願いします。\r\n.\r\nhttp://elsewhere.example';
  const { items } = await designer.call('submitStations', {
    projectId,
    body: { stations: seen(...stations), note },
  });

  const request = await smtp.take(reviewer.user.email);
  expect(request.subject).toBe('[Shijiryoku] Review requested: 3 stations (県道 Bcc: thief@example.com)');
  expect([request.recipients, request.bcc, request.html]).toEqual([
    [reviewer.user.email],
    undefined,
    undefined,
  ]);
  expect(request.text).toContain(
    'From 設計者:\n> 確認をお願いします。\n> .\n> http://elsewhere.example\n- <b>擁壁1</b>, revision 1\n',
  );
  for (const { id } of items)
    expect(request.text).toContain(`${office.product.url}/projects/${projectId}/revisions/${id}`);

  const passed = { projectId, body: { revisions: items.slice(0, 2).map(({ id }) => ({ id })) } };
  await reviewer.call('returnRevision', {
    ...at(items[2]!),
    body: { reason: '荷重を見直す', from: 'in-review' },
  });
  await reviewer.call('reviewRevisions', passed);
  const returned = await smtp.take(designer.user.email);
  expect([returned.subject, returned.text]).toEqual([
    expect.stringContaining('差戻し: 擁壁3'),
    expect.stringContaining('> 荷重を見直す'),
  ]);
  expect((await smtp.take(approver.user.email)).subject).toContain('承認の依頼: 2 箇所');
  await approver.call('approveRevisions', passed);
  expect((await smtp.take(designer.user.email)).subject).toContain('承認済: 2 箇所');
});

test('no mail goes to someone who switched it off, who made the revision, or who has left', async () => {
  const { owner, reviewer, viewer, outsider } = office;
  const project = await newProject(office);
  const { projectId } = project;
  const makeReviewer = ({ user }: typeof owner, ...more: 'owner'[]) =>
    owner.call('setMember', { projectId, body: { userId: user.id, roles: ['reviewer', ...more] } });
  await makeReviewer(owner, 'owner');
  await makeReviewer(viewer);
  const leaver = await makeReviewer(outsider);
  expect(await viewer.call('updateMailSettings', { body: { reviewMail: false } })).toEqual({
    available: true,
    reviewMail: false,
    language: null,
  });
  await smtp.stop();
  await project.submit(await project.edit(await project.station({ input: {} }), { input: wall() }, owner));
  await owner.call('removeMember', { projectId, memberId: leaver.id });
  await smtp.start();
  expect((await smtp.take(reviewer.user.email)).subject).toContain('擁壁A');
});

test('while the mail server is down, work goes on and mail waits, with no secret stored or logged', async () => {
  await smtp.stop();
  const revoked = await invite('revoked@example.com');
  const { url } = await invite('patient@example.com');
  await office.administrator.call('revokeInvitation', { invitationId: revoked.id });
  await waitFor('a failed try', () => /patient@example.com.*tried again/.test(log()));
  const stored = await office.product.sql(
    'SELECT mails::text FROM mails UNION ALL SELECT links::text FROM links UNION ALL SELECT payload::text FROM graphile_worker._private_jobs',
  );
  // As after a restore, whose backup holds no queue.
  await office.product.sql('DELETE FROM graphile_worker._private_jobs WHERE locked_at IS NULL');
  await smtp.start();
  const token = tokenOf(linkIn(await smtp.take('patient@example.com')));
  expect((await stranger().call('inspectLink', { body: { token } })).email).toBe('patient@example.com');
  for (const secret of [token, tokenOf(url)]) expect(JSON.stringify(stored) + log()).not.toContain(secret);
});

test('a message that the server refuses for good is dropped, and its link stays out of the log', async () => {
  let link = '';
  smtp.refuse = (mail) => Object.assign(new Error(`Spam: ${(link = linkIn(mail))}`), { responseCode: 554 });
  await invite('refused@example.com');
  await waitFor('the refusal', () => log().includes('The mail server refused a message'));
  smtp.refuse = null;
  expect(log()).toContain('Spam: ');
  expect(log()).not.toContain(tokenOf(link));
});
