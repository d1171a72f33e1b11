import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { CSRF_HEADER, ROUTES, urlOf } from '@shijiryoku/contracts';
import { type Office, wall } from '../api/office';
import { familyOf, type Product, type SignedIn } from '../support';
import { foundCompany } from './company';
import { figure, median, ms, percentile, type Row } from './measure';

const WARM_UP_MS = 8000;
const MEASURE_MS = 15_000;
const SAVES_PER_STATION = 2;

interface Tally {
  times: number[];
  errors: number;
  from: number;
  until: number;
  pauseMs: number;
}

/** Plain node:http, since this shares the processor with the server and `fetch` would take much of it. */
function clientOf({ url, cookies }: SignedIn, agent: Agent, tally: Tally) {
  const headers = {
    Cookie: `shijiryoku_session=${cookies.get('shijiryoku_session')}`,
    [CSRF_HEADER]: 'bench',
    'Accept-Encoding': 'gzip',
    'Content-Type': 'application/json',
  };
  return async (
    name: keyof typeof ROUTES,
    params: object,
    { query, body }: { query?: object; body?: object } = {},
  ) => {
    if (tally.pauseMs > 0) await sleep(2 * tally.pauseMs * Math.random());
    const start = performance.now();
    const sent = request(url + urlOf(ROUTES[name], params as any, query as any), {
      method: ROUTES[name].method,
      agent,
      headers,
    });
    const [answer] = (await once(sent.end(body && JSON.stringify(body)), 'response')) as [IncomingMessage];
    const chunks: Buffer[] = [];
    await once(
      answer.on('data', (chunk) => chunks.push(chunk)),
      'end',
    );
    if (start >= tally.from) tally.times.push(performance.now() - start);
    if (answer.statusCode !== 200) tally.errors++;
    const bytes = Buffer.concat(chunks);
    return () => JSON.parse(String(answer.headers['content-encoding'] ? gunzipSync(bytes) : bytes));
  };
}

/** Each person opens a page of a station table, then opens five of its stations and saves each twice, and so on. */
async function work(person: SignedIn, agent: Agent, tally: Tally) {
  const call = clientOf(person, agent, tally);
  const projects = (await call('listProjects', {}))().items;
  for (let turn = 0; ; turn++) {
    const projectId = projects[turn % projects.length].id;
    const rows = (
      await call('listStations', { projectId }, { query: { limit: 50, offset: (turn % 4) * 50 } })
    )().items;
    for (let opened = 0; opened < 5; opened++) {
      if (performance.now() > tally.until) return;
      const ids = { projectId, stationId: rows[(turn * 5 + opened * 11) % rows.length].id };
      let { version } = (await call('getStation', ids))();
      for (let save = 0; save < SAVES_PER_STATION; save++) {
        const body = { version, input: wall(1.5, 300 + version / 100) };
        ({ version } = (await call('updateStation', ids, { body }))());
      }
    }
  }
}

/** Processor time so far, in ms, of the product's API and of its PostgreSQL; zero where there is no /proc. */
function processorTime({ server }: Product) {
  const family = familyOf(server.pid);
  const sum = (name: string) =>
    family
      .filter(({ pid, command }) => command.includes(name) && existsSync(`/proc/${pid}/stat`))
      .flatMap(({ pid }) => readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 17))
      .reduce((total, ticks) => total + Number(ticks) * 10, 0);
  return { api: sum('api/main'), database: sum('postgres') };
}

async function run(product: Product, people: SignedIn[], pauseMs = 0) {
  const from = performance.now() + WARM_UP_MS;
  const tally: Tally = { times: [], errors: 0, from, until: from + MEASURE_MS, pauseMs };
  const agent = new Agent({ keepAlive: true });
  const atStart = sleep(WARM_UP_MS).then(() => processorTime(product));
  await Promise.all(people.map((person) => work(person, agent, tally))).finally(() => agent.destroy());
  const { times, errors } = tally;
  const perSecond = times.length / ((performance.now() - from) / 1000);
  const [before, after] = [await atStart, processorTime(product)];
  const each = (part: keyof typeof after) => ms((after[part] - before[part]) / times.length);
  return {
    p95: percentile(times, 0.95),
    errors,
    detail: `median ${ms(median(times))}, ${figure(perSecond)} requests/s, each using ${each('api')} in the API and ${each('database')} in PostgreSQL`,
  };
}

export async function load(office: Office): Promise<Row[]> {
  const company = await foundCompany(office);
  await company.growTo(10_000);
  // The first run of a new process is slower, which would flatter the larger database.
  await run(office.product, company.people);
  const small = await run(office.product, company.people);
  await company.growTo(100_000);
  const large = await run(office.product, company.people);
  const paced = await run(office.product, company.people, 500);
  return [
    {
      what: `50 people on 100,000 stations, p95 (${large.detail})`,
      value: large.p95,
      unit: 'ms',
      target: 150,
      baseline: `10,000 stations: ${ms(small.p95)} (${small.detail})`,
    },
    { what: 'against 10,000 stations', value: large.p95 / small.p95, unit: '×', target: 1.5 },
    {
      what: 'errors',
      value: large.errors + paced.errors,
      unit: '',
      target: 0,
      baseline: `10,000 stations: ${small.errors}`,
    },
    { what: `the same with a mean pause of 0.5 s, p95 (${paced.detail})`, value: paced.p95, unit: 'ms' },
  ];
}
