import { Turnstile } from './turnstile';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function queueAt(turnstile: Turnstile, count: number) {
  const started: number[] = [];
  const tasks = Array.from({ length: count }, () => Promise.withResolvers<void>());
  const outcomes = Promise.allSettled(
    tasks.map(({ promise }, index) => turnstile.pass(() => (started.push(index), promise))),
  );
  return { started, tasks, outcomes };
}

test('tasks start in the order of their coming, as others end or fail', async () => {
  const { started, tasks, outcomes } = queueAt(new Turnstile(2, 1000), 4);
  await jest.advanceTimersByTimeAsync(1);
  expect(started).toEqual([0, 1]);
  tasks[1]!.reject(new Error('failed'));
  await jest.advanceTimersByTimeAsync(1);
  expect(started).toEqual([0, 1, 2]);
  for (const { resolve } of tasks) resolve();
  expect((await outcomes).map(({ status }) => status)).toEqual([
    'fulfilled',
    'rejected',
    'fulfilled',
    'fulfilled',
  ]);
});

test('behind tasks that hang, the others start after the longest wait, and the width holds again afterwards', async () => {
  const turnstile = new Turnstile(1, 1000);
  const stuck = queueAt(turnstile, 3);
  await jest.advanceTimersByTimeAsync(1000);
  expect(stuck.started).toEqual([0, 1, 2]);
  for (const { resolve } of stuck.tasks) resolve();
  await stuck.outcomes;

  const next = queueAt(turnstile, 2);
  await jest.advanceTimersByTimeAsync(1);
  expect(next.started).toEqual([0]);
});
