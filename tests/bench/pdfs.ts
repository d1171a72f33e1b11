import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '@shijiryoku/contracts';
import { at, type Office, wall } from '../api/office';
import { appOf, familyOf } from '../support';
import { figure, median, ms, type Row, samples, timed } from './measure';
import { geotech, pdf } from './subject';
import { takeTurns } from './turns';
import { projectOf, WALL } from './workloads';

async function downloaded({ owner }: Office, { projectId, id: jobId }: Job, pollMs: number) {
  while (!(await owner.call('getJob', { projectId, jobId })).finishedAt) await sleep(pollMs);
  return (await owner.download('downloadJob', { projectId, jobId })).bytes;
}

export async function approval(office: Office): Promise<Row[]> {
  const project = await projectOf(office, 1);
  const approve = async () => {
    const revision = await project.reviewed();
    return timed(async () =>
      downloaded(office, (await office.approver.call('approveRevision', at(revision))).job!, 50),
    );
  };
  const [first, ...later] = await samples(11, 0, approve);

  const [{ evaluateStation }, { PdfRenderer }] = [await geotech(), await pdf()];
  const sheet = { ...evaluateStation(WALL.station, WALL.profile(0)), station: { name: '擁壁A' } } as any;
  const request = { sheet, language: 'ja', timeZone: 'Asia/Tokyo' } as const;
  const kept = new PdfRenderer();
  // By turns, so that a busy moment weighs on both alike.
  const pairs = await samples(15, 3, async () => {
    const own = new PdfRenderer();
    return {
      cold: await timed(() => own.renderSheet(request).finally(() => own.close())),
      warm: await timed(() => kept.renderSheet(request)),
    };
  }).finally(() => kept.close());
  const [warm, cold] = [median(pairs.map((pair) => pair.warm)), median(pairs.map((pair) => pair.cold))];
  return [
    {
      what: 'approval to downloaded sheet',
      value: median(later),
      unit: 'ms',
      target: 1000,
      baseline: `the first after a start: ${ms(first!)}`,
    },
    {
      what: `rendering (${ms(warm)}) against a new browser per PDF`,
      value: warm / cold,
      unit: '×',
      target: 0.6,
      baseline: ms(cold),
    },
  ];
}

/** On Linux, the proportional set size, which counts the pages that Chromium's processes share only once. */
function megabytesOf(pid: number) {
  const sizes = familyOf(pid).map((entry) => {
    try {
      return (
        Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${entry.pid}/smaps_rollup`, 'utf8'))![1]) / 1024
      );
    } catch {
      return entry.megabytes;
    }
  });
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** Of a process, its children and those that have ended. It moves less than the clock on a busy machine. Linux only. */
function processorSeconds(pid: number) {
  const ticks = familyOf(pid).flatMap((entry) => {
    try {
      return readFileSync(`/proc/${entry.pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ').slice(11, 15);
    } catch {
      return [];
    }
  });
  return ticks.reduce((sum, count) => sum + Number(count), 0) / 100;
}

export async function report(office: Office): Promise<Row[]> {
  const worker = appOf(office.product.server, 'worker');
  let [memory, projects] = [0, 0];

  /** No two stations are alike, or they would print from what the worker has kept. */
  async function unprinted(count: number) {
    const project = await projectOf(office, count);
    await office.product.sql(
      `UPDATE stations SET input = jsonb_set(input, '{loadCases,0,vertical}', to_jsonb($2::numeric + sequence % 100 * 0.41)) WHERE "projectId" = $1`,
      [project.projectId, 280 + projects++ / 100],
    );
    return project;
  }
  async function print({ projectId }: { projectId: string }) {
    const watch = setInterval(() => (memory = Math.max(memory, megabytesOf(worker.pid))), 700);
    const before = processorSeconds(worker.pid);
    let bytes = 0;
    const time = await timed(async () => {
      const job = await office.owner.call('printReport', { projectId, body: {} });
      bytes = (await downloaded(office, job, 100)).length;
    }).finally(() => clearInterval(watch));
    return { seconds: time / 1000, processor: processorSeconds(worker.pid) - before, megabytes: bytes / 1e6 };
  }

  // Each has another length, so that not even the page numbers have been printed before.
  const counts = [10, 29, 30, 31];
  const runs = await samples(3, 1, async (index) => print(await unprinted(counts[index]!)));
  const thirty = {
    seconds: median(runs.map(({ seconds }) => seconds)),
    processor: median(runs.map(({ processor }) => processor)),
  };
  const project = await unprinted(100);
  await takeTurns();
  const hundred = await print(project);
  await project.edit(await project.reload({ id: project.stationId }), { input: wall(1.6) });
  await takeTurns();
  const again = await print(project);

  return [
    { what: 'report, 30 stations', value: thirty.seconds, unit: 's', targetRatio: 0.5 },
    { what: 'its processor time', value: thirty.processor, unit: 's' },
    { what: 'report, 100 stations', value: hundred.seconds, unit: 's', targetRatio: 0.5 },
    { what: 'its processor time', value: hundred.processor, unit: 's' },
    {
      what: 'time per station, 100 against 30',
      value: hundred.seconds / 100 / (thirty.seconds / 30),
      unit: '×',
      target: 1.1,
    },
    {
      what: 'the 100 again, after one has changed',
      value: again.seconds,
      unit: 's',
      baseline: `processor time: ${figure(again.processor)} s`,
    },
    { what: 'size of the 100', value: hundred.megabytes, unit: 'MB', target: 10 },
    { what: 'peak memory of the worker with its browser', value: memory, unit: 'MB', target: 1000 },
  ];
}
