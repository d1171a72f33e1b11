import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ApiClient, startProduct } from '../support';
import { breakingChanges } from './breaking-changes';

const SNAPSHOT = join(__dirname, 'fixtures/openapi.json');
const released = () => JSON.parse(readFileSync(SNAPSHOT, 'utf8'));

test('the API keeps every promise of the committed snapshot', async () => {
  const product = await startProduct();
  const current = await new ApiClient(product.url).call('getOpenApi').finally(() => product.stop());
  expect(breakingChanges(released(), current)).toEqual([]);
  // `npm run api:snapshot` takes additions in, and only those.
  if (process.env['WRITE_SNAPSHOT']) writeFileSync(SNAPSHOT, `${JSON.stringify(current, null, 1)}\n`);
});

/** The snapshot, with handles on the parts of it that the cases below change. */
function parts() {
  const api = released();
  const named = (schema: any) =>
    schema.$ref ? api.components.schemas[schema.$ref.split('/').pop()] : schema;
  const json = ({ content }: any) => named(content['application/json'].schema);
  const stations = api.paths['/api/v1/projects/{projectId}/stations'];
  const row = named(json(stations.get.responses[200]).properties.items.items);
  return { api, stations, row, status: named(row.properties.status), body: json(stations.post.requestBody) };
}

function changesAfter(change: (copy: ReturnType<typeof parts>) => unknown) {
  const copy = parts();
  change(copy);
  return breakingChanges(released(), copy.api).join('\n');
}

type Change = Parameters<typeof changesAfter>[0];

test.each<[string, Change]>([
  ['listStations: is gone', ({ stations }) => delete stations.get],
  ['listStations: its access changed', ({ stations }) => (stations.get['x-access'] = 'edit')],
  ['createStation: no longer answers 201', ({ stations }) => delete stations.post.responses[201]],
  [
    'listStations parameters.limit: is gone',
    ({ stations: { get } }) => (get.parameters = get.parameters.filter(({ name }: any) => name !== 'limit')),
  ],
  [
    'listStations parameters: key is now required',
    ({ stations }) => stations.get.parameters.push({ name: 'key', required: true, schema: {} }),
  ],
  ['items[].verdict: is gone', ({ row }) => delete row.properties.verdict],
  [
    'items[]: name may now be absent',
    ({ row }) => (row.required = row.required.filter((name: string) => name !== 'name')),
  ],
  ['items[].version: is no longer integer', ({ row }) => (row.properties.version = { type: 'string' })],
  ['items[].name: may now be null', ({ row }) => (row.properties.name = { type: ['string', 'null'] })],
  [
    'items[].status: the value draft is gone',
    ({ status }) => (status.enum = status.enum.filter((value: string) => value !== 'draft')),
  ],
  ['createStation body.chainage: is gone', ({ body }) => delete body.properties.chainage],
  ['createStation body: chainage is now required', ({ body }) => body.required.push('chainage')],
  ['createStation body.name: maxLength fell', ({ body }) => (body.properties.name.maxLength = 10)],
  [
    'createStation body.height: is no longer null',
    ({ body }) => (body.properties.height = { type: 'number' }),
  ],
])('a breaking change is found: %s', (message, change) => {
  expect(changesAfter(change)).toContain(message);
});

test.each<[string, Change]>([
  ['a route', ({ api, stations }) => (api.paths['/api/v1/more'] = stations)],
  ['an optional parameter', ({ stations }) => stations.get.parameters.push({ name: 'key', schema: {} })],
  ['an optional field in a request', ({ body }) => (body.properties.more = { type: 'string' })],
  ['a higher limit', ({ body }) => (body.properties.name.maxLength *= 2)],
  [
    'a field in a response',
    ({ row }) => {
      row.properties.more = { type: 'string' };
      row.required.push('more');
    },
  ],
  ['a value in a response', ({ status }) => status.enum.push('more')],
])('%s may be added', (_, change) => {
  expect(changesAfter(change)).toBe('');
});
