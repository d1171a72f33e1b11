import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { STORAGE_FULL } from '@shijiryoku/contracts';
import { checkBackupFile } from '@shijiryoku/database';
import { unzipSync } from 'fflate';
import { newProject, type Office, openOffice, wall } from '../api/office';
import { screenOf } from '../browser/screen';
import {
  PASSWORD,
  runCli,
  type SignedIn,
  startApp,
  startBrowser,
  swapArchivedFile,
  temporaryFolder,
  type TestBrowser,
  waitFor,
} from '../support';

const folder = temporaryFolder();
let office: Office;
let browser: TestBrowser;

beforeAll(async () => void ([office, browser] = await Promise.all([openOffice(), startBrowser()])));
afterAll(async () => {
  await Promise.all([browser?.close(), office?.product.stop()]);
  rmSync(folder, { recursive: true });
});

async function open(path: string, { user }: SignedIn, language: 'ja' | 'en') {
  const visitor = await browser.visitor({ language });
  const screen = screenOf(visitor);
  await visitor.page.goto(office.product.url + path);
  await screen.submit({ email: user.email, password: PASSWORD });
  const says = (selector: string, text: string) =>
    visitor.page.waitForSelector(`${selector}::-p-text(${text})`);
  return { ...screen, says, page: visitor.page };
}

test('while the disk is full people are told, and their edits and PDFs are saved once there is room', async () => {
  const { product, designer } = office;
  const project = await newProject(office);
  const { projectId } = project;
  const station = await project.station();
  const screen = await open(`/projects/${projectId}/stations/${station.id}`, designer, 'ja');
  await screen.isIn('saved');
  // PostgreSQL's own error, without the privileges that a small file system would need.
  const fill = (table: string) =>
    product.sql(`CREATE TRIGGER no_room BEFORE INSERT OR UPDATE ON ${table} EXECUTE FUNCTION no_room()`);
  await product.sql(`CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN RAISE disk_full USING MESSAGE = 'ファイルを拡張できませんでした'; END $$`);
  await fill('archived_files');
  const job = (await project.approved()).job!;
  await product.sql('UPDATE jobs SET "maxAttempts" = 1');
  await product.sql('UPDATE credentials SET "lastUsedAt" = NULL');
  for (const table of ['stations', 'credentials']) await fill(table);

  await screen.type({ 'input.replacement.thickness': 2 });
  await screen.says('app-save-problems', 'ディスクに空きがなく');
  const jobNow = () => designer.call('getJob', { projectId, jobId: job.id });
  await waitFor('the job to wait', async () => (await jobNow()).error === STORAGE_FULL.en);
  const full = { status: 503, code: 'storage-full', message: STORAGE_FULL.en, messageJa: STORAGE_FULL.ja };
  expect(await designer.refusal('createStation', { projectId, body: { name: 'B' } })).toMatchObject(full);
  expect(await designer.refusal('getReadiness')).toMatchObject(full);
  expect((await designer.send('getHealth')).status).toBe(200);

  await product.sql('DROP FUNCTION no_room CASCADE');
  await screen.isIn('saved');
  expect((await project.reload(station)).input).toEqual(wall(2));
  expect(await designer.finished(job)).toMatchObject({ status: 'done', error: null });
  await waitFor('readiness', async () => (await designer.send('getReadiness')).ok);
});

test('workers make one checked backup a night between them, keep the last few, and the administrator sees it', async () => {
  const { product, administrator } = office;
  const status = () => administrator.call('getBackupStatus');
  const passDays = (days: number) =>
    product.sql(`UPDATE backups SET "startedAt" = "startedAt" - interval '${days} days'`);
  const screen = await open('/admin', administrator, 'en');
  await screen.says('#backup-warning', 'No nightly backup');

  // A file where the folder should be.
  const BACKUP_DIR = join(folder, 'nightly');
  writeFileSync(BACKUP_DIR, '');
  const BACKUP_TIME = `${(new Date().getHours() + 12) % 24}:00`;
  const env = { DATABASE_URL: product.databaseUrl, BACKUP_DIR, BACKUP_TIME, BACKUP_KEEP: '1' };
  const workers = await Promise.all([startApp('worker', env), startApp('worker', env)]);
  const logged = (text: string) =>
    workers.flatMap(({ stderr }) => stderr.split('\n')).filter((line) => line.includes(text));
  try {
    await waitFor('the failure', async () => (await status()).state === 'failed');
    await screen.click('a[href="/admin/backups"]');
    await screen.says('#failed-backup', 'EEXIST');
    rmSync(BACKUP_DIR);
    await passDays(1);
    const first = await waitFor('a backup', async () => (await status()).last);
    // A file is named by the second of its start, and here the next night comes at once.
    await waitFor('the next second', () => Date.now() > Date.parse(first.startedAt) + 1000);
    writeFileSync(join(BACKUP_DIR, 'shijiryoku-20200101T000000Z.backup'), "another installation's");
    await passDays(1);
    await waitFor('the first to go', () => !readdirSync(BACKUP_DIR).includes(basename(first.path)));
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
  const { state, last, failure } = await status();
  expect([state, failure, logged('backup failed').length, logged('Backup made').length]).toEqual([
    'ok',
    null,
    1,
    2,
  ]);
  expect(readdirSync(BACKUP_DIR)).toEqual(['shijiryoku-20200101T000000Z.backup', basename(last!.path)]);
  expect(
    (await runCli(['restore', last!.path], { DATABASE_URL: `${product.databaseUrl}&schema=copy` })).stdout,
  ).toContain('7 accounts');
  await passDays(2);
  await screen.page.reload();
  await screen.says('#last-backup', 'Passed');
  await screen.says('#backup-warning', 'over a day old');

  const [bytes, spoiled] = [readFileSync(last!.path), join(folder, 'spoiled')];
  const altered = gzipSync(gunzipSync(bytes).toString('latin1').replace('admin@', 'odmin@'));
  for (const content of [bytes.subarray(0, bytes.length >> 1), altered]) {
    writeFileSync(spoiled, content);
    await expect(checkBackupFile(spoiled)).rejects.toThrow('did not pass its check');
  }
});

test('a file of many slices comes whole, alone, in a zip and in the project file', async () => {
  const { product, owner } = office;
  const project = await newProject(office);
  const { projectId } = project;
  const job = await owner.finished((await project.approved()).job!);
  const bytes = randomBytes(2 ** 20 + 1);
  await swapArchivedFile(product.sql, job.fileId!, 'SELECT $1::bytea', [bytes]);
  const pdfIn = ({ bytes: zip }: { bytes: Buffer }) =>
    Object.entries(unzipSync(zip)).find(([name]) => name.endsWith('.pdf'))![1];
  const copies = [
    (await owner.download('downloadFile', { projectId, fileId: job.fileId! })).bytes,
    (await owner.pdfOf(job)).bytes,
    pdfIn(await owner.download('downloadZip', { projectId })),
    pdfIn(await owner.download('exportProject', { projectId })),
  ];
  expect(copies.map((copy) => bytes.equals(copy))).toEqual([true, true, true, true]);
});
