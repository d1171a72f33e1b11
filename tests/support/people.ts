import type { User } from '@shijiryoku/contracts';
import { ApiClient } from './api-client';
import type { Product } from './product';

export const PASSWORD = 'a test password';

export type SignedIn = ApiClient & { user: User };

export const tokenOf = (link: string) => new URL(link).hash.slice(1);

export async function createAdministrator(
  { url, setupUrl }: Pick<Product, 'url' | 'setupUrl'>,
  name = '管理者',
): Promise<SignedIn> {
  const client = new ApiClient(url);
  const body = { token: tokenOf(setupUrl), email: 'admin@example.com', name, password: PASSWORD };
  return Object.assign(client, { user: (await client.call('setUp', { body })).user! });
}

let invited = 0;

/** Invites someone and signs them in. */
export async function invite(administrator: ApiClient, name: string): Promise<SignedIn> {
  const { url } = await administrator.call('createInvitation', {
    body: { email: `person${++invited}@example.com` },
  });
  const client = new ApiClient(administrator.url);
  const { user } = await client.call('acceptInvitation', {
    body: { token: tokenOf(url), name, password: PASSWORD },
  });
  return Object.assign(client, { user: user! });
}
