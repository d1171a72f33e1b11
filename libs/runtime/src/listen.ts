import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { errorCode, errorText, StartupError } from './startup-error';

/** Resolves with the port. `settings` names the variables that an error tells the operator to change. */
export async function listenOn(
  server: Server,
  { host, port }: { host: string; port: number },
  settings: { host: string; port: string },
): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    throw new StartupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use; stop the program that uses it, or set ${settings.port} to another number.`
        : `The server cannot listen on ${host}:${port} (${errorText(error)}); check ${settings.host} and ${settings.port}.`,
    );
  }
}
