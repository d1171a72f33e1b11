import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { Database } from '@shijiryoku/database';
import { newSecret, sha256 } from '@shijiryoku/runtime';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { ApiError } from '../http/api-error';

const WINDOW_SECONDS = 15 * 60;
const FAILURES = { account: 10, address: 100 };

/** Argon2id. NFKC makes a password typed in full width the same password. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 });
}

/** Who is guessing: a browser or session known to the account, or else only an address. */
export type Guesser = { credentialId: string } | { email: string; address: string };

/**
 * Failures count against whoever makes them, never against the account, so a stranger locks out only themselves.
 * The counts are in PostgreSQL, shared by all API processes.
 */
@Injectable()
export class PasswordChecker {
  private readonly limiters: Record<keyof typeof FAILURES, RateLimiterPostgres>;
  private readonly decoy = hashPassword(newSecret());

  constructor({ pool }: Database) {
    const limiter = (keyPrefix: keyof typeof FAILURES): RateLimiterPostgres =>
      new RateLimiterPostgres({
        storeClient: pool,
        storeType: 'pool',
        tableName: 'rate_limits',
        tableCreated: true,
        keyPrefix,
        points: FAILURES[keyPrefix],
        duration: WINDOW_SECONDS,
      });
    this.limiters = { account: limiter('account'), address: limiter('address') };
  }

  /** Takes as long without a hash as with one, so that the time does not tell who has an account. */
  async matches(password: string, passwordHash: string | undefined, guesser: Guesser): Promise<boolean> {
    const key = sha256(JSON.stringify(guesser));
    const address = 'address' in guesser ? sha256(guesser.address) : undefined;
    // Counted before the check, or guesses sent together would all get through.
    try {
      if (address) await this.limiters.address.consume(address);
      await this.limiters.account.consume(key);
    } catch (error) {
      throw error instanceof RateLimiterRes ? new ApiError('too-many-attempts') : error;
    }
    if (!(await verify(passwordHash ?? (await this.decoy), password.normalize('NFKC')))) return false;
    await this.limiters.account.delete(key);
    if (address) await this.limiters.address.reward(address);
    return true;
  }
}
