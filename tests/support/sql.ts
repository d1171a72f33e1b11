import { connect } from '@shijiryoku/database';

/** Runs one statement straight on the database. */
export async function runSql(url: string, text: string, values: unknown[] = []): Promise<any[]> {
  const client = await connect(url);
  return (await client.query(text, values).finally(() => client.end())).rows;
}
