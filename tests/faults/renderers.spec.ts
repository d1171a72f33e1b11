import { livingInGroups, startApp, waitFor } from '../support';
import { approveIntoFrozenBrowsers, expectOnePdfEach, useCluster } from './cluster';

const cluster = useCluster({ RENDER_TIMEOUT: '15' });

const gone = (...browsers: number[]) =>
  waitFor('the browsers to be gone', () => livingInGroups(...browsers).length === 0);

test('kill -9 of Chromium in mid-render: new browsers make the PDFs, and no helper process stays', async () => {
  const { revisions, browsers } = await approveIntoFrozenBrowsers(cluster);
  // A job counts as running before it has reached its browser; by its next heartbeat it has.
  const [{ now }] = await cluster.sql('SELECT clock_timestamp() AS now');
  await waitFor('a heartbeat of every job', async () => {
    const silent = `SELECT FROM jobs WHERE status = 'running' AND "heartbeatAt" <= $1`;
    return (await cluster.sql(silent, [now])).length === 0;
  });
  for (const browser of browsers) process.kill(browser, 'SIGKILL');
  const jobs = await expectOnePdfEach(cluster, revisions);
  expect(jobs.filter(({ attempts }) => attempts < 2)).toEqual([]);
  await gone(...browsers);
});

test('a render that hangs is cut off, and made by a new browser', async () => {
  const { revisions, browsers } = await approveIntoFrozenBrowsers(cluster);
  await expectOnePdfEach(cluster, revisions);
  for (const { stderr } of cluster.workers) expect(stderr).toContain('did not finish within 15 s');
  await gone(...browsers);
});

test('kill -9 of a worker in mid-render: the other makes its PDFs, and its browser ends', async () => {
  const { revisions, browsers } = await approveIntoFrozenBrowsers(cluster);
  const killed = cluster.workers[0]!.stop('SIGKILL');
  for (const browser of browsers) process.kill(-browser, 'SIGCONT');
  await killed;
  const jobs = await expectOnePdfEach(cluster, revisions);
  expect(jobs.filter(({ attempts }) => attempts > 1).length).toBeGreaterThanOrEqual(2);
  await gone(browsers[0]!);
  await waitFor(
    'the queue to be empty',
    async () => (await cluster.sql('SELECT FROM graphile_worker.jobs')).length === 0,
  );
  cluster.workers[0] = await startApp('worker', cluster.env);
});

test('a worker that was given up for dead and wakes stores no second PDF', async () => {
  const { projectId, revisions, browsers } = await approveIntoFrozenBrowsers(cluster);
  const sleeper = cluster.workers[0]!;
  process.kill(sleeper.pid, 'SIGSTOP');
  try {
    for (const browser of browsers) process.kill(-browser, 'SIGCONT');
    await waitFor("the sleeper's jobs to be taken over", async () => {
      // Stands in for the silence that the test above waits out.
      await cluster.sql(
        `UPDATE jobs SET "heartbeatAt" = now() - interval '1 minute' WHERE "projectId" = $1 AND attempts = 1`,
        [projectId],
      );
      return (await cluster.office.owner.call('listFiles', { projectId })).total === revisions.length;
    });
  } finally {
    process.kill(sleeper.pid, 'SIGCONT');
  }
  const ended = async (outcome: string) =>
    (await sleeper.metric(`shijiryoku_render_seconds_count{kind="approved-sheet",outcome="${outcome}"}`)) ??
    0;
  await waitFor('its renders to end', async () => (await ended('done')) + (await ended('failed')) === 2);
  await expectOnePdfEach(cluster, revisions);
});
