import { hash } from 'node:crypto';
import type { RevisionRow } from '@shijiryoku/contracts';
import { at, newProject, type Staff, staffOffice } from '../api/office';
import {
  type App,
  browsersOf,
  type OutsidePostgres,
  runSql,
  startApp,
  startOutsidePostgres,
  waitFor,
} from '../support';

const RECOVERY_LIMIT_MS = 60_000;
/** Two workers with two places each in the lane for sheets. */
const SHEETS_AT_ONCE = 4;

export interface Cluster {
  postgres: OutsidePostgres;
  env: Record<string, string>;
  apis: App[];
  workers: App[];
  office: Staff;
  sql(text: string, values?: unknown[]): Promise<any[]>;
}

/** Two API processes and two workers on one PostgreSQL. They start together, so all four migrate at once. */
export function useCluster(settings: Record<string, string> = {}) {
  const cluster = { apis: [], workers: [] } as unknown as Cluster;
  beforeAll(async () => {
    cluster.postgres = await startOutsidePostgres();
    const DATABASE_URL = await cluster.postgres.newDatabase();
    cluster.env = { DATABASE_URL, LOG_LEVEL: 'warn', ...settings };
    cluster.sql = (text, values) => runSql(DATABASE_URL, text, values);
    const pair = (app: 'api' | 'worker') =>
      Promise.all([startApp(app, cluster.env), startApp(app, cluster.env)]);
    [cluster.apis, cluster.workers] = await Promise.all([pair('api'), pair('worker')]);
    cluster.office = await staffOffice(cluster.apis[0]!);
  });
  afterAll(async () => {
    await Promise.all([...cluster.apis, ...cluster.workers].map((app) => app.stop()));
    await cluster.postgres.stop();
  });
  return cluster;
}

/** Approves as many revisions as the workers take at once, and holds each in mid-render by freezing the browsers. */
export async function approveIntoFrozenBrowsers({ office, workers }: Cluster) {
  const project = await newProject(office);
  const { projectId } = project;
  for (const worker of workers) await waitFor('a browser', async () => (await worker.probe('/readiness')).ok);
  const browsers = workers.flatMap(browsersOf);
  for (const browser of browsers) process.kill(-browser, 'SIGSTOP');
  const reviewed = await Promise.all(Array.from({ length: SHEETS_AT_ONCE }, () => project.reviewed()));
  const revisions = await Promise.all(
    reviewed.map((revision) => office.approver.call('approveRevision', at(revision))),
  );
  const running = async () =>
    (await office.owner.call('listJobs', { projectId, query: { status: 'running' } })).total;
  await waitFor('every render to start', async () => (await running()) === SHEETS_AT_ONCE);
  return { projectId, revisions, browsers };
}

/** Resolves with the jobs, once each approval has its one PDF; fails if that takes over a minute. */
export async function expectOnePdfEach({ office: { owner }, sql }: Cluster, revisions: RevisionRow[]) {
  const { projectId } = revisions[0]!;
  const jobs = async () => (await owner.call('listJobs', { projectId })).items;
  await waitFor(
    'the PDFs',
    async () => (await jobs()).every(({ status }) => status === 'done'),
    RECOVERY_LIMIT_MS,
  );
  const files = await sql('SELECT id, "revisionId", sha256 FROM archived_files WHERE "projectId" = $1', [
    projectId,
  ]);
  expect(files.map(({ revisionId }) => revisionId).sort()).toEqual(revisions.map(({ id }) => id).sort());
  for (const { id, sha256 } of files)
    expect(hash('sha256', (await owner.download('downloadFile', { projectId, fileId: id })).bytes)).toBe(
      sha256,
    );
  return jobs();
}
