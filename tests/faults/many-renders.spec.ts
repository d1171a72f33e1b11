import { newProject } from '../api/office';
import { browsersOf, familyOf, livingInGroups, waitFor } from '../support';
import { useCluster } from './cluster';
import { heldMegabytes, REPORTS_MEMORY } from './held-memory';

const BATCH = 25;

const cluster = useCluster(REPORTS_MEMORY);

test('five hundred renders leave no growing memory and no stray process', async () => {
  const { office, workers } = cluster;
  const { projectId, station } = await newProject(office);
  // The shortest sheet there is, since the count matters here and not the length.
  const input = {
    kind: 'footing',
    method: 'terzaghi',
    footing: { shape: 'square', width: 2.5, embedment: 1 },
    loadCases: [{ type: 'normal', vertical: 500 }],
  };
  const stationId = (await station({ input })).id;
  const browsers = new Set<number>();
  const done = async () =>
    (await cluster.sql("SELECT count(*)::int FROM jobs WHERE status = 'done'"))[0].count;

  /** Resolves with the most memory that the browsers had between batches. */
  async function renderUpTo(total: number) {
    let peak = 0;
    for (let asked = await done(); asked < total; asked += BATCH) {
      for (let i = 0; i < BATCH; i++) await office.owner.call('printStation', { projectId, stationId });
      await waitFor(
        'a batch',
        async () =>
          (await office.owner.call('listJobs', { projectId, query: { status: 'done', limit: 1 } })).total ===
          asked + BATCH,
      );
      const current = workers.flatMap(browsersOf);
      for (const browser of current) browsers.add(browser);
      peak = Math.max(peak, ...current.map((browser) => familyOf(browser)[0]?.megabytes ?? 0));
    }
    return { browser: peak, workers: await Promise.all(workers.map(heldMegabytes)) };
  }

  const early = await renderUpTo(200);
  const late = await renderUpTo(500);
  // Keeping each PDF would add about 15 MB to a worker.
  late.workers.forEach((held, index) => expect(held - early.workers[index]!).toBeLessThan(5));
  expect(late.browser).toBeLessThan(early.browser * 1.3);
  await waitFor('retired browsers to be gone', () => {
    const current = workers.flatMap(browsersOf);
    return (
      current.length <= workers.length &&
      livingInGroups(...browsers).every(({ group }) => current.includes(group))
    );
  });
  expect(browsers.size).toBeGreaterThan(workers.length);
  await Promise.all(workers.map((worker) => worker.stop()));
  await waitFor('every browser to be gone', () => livingInGroups(...browsers).length === 0);
}, 900_000);
