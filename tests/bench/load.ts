import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { CSRF_HEADER, ROUTES, urlOf } from '@shijiryoku/contracts';
import { type Office, wall } from '../api/office';
import { type ApiClient, familyOf, type Product, startApp } from '../support';
import { foundCompany } from './company';
import { median, ms, percentile, type Row, samples } from './measure';

/** A stretch is measured once everyone has connected and had a first page. */
const LEAD_IN_MS = 700;
const STRETCH_MS = 3000;

interface Manner {
  savesPerStation: number;
  pauseMs: number;
}

const MIXED: Manner = { savesPerStation: 2, pauseMs: 0 };

interface Tally extends Manner {
  times: number[];
  errors: number;
  from: number;
  until: number;
}

/** Plain node:http, since this shares the processor with the server and `fetch` would take much of it. */
function clientOf({ url, cookies }: ApiClient, agent: Agent, tally: Tally) {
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
    const end = performance.now();
    if (end >= tally.from && end < tally.until) tally.times.push(end - start);
    if (answer.statusCode !== 200) tally.errors++;
    const bytes = Buffer.concat(chunks);
    return () => JSON.parse(String(answer.headers['content-encoding'] ? gunzipSync(bytes) : bytes));
  };
}

/** A person with their projects, and how many pages they have opened in all stretches so far. */
interface Seat {
  person: ApiClient;
  projects: { id: string }[];
  pages: number;
}

const seatsOf = (people: ApiClient[]): Promise<Seat[]> =>
  Promise.all(
    people.map(async (person) => ({ person, projects: (await person.call('listProjects')).items, pages: 0 })),
  );

/** Each person opens a page of a station table, then opens five of its stations and saves each, and so on. */
async function work(seat: Seat, agent: Agent, tally: Tally) {
  const { person, projects } = seat;
  const call = clientOf(person, agent, tally);
  for (;;) {
    const turn = seat.pages++;
    const projectId = projects[turn % projects.length]!.id;
    const rows = (
      await call('listStations', { projectId }, { query: { limit: 50, offset: (turn % 4) * 50 } })
    )().items;
    for (let opened = 0; opened < 5; opened++) {
      if (performance.now() > tally.until) return;
      const ids = { projectId, stationId: rows[(turn * 5 + opened * 11) % rows.length].id };
      let { version } = (await call('getStation', ids))();
      for (let save = 0; save < tally.savesPerStation && performance.now() < tally.until; save++) {
        const body = { version, input: wall(1.5, 300 + version / 100) };
        ({ version } = (await call('updateStation', ids, { body }))());
      }
    }
  }
}

/** Processor time so far, in ms, of the product's API and of its PostgreSQL; zero where there is no /proc. */
function processorTime(family: ReturnType<typeof familyOf>) {
  const sum = (name: string) =>
    family
      .filter(({ pid, command }) => command.includes(name) && existsSync(`/proc/${pid}/stat`))
      .flatMap(({ pid }) => readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 17))
      .reduce((total, ticks) => total + Number(ticks) * 10, 0);
  return { api: sum('api/main'), database: sum('postgres') };
}

async function stretch(product: Product, seats: Seat[], manner: Manner) {
  const family = familyOf(product.server.pid);
  const from = performance.now() + LEAD_IN_MS + 2 * manner.pauseMs;
  const tally: Tally = { ...manner, times: [], errors: 0, from, until: from + STRETCH_MS };
  const agent = new Agent({ keepAlive: true });
  const usedAt = (time: number) => sleep(time - performance.now()).then(() => processorTime(family));
  const [before, after] = await Promise.all([
    usedAt(from),
    usedAt(tally.until),
    ...seats.map((seat) => work(seat, agent, tally)),
  ]).finally(() => agent.destroy());
  return { ...tally, api: after.api - before.api, database: after.database - before.database };
}

function together(stretches: Awaited<ReturnType<typeof stretch>>[]) {
  const times = stretches.flatMap((each) => each.times);
  const total = (key: 'api' | 'database' | 'errors') => stretches.reduce((sum, each) => sum + each[key], 0);
  return {
    median: median(times),
    p95: percentile(times, 0.95),
    perSecond: (1000 * times.length) / (stretches.length * STRETCH_MS),
    errors: total('errors'),
    api: total('api') / times.length,
    database: total('database') / times.length,
  };
}

export async function load(office: Office): Promise<Row[]> {
  const company = await foundCompany(office);
  async function run(count: number, warmUps: number, manner = MIXED) {
    const seats = await seatsOf(company.people);
    return together(await samples(count, warmUps, () => stretch(office.product, seats, manner)));
  }
  await company.growTo(10_000);
  const small = await run(3, 3);
  await company.growTo(100_000);
  const large = await run(4, 1);
  const saves = await run(3, 0, { savesPerStation: Infinity, pauseMs: 0 });
  const paced = await run(2, 0, { ...MIXED, pauseMs: 500 });
  const rate = { unit: '/s', isRate: true, targetRatio: 2 };
  return [
    { what: '50 people without pause on 100,000 stations: requests', value: large.perSecond, ...rate },
    { what: 'their p95', value: large.p95, unit: 'ms', target: 150, baseline: `median: ${ms(large.median)}` },
    {
      what: 'against 10,000 stations',
      value: large.p95 / small.p95,
      unit: '×',
      target: 1.5,
      baseline: `10,000 stations: ${ms(small.p95)}`,
    },
    { what: 'processor time of a request, in the API', value: large.api, unit: 'ms' },
    { what: 'in PostgreSQL', value: large.database, unit: 'ms' },
    {
      what: 'the same people only saving: saves',
      value: saves.perSecond,
      ...rate,
      baseline: `each: ${ms(saves.api)} in the API, ${ms(saves.database)} in PostgreSQL`,
    },
    { what: 'the same people with a mean pause of 0.5 s, p95', value: paced.p95, unit: 'ms' },
    { what: 'errors', value: small.errors + large.errors + saves.errors + paced.errors, unit: '', target: 0 },
  ];
}

/** The same load through one API process and, in turns, dealt out between two. */
export async function secondApi(office: Office): Promise<Row[]> {
  const { product } = office;
  const company = await foundCompany(office);
  await company.growTo(10_000);
  const second = await startApp('api', { DATABASE_URL: product.databaseUrl });
  const direct = await seatsOf(company.people);
  const dealt = await seatsOf(
    company.people.map((person, index) => (index % 2 ? person.through(second.url) : person)),
  );
  const turns = await samples(3, 2, async () => ({
    two: await stretch(product, dealt, MIXED),
    one: await stretch(product, direct, MIXED),
  })).finally(() => second.stop());
  const [one, two] = [together(turns.map(({ one }) => one)), together(turns.map(({ two }) => two))];
  expect(one.errors + two.errors).toBe(0);
  return [
    {
      what: 'a second API process on the same cores: requests, against one',
      value: two.perSecond / one.perSecond,
      unit: '×',
      baseline: `p95: ${ms(two.p95)} against ${ms(one.p95)}`,
    },
  ];
}
