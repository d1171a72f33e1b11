import { newSecret, sha256 } from '@shijiryoku/runtime';
import type { Transaction } from './client';
import type { Link, LinkKind } from './generated/client';

const HOUR_MS = 3_600_000;
const LIFETIME_HOURS: Record<LinkKind, number> = { setup: 24, invite: 7 * 24, reset: 24 };

type LinkFields = Pick<Link, 'kind'> &
  Partial<Pick<Link, 'email' | 'name' | 'administrator' | 'userId' | 'issuedById'>>;

/** Stores only the secret's hash. The secret follows a `#`, which keeps it out of servers' logs. */
export async function issueLink(
  tx: Transaction,
  address: string,
  fields: LinkFields,
): Promise<{ link: Link; url: string }> {
  const { kind, email, userId } = fields;
  if (kind !== 'setup')
    await tx.link.deleteMany({ where: { kind, email: email ?? '', userId: userId ?? null } });
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + LIFETIME_HOURS[kind] * HOUR_MS);
  const link = await tx.link.create({ data: { ...fields, secretHash: sha256(secret), expiresAt } });
  return { link, url: `${address}/${kind}#${secret}` };
}
