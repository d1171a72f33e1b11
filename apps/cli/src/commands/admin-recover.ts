import { issueLink, type Transaction, type UserRecord } from '@shijiryoku/database';
import { addressOf, readSettings, StartupError } from '@shijiryoku/runtime';
import { withDatabase } from './with-database';

async function chooseAccount(tx: Transaction, email: string | undefined): Promise<UserRecord> {
  const administrators = await tx.user.findMany({
    where: { administrator: true },
    orderBy: { email: 'asc' },
  });
  if (administrators.length === 0)
    throw new StartupError('Nobody has an account yet; start the server, which prints a set-up link.');
  const only = administrators.length === 1 ? administrators[0] : undefined;
  const user = email ? await tx.user.findUnique({ where: { email: email.trim().toLowerCase() } }) : only;
  if (user) return user;
  const known = administrators.map((administrator) => administrator.email).join(', ');
  throw new StartupError(
    `${email ? `No account has the address ${email}` : 'Name the account'}; the administrators are ${known}.`,
  );
}

export async function recoverAdministrator(email: string | undefined): Promise<void> {
  const settings = readSettings(import.meta.dirname);
  const line = await withDatabase(settings, (database) =>
    database.transaction(async (tx) => {
      const user = await chooseAccount(tx, email);
      await tx.user.update({ where: { id: user.id }, data: { administrator: true, active: true } });
      const { url } = await issueLink(tx, addressOf(settings), { kind: 'reset', userId: user.id });
      return `Set a new password for ${user.email} with this one-time link: ${url}`;
    }),
  );
  console.log(line);
}
