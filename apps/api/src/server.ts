import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { NestApplicationOptions } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { type Database, issueLink, openDatabase } from '@shijiryoku/database';
import {
  addressOf,
  createLogger,
  errorCode,
  errorText,
  type Service,
  type Settings,
  StartupError,
} from '@shijiryoku/runtime';
import { AppModule } from './app.module';
import { useMiddleware } from './http/middleware';
import { recomputeAfterUpgrade } from './stations/recompute';

const DRAIN_MS = 3000;

async function listen(server: Server, { port, host }: Settings): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    throw new StartupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use; stop the program that uses it, or set PORT to another number.`
        : `The server cannot listen on ${host}:${port} (${errorText(error)}); check HOST and PORT.`,
    );
  }
}

async function announce({ prisma }: Database, address: string): Promise<string[]> {
  const running = `Shijiryoku is running at ${address}`;
  if ((await prisma.user.count()) > 0) return [running];
  const { url } = await issueLink(prisma, address, { kind: 'setup' });
  return [`Create the administrator with this one-time link: ${url}`, running];
}

export async function startApi(settings: Settings): Promise<Service> {
  const logger = createLogger('api', settings);
  const database = await openDatabase(settings);
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
  const options: NestApplicationOptions = { logger: false, abortOnError: false, bodyParser: false };
  const app = await NestFactory.create<NestExpressApplication>(AppModule.with(settings, database), options);
  useMiddleware(app, settings, logger);
  await app.init();
  const server = app.getHttpServer();
  // Longer than a proxy's idle time, so that it never reuses a connection that is being closed.
  server.keepAliveTimeout = 75_000;
  const port = await listen(server, settings);
  recomputeAfterUpgrade(database).catch((err: unknown) =>
    logger.error({ err }, 'Stations could not be recomputed'),
  );
  return {
    port,
    announcement: await announce(database, addressOf({ ...settings, port })),
    async stop() {
      setTimeout(() => server.closeAllConnections(), DRAIN_MS).unref();
      await app.close();
      await database.close();
    },
  };
}
