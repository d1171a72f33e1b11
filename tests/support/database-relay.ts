import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Stands between the product and the test's database. `watch` gets both ends of each connection. */
export async function startRelay(databaseUrl: string, watch?: (client: Socket, database: Socket) => void) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const sockets: Socket[] = [];
  const relay = createServer((client) => {
    const database = connect(port, '127.0.0.1').on('error', () => client.destroy());
    client.on('error', () => database.destroy());
    sockets.push(client, database);
    watch?.(client, database);
    client.pipe(database).pipe(client);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.port = String((relay.address() as AddressInfo).port);
  return {
    url: url.href,
    sockets,
    close() {
      for (const socket of sockets) socket.destroy();
      relay.close();
    },
  };
}
