import { newProject, useOffice } from '../api/office';
import { startApp, swapArchivedFile } from '../support';
import { heldMegabytes, REPORTS_MEMORY } from './held-memory';

const SIZE = 78 * 2 ** 20;
const office = useOffice();

/** Reads a tenth and then no more, like a slow line. */
async function stall({ body }: Response) {
  const reader = body!.getReader();
  for (let read = 0; read < SIZE / 10;) read += (await reader.read()).value!.length;
  return reader;
}

test('slow downloads of a 78 MB PDF, alone, in a zip and in the project file, hold little in the API', async () => {
  const { product } = office;
  const { projectId, approved } = await newProject(office);
  const job = await office.owner.finished((await approved()).job!);
  const noise = "SELECT string_agg(sha512(int4send(n)), '') FROM generate_series(1, $1::int) n";
  await swapArchivedFile(product.sql, job.fileId!, noise, [SIZE / 64]);
  const api = await startApp('api', { DATABASE_URL: product.databaseUrl, ...REPORTS_MEMORY });
  try {
    const owner = office.owner.through(api.url);
    const before = await heldMegabytes(api);
    const readers = await Promise.all(
      [
        owner.send('downloadFile', { projectId, fileId: job.fileId! }),
        owner.send('downloadJob', { projectId, jobId: job.id }),
        owner.send('downloadZip', { projectId }),
        owner.send('exportProject', { projectId }),
      ].map(async (response) => stall(await response)),
    );
    expect((await heldMegabytes(api)) - before).toBeLessThan(30);
    expect((await owner.call('getProject', { projectId })).id).toBe(projectId);
    await Promise.all(readers.map((reader) => reader.cancel()));
  } finally {
    await api.stop();
  }
});
