import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../support';
import type { Row } from './measure';

const SHORTEST_TURN_MS = 100;

type Message = 'waiting' | { rows: Row[] } | { failure: string };
export type Outcome = Exclude<Message, 'waiting'>;

let turnStart = -Infinity;

/** In a section's process: lets the other commit's process work for a while, and waits until it has. */
export async function takeTurns() {
  if (!process.send || performance.now() - turnStart < SHORTEST_TURN_MS) return;
  process.send('waiting' satisfies Message);
  await once(process, 'message');
  turnStart = performance.now();
}

function nextMessage(child: ChildProcess) {
  return new Promise<Message>((resolve) => {
    const ended = () => resolve({ failure: 'Its process ended.' });
    child.once('close', ended).once('message', (message: Message) => {
      child.off('close', ended);
      resolve(message);
    });
  });
}

/** Runs a section once for each checkout, each in a process of its own, of which only one works at a time. */
export async function runInTurns(section: string, checkouts: string[], otherCheckout = '') {
  const sides: { child: ChildProcess; last: Message }[] = [];
  for (const checkout of checkouts) {
    const child = fork(
      join(ROOT, 'scripts/run-tool.mjs'),
      ['tests/bench/sections.ts', section, otherCheckout],
      {
        env: { ...process.env, BENCH_CHECKOUT: checkout },
      },
    );
    sides.push({ child, last: await nextMessage(child) });
  }
  while (sides.some(({ last }) => last === 'waiting')) {
    for (const side of sides.filter(({ last }) => last === 'waiting')) {
      side.child.send('go');
      side.last = await nextMessage(side.child);
    }
  }
  return sides.map(({ last }) => last as Outcome);
}
