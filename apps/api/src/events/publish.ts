import type { LiveEvent } from '@shijiryoku/contracts';
import { notify, type Transaction } from '@shijiryoku/database';

export type ProjectEvent = Exclude<LiveEvent, { type: 'ready' }>;

/** `access` stays between the API processes: it makes each check its open streams again. */
export type Notification = ProjectEvent | { type: 'access' };

export function publish(tx: Transaction, event: ProjectEvent): Promise<void> {
  return notify(tx, event);
}

export function publishAccessChange(tx: Transaction): Promise<void> {
  return notify(tx, { type: 'access' } satisfies Notification);
}
