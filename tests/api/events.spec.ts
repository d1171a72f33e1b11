import type { LiveEvent } from '@shijiryoku/contracts';
import { ApiClient, CliProcess, invite, waitFor } from '../support';
import { newProject, useOffice } from './office';

const office = useOffice();

async function watch(person: ApiClient, projectId?: string) {
  const response = await (projectId
    ? person.send('watchProject', { projectId })
    : person.send('watchMyProjects'));
  let text = '';
  const sink = new WritableStream<string>({ write: (chunk) => void (text += chunk) });
  const ended = response
    .body!.pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .catch(() => undefined);
  const events = () =>
    [...text.matchAll(/^data: (.*)\n\n/gm)].map(([, json]) => JSON.parse(json!) as LiveEvent);
  const next = (fields: object) =>
    waitFor(JSON.stringify(fields), () =>
      events().find((event: any) => Object.entries(fields).every(([key, value]) => event[key] === value)),
    );
  await next({ type: 'ready' });
  return { events, next, ended };
}

test('changes and job progress reach a page that is open on another API process', async () => {
  const other = new CliProcess(['api'], { DATABASE_URL: office.product.databaseUrl, PORT: '0' });
  try {
    const viewer = new ApiClient((await other.printed(/running at (\S+)\n/))[1]!);
    for (const cookie of office.viewer.cookies) viewer.cookies.set(...cookie);
    const { projectId, station } = await newProject(office);
    const stream = await watch(viewer, projectId);
    const { id } = await station();
    expect(await stream.next({ subjectId: id })).toMatchObject({
      action: 'station.created',
      actorId: office.designer.user.id,
    });
    const job = await office.designer.call('printStation', { projectId, stationId: id });
    await stream.next({ jobId: job.id, status: 'done' });
    expect([
      ...new Set(stream.events().flatMap((event) => (event.type === 'job' ? event.status : []))),
    ]).toEqual(['queued', 'running', 'done']);

    const requestId = (await viewer.send('listProjects', { query: { search: 'private' } })).headers.get(
      'X-Request-Id',
    )!;
    const line = await waitFor('the log line', () =>
      other.stderr
        .split('\n')
        .slice(0, -1)
        .find((text) => text.includes(requestId)),
    );
    expect(JSON.parse(line)).toMatchObject({
      req: { method: 'GET', path: '/api/v1/projects' },
      res: { statusCode: 200 },
    });
    for (const secret of [
      ...viewer.cookies.values(),
      'private',
      new URL(office.product.databaseUrl).password,
    ])
      expect(other.stderr).not.toContain(secret);
  } finally {
    await other.stop();
  }
});

test("a person hears nothing of others' projects", async () => {
  const stream = await watch(office.outsider);
  await (await newProject(office)).station();
  const { id } = await office.outsider.call('createProject', { body: { name: 'Own' } });
  await stream.next({ projectId: id });
  expect(stream.events().filter((event) => event.type !== 'ready')).toHaveLength(1);
});

test('a stream ends when its person is taken off the project, or deactivated', async () => {
  const person = await invite(office.administrator, '異動者');
  const { projectId, station } = await newProject(office);
  const member = await office.owner.call('setMember', {
    projectId,
    body: { userId: person.user.id, roles: ['viewer'] },
  });
  const [ofProject, ofAll] = [await watch(person, projectId), await watch(person)];
  await office.owner.call('removeMember', { projectId, memberId: member.id });
  const { id } = await station();
  await ofProject.ended;
  await office.administrator.call('updateUser', { userId: person.user.id, body: { active: false } });
  await ofAll.ended;
  expect(JSON.stringify([ofProject.events(), ofAll.events()])).not.toContain(id);
});
