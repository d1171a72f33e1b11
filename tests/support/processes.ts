import { execFileSync } from 'node:child_process';

/** Every process but those that have ended and wait to be reaped. */
export function livingProcesses() {
  const table = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,pgid=,rss=,stat=,args='], {
    encoding: 'utf8',
  });
  return [...table.matchAll(/^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.*)$/gm)].map((row) => ({
    pid: Number(row[1]),
    parent: Number(row[2]),
    group: Number(row[3]),
    megabytes: Number(row[4]) / 1024,
    command: row[5]!,
  }));
}

/** A process with its children, theirs, and so on. */
export function familyOf(pid: number, all = livingProcesses()): typeof all {
  return [
    ...all.filter((entry) => entry.pid === pid),
    ...all.filter(({ parent }) => parent === pid).flatMap((child) => familyOf(child.pid, all)),
  ];
}

/** The process in which a `serve` command runs one of its apps. */
export const appOf = (server: { pid: number }, app: 'api' | 'worker') =>
  familyOf(server.pid).find(({ command }) => command.includes(`${app}/main`))!;

/** A worker's only children are its browsers. Each leads a process group with its helpers. */
export const browsersOf = (worker: { pid: number }) =>
  livingProcesses()
    .filter(({ parent }) => parent === worker.pid)
    .map(({ pid }) => pid);

export const livingInGroups = (...groups: number[]) =>
  livingProcesses().filter(({ group }) => groups.includes(group));
