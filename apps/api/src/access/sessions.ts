import { Injectable } from '@nestjs/common';
import type { Session } from '@shijiryoku/contracts';
import { Database, type Prisma, type UserRecord } from '@shijiryoku/database';
import { newSecret, sha256 } from '@shijiryoku/runtime';
import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import type { Identity } from '../http/grant';
import { Site } from '../http/site';
import { type Caller, findCaller, type ProjectScope } from './find-caller';
import { Turnstile } from './turnstile';
import { toUser } from './user-view';

const DAY_MS = 86_400_000;
const LIFETIME_MS = { session: 14 * DAY_MS, device: 365 * DAY_MS };
const COOKIES = { session: 'shijiryoku_session', device: 'shijiryoku_device' };
// Spares a write on every request.
const TOUCH_AFTER_MS = 300_000;
const CHECKS_AT_A_TIME = 4;
const LONGEST_WAIT_MS = 1000;

type CookieKind = keyof typeof COOKIES;

interface Exchange {
  request: Request;
  response: Response;
}

export function bearerToken(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
}

export function liveCredentials(): Prisma.CredentialWhereInput {
  return { user: { active: true }, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

const cookieOf = (request: Request, kind: CookieKind): string | undefined =>
  parseCookie(request.get('Cookie') ?? '')[COOKIES[kind]];
const expiry = (kind: CookieKind): Date => new Date(Date.now() + LIFETIME_MS[kind]);

@Injectable()
export class Sessions {
  /**
   * Under load a request waits here, once, and not for a connection before each of its statements. The wait is
   * bounded, so that all learn in time when the database does not answer.
   */
  private readonly door = new Turnstile(CHECKS_AT_A_TIME, LONGEST_WAIT_MS);

  constructor(
    private readonly database: Database,
    private readonly site: Site,
  ) {}

  /** A request with a token is never taken for its cookie, because it has skipped the CSRF check. */
  async identify(request: Request, scope?: ProjectScope): Promise<Caller | null> {
    const token = bearerToken(request);
    const caller = await (token
      ? this.find('token', token, scope)
      : this.find('session', cookieOf(request, 'session'), scope));
    const identity = caller?.identity;
    if (identity && Date.now() - (identity.lastUsedAt?.getTime() ?? 0) > TOUCH_AFTER_MS) {
      const data = { lastUsedAt: new Date(), expiresAt: token ? null : expiry('session') };
      await this.database.prisma.credential
        .updateMany({ where: { id: identity.id }, data })
        .catch((error: unknown) => {
          // People can still read while the disk is full.
          if (!this.database.storage.noteFailure(error)) throw error;
        });
    }
    return caller;
  }

  /** The id under which this browser has signed in to the account before. */
  async knownDevice(request: Request, email: string): Promise<string | undefined> {
    const device = (await this.find('device', cookieOf(request, 'device')))?.identity;
    return device?.user.email === email ? device.id : undefined;
  }

  async start(exchange: Exchange, user: UserRecord): Promise<Session> {
    await this.issue(exchange, 'session', user.id);
    if (!(await this.knownDevice(exchange.request, user.email)))
      await this.issue(exchange, 'device', user.id);
    return { user: toUser(user), setupRequired: false };
  }

  async end({ request, response }: Exchange): Promise<void> {
    await this.forget(request, 'session');
    response.clearCookie(COOKIES.session, this.cookieOptions(request));
  }

  private async find(
    kind: Identity['kind'],
    secret: string | undefined,
    scope?: ProjectScope,
  ): Promise<Caller | null> {
    if (!secret) return null;
    return this.door.pass(() => findCaller(this.database, { kind, secretHash: sha256(secret) }, scope));
  }

  private async forget(request: Request, kind: CookieKind): Promise<void> {
    const secret = cookieOf(request, kind);
    if (secret)
      await this.database.prisma.credential.deleteMany({ where: { kind, secretHash: sha256(secret) } });
  }

  private async issue({ request, response }: Exchange, kind: CookieKind, userId: string): Promise<void> {
    await this.forget(request, kind);
    const secret = newSecret();
    await this.database.prisma.credential.create({
      data: { kind, userId, secretHash: sha256(secret), expiresAt: expiry(kind), lastUsedAt: new Date() },
    });
    // The cookie outlasts the session, whose end moves with each use.
    response.cookie(COOKIES[kind], secret, { ...this.cookieOptions(request), maxAge: LIFETIME_MS.device });
  }

  private cookieOptions(request: Request): CookieOptions {
    return { httpOnly: true, sameSite: 'lax', secure: this.site.isSecure(request), path: '/' };
  }
}
