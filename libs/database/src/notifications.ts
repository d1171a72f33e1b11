import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Transaction } from './client';
import { connect } from './connection';
import { Prisma } from './generated/client';

const CHANNEL = 'shijiryoku_events';
const RECONNECT_MS = 1000;

/** `notify` as an expression, for a statement that does other work too. */
export function notification(message: object): Prisma.Sql {
  return Prisma.sql`pg_notify(${CHANNEL}, ${JSON.stringify(message)})`;
}

/** Tells every API process, once the transaction commits. The message must be small: ids, not records. */
export async function notify(tx: Transaction, message: object): Promise<void> {
  await tx.$executeRaw`SELECT ${notification(message)}`;
}

export interface Listener {
  /** Called on each connection; whatever was sent before it is lost. */
  connected(): void;
  received(json: string): void;
}

/** Listens until `signal` aborts, reconnecting whenever the database goes away. */
export async function listen(url: string, listener: Listener, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const client = await connect(url).catch(() => null);
    if (client) {
      client.on('notification', ({ payload }) => listener.received(payload ?? '{}'));
      await client
        .query(`LISTEN ${CHANNEL}`)
        .then(() => listener.connected())
        .then(() => once(client, 'end', { signal }))
        .catch(() => undefined);
      await client.end();
    }
    await sleep(RECONNECT_MS, undefined, { signal }).catch(() => undefined);
  }
}
