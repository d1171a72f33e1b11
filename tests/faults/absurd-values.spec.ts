import { ROUTE_NAMES, ROUTE_SCHEMAS, type RouteName, type RouteSchema } from '@shijiryoku/contracts';
import { useOffice } from '../api/office';
import { ADMITTED, bodies, furnishedProject } from '../api/route-requests';

const office = useOffice();

const DEEP = JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`);
const ABSURD = [1e308, -1e308, 2 ** 31, 2 ** 53 - 1, 1e-320, 'a\0b', 'x'.repeat(5000), DEEP];

/** Copies of a value, each with one of its parts replaced. */
function spoiled(value: any, bad: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [bad];
  return Object.keys(value).flatMap((key) =>
    spoiled(value[key], bad).map((part) => Object.assign(structuredClone(value), { [key]: part })),
  );
}

test('no absurd value in any field of a body or a query gets a 500, and NUL and deep nesting never pass', async () => {
  const { ids, teamId } = await furnishedProject(office);
  const params = { ...ids, teamId, userId: office.viewer.user.id, ownerlessId: ids.projectId };
  const good = bodies(office, ids.stationId);
  const faults: string[] = [];
  let sent = 0;
  async function send(name: RouteName, bad: unknown, request: object) {
    const response = await office[ADMITTED.get(name)![0] as 'owner'].send(name, { ...params, ...request });
    await response.body?.cancel();
    sent++;
    const mustRefuse = bad === 'a\0b' || (bad === DEEP && !('query' in request));
    if (response.status >= 500 || (mustRefuse && response.ok))
      faults.push(`${name} ${response.status} ${JSON.stringify(request).slice(0, 200)}`);
  }
  for (const name of ROUTE_NAMES) {
    const { query, body }: RouteSchema = ROUTE_SCHEMAS[name];
    const fields = (schema: any) => Object.keys(schema?.shape ?? {});
    for (const bad of ABSURD) {
      for (const field of fields(query))
        await send(name, bad, { query: { [field]: String(bad) }, body: good[name] });
      if (!body) continue;
      for (const changed of spoiled(good[name] ?? {}, bad)) await send(name, bad, { body: changed });
      for (const field of fields(body).filter((key) => !(key in (good[name] ?? {}))))
        await send(name, bad, { body: { ...good[name], [field]: bad } });
    }
  }
  expect(sent).toBeGreaterThan(1000);
  expect(faults).toEqual([]);
}, 300_000);
