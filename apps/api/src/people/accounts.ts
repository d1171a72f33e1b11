import { lock, type Transaction } from '@shijiryoku/database';
import { ApiError } from '../http/api-error';

/** Changes to accounts take turns, so that a link is used once and an administrator always remains. */
export function lockAccounts(tx: Transaction): Promise<void> {
  return lock(tx, 'accounts');
}

export async function requireFreeEmail(tx: Transaction, email: string): Promise<void> {
  if (await tx.user.findUnique({ where: { email } })) throw new ApiError('email-taken');
}
