import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@shijiryoku/database';
import { appOf, waitFor } from '../support';
import { at, newProject, type Office, openOffice } from './office';

let office: Office;
beforeAll(async () => void (office = await openOffice()));
afterAll(() => office.product.stop());

const pidOf = (app: 'api' | 'worker') => appOf(office.product.server, app).pid;

test('a job that keeps failing shows its cause, and a retry archives the one PDF', async () => {
  const { product, owner } = office;
  const { projectId, approved } = await newProject(office);
  expect((await owner.refusal('downloadZip', { projectId })).code).toBe('not-approved');
  await product.sql(
    `CREATE FUNCTION disk_full() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'the disk is full'; END $$`,
  );
  await product.sql('CREATE TRIGGER disk_full BEFORE INSERT ON archived_files EXECUTE FUNCTION disk_full()');
  const job = await owner.finished((await approved()).job!);
  await product.sql('DROP FUNCTION disk_full CASCADE');
  expect(job).toMatchObject({
    status: 'failed',
    attempts: 3,
    error: expect.stringContaining('the disk is full'),
  });
  expect((await owner.call('getProjectOverview', { projectId })).failedJobs).toBe(1);
  expect((await owner.refusal('downloadJob', { projectId, jobId: job.id })).code).toBe('job-not-done');
  expect((await owner.refusal('downloadZip', { projectId })).code).toBe('job-not-done');
  expect(await owner.finished(await owner.call('retryJob', { projectId, jobId: job.id }))).toMatchObject({
    status: 'done',
    error: null,
  });
  expect((await owner.call('listFiles', { projectId })).total).toBe(1);
});

test('an approval whose job cannot be queued does not happen', async () => {
  const { product, approver } = office;
  const revision = await (await newProject(office)).reviewed();
  await product.sql('CREATE TRIGGER no_jobs BEFORE INSERT ON jobs EXECUTE FUNCTION refuse_change()');
  expect((await approver.refusal('approveRevision', at(revision))).code).toBe('internal');
  await product.sql('DROP TRIGGER no_jobs ON jobs');
  expect(await approver.call('getRevision', at(revision))).toMatchObject({
    status: 'reviewed',
    decisions: [{ outcome: 'reviewed' }],
  });
});

test('after kill -9 of the worker in mid-job, the sweep frees its lock and the PDF is made once', async () => {
  const { product, owner } = office;
  const { projectId, approved } = await newProject(office);
  const holder = await connect(product.databaseUrl);
  await holder.query('BEGIN; LOCK archived_files IN SHARE MODE');
  const job = (await approved()).job!;
  await waitFor(
    'the job to start',
    async () => (await owner.call('getJob', { projectId, jobId: job.id })).status === 'running',
  );
  process.kill(pidOf('worker'), 'SIGKILL');
  await holder.end();
  // Stands in for the half minute of silence that the sweep waits for.
  await product.sql(`UPDATE jobs SET "heartbeatAt" = now() - interval '1 minute' WHERE id = $1`, [job.id]);
  expect(await owner.finished(job)).toMatchObject({ status: 'done', attempts: 2 });
  expect((await owner.call('listFiles', { projectId })).total).toBe(1);
  await waitFor(
    'the queue to be empty',
    async () => (await product.sql('SELECT FROM graphile_worker.jobs')).length === 0,
  );
});

test('after kill -9 of the API, `serve` starts it again at the same address', async () => {
  const killed = pidOf('api');
  process.kill(killed, 'SIGKILL');
  await waitFor('a restart', () => office.product.server.stderr.includes('The api process ended'));
  await waitFor('an answer', async () => (await office.owner.send('listProjects').catch(() => null))?.ok);
  expect(pidOf('api')).not.toBe(killed);
});

test('after kill -9 of PostgreSQL, everything comes back by itself and nothing is lost', async () => {
  const { product, owner } = office;
  const { station, reload, approved } = await newProject(office);
  const saved = await station();
  const pidFile = join(product.dataDir, 'postgres/postmaster.pid');
  process.kill(parseInt(readFileSync(pidFile, 'utf8'), 10), 'SIGKILL');
  const statuses = new Set<number>();
  await waitFor('a restart', async () => {
    const { status } = await owner.send('listProjects');
    statuses.add(status);
    return status === 200 && product.server.stderr.includes('PostgreSQL ended');
  });
  expect([...statuses].filter((status) => status !== 200 && status !== 503)).toEqual([]);
  expect(await reload(saved)).toEqual(saved);
  expect((await owner.finished((await approved(saved)).job!)).status).toBe('done');
});

test('drafts expire after a day; archive jobs stay', async () => {
  const { product, owner } = office;
  const { projectId, approved } = await newProject(office);
  const { job, stationId } = await approved();
  await owner.finished(job!);
  await owner.finished(await owner.call('printStation', { projectId, stationId }));
  await product.sql(`UPDATE jobs SET "finishedAt" = now() - interval '25 hours' WHERE "projectId" = $1`, [
    projectId,
  ]);
  await waitFor('the sweep', async () => (await owner.call('listJobs', { projectId })).total === 1);
  expect((await owner.call('listJobs', { projectId })).items).toMatchObject([{ kind: 'approved-sheet' }]);
});
