import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { IS_WINDOWS } from '@shijiryoku/runtime';
import type { Cluster } from './cluster';
import { launch, type Launched } from './launcher';

const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'timezone=UTC',
  'jit=off',
  // The default is for spinning disks, and has every request read through all sessions and people.
  'random_page_cost=1.1',
];
const ASK_AGAIN_MS = 1000;

/** On Windows, postgres refuses an administrator's token, which pg_ctl strips, and Node's signals only kill. */
function control({ programs, folder }: Cluster, ...args: string[]): Launched {
  return launch(join(programs, 'bin/pg_ctl'), folder, undefined, (path) => [
    ...args,
    ...['--pgdata', path, '--no-wait', '--silent'],
  ]);
}

export function launchServer(cluster: Cluster, port: number): Launched {
  const { programs, folder, account } = cluster;
  const options = ['-p', String(port), ...SETTINGS.flatMap((setting) => ['-c', setting])];
  if (IS_WINDOWS) return control(cluster, 'start', '--options', options.join(' '));
  return launch(join(programs, 'bin/postgres'), folder, account, (path) => ['-D', path, ...options]);
}

/** Asks for a fast shutdown, which ends the sessions and writes a checkpoint. */
export async function askToStop(cluster: Cluster, interrupt: () => void): Promise<void> {
  if (IS_WINDOWS) await control(cluster, 'stop', '--mode', 'fast').exited;
  else interrupt();
}

export async function stopServer(cluster: Cluster, { child, exited }: Launched): Promise<void> {
  // pg_ctl cannot find a server that has not yet written its process id.
  do await askToStop(cluster, () => child.kill('SIGINT'));
  while ((await Promise.race([exited, sleep(ASK_AGAIN_MS, 'running', { ref: false })])) === 'running');
}
