import { PrismaPg } from '@prisma/adapter-pg';
import { type Settings, StartupError } from '@shijiryoku/runtime';
import type pg from 'pg';
import { createPool, TRANSACTION_LIMIT_MS } from './connection';
import { type Prisma, PrismaClient } from './generated/client';
import { appliedMigrations, migrate, type Migration, pendingMigrations, readMigrations } from './migrate';
import { statementNamer } from './statement-names';

export type Transaction = Prisma.TransactionClient;

export class Database {
  readonly pool: pg.Pool;
  readonly prisma: PrismaClient;

  constructor(
    readonly url: string,
    poolSize: number,
    private readonly migrations: Migration[],
  ) {
    this.pool = createPool(url, poolSize);
    this.prisma = new PrismaClient({
      adapter: new PrismaPg(this.pool, { statementNameGenerator: statementNamer() }),
      transactionOptions: { maxWait: 15_000, timeout: TRANSACTION_LIMIT_MS },
    });
  }

  transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.prisma.$transaction(work);
  }

  /** Rejects while the database is away, and once a later version has migrated it. */
  async checkReady(): Promise<void> {
    pendingMigrations(await appliedMigrations(this.pool), this.migrations);
  }

  async close(): Promise<void> {
    await this.prisma.$disconnect();
    await this.pool.end();
  }
}

/** Brings the schema up to date, then opens a pool. */
export async function openDatabase({
  databaseUrl,
  databasePoolSize,
  migrationsDir,
}: Settings): Promise<Database> {
  if (!databaseUrl) {
    throw new StartupError(
      'Set DATABASE_URL to run the API or a worker alone, or use `serve`, which brings its own database.',
    );
  }
  await migrate(databaseUrl, migrationsDir);
  return new Database(databaseUrl, databasePoolSize, readMigrations(migrationsDir));
}

/** Holds a named lock until the transaction ends. */
export async function lock(
  tx: Transaction,
  name: string,
  mode: 'shared' | 'exclusive' = 'exclusive',
): Promise<void> {
  if (mode === 'shared')
    await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
  else await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
