import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { at, seen } from '../api/office';
import { CliProcess, createAdministrator, livingInGroups, pdfText, ROOT, temporaryFolder } from '../support';
import { SYSTEM_ENV } from './system-node';

const NOBODY = 65534;

const run = (command: string, args: string[], cwd: string) =>
  execFileSync(command, args, {
    cwd,
    env: SYSTEM_ENV,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();

/** Each installs into `folder` and gives the command's path. A git URL gives what is committed. */
const WAYS = {
  tarball(folder: string) {
    const name = run('npm', ['pack', '--silent', '--pack-destination', folder], ROOT);
    run('npm', ['install', '--global', '--ignore-scripts', '--prefix', folder, join(folder, name)], folder);
    return join(folder, 'bin/shijiryoku');
  },
  git(folder: string) {
    const commit = run('git', ['rev-parse', 'HEAD'], ROOT);
    run('git', ['clone', '--quiet', '--bare', ROOT, 'origin.git'], folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run('npm', ['install', `git+${pathToFileURL(join(folder, 'origin.git'))}#${commit}`], folder);
    return join(folder, 'node_modules/.bin/shijiryoku');
  },
};

async function tryCommand(program: string, cwd: string, uid?: number) {
  const start = (...args: string[]) =>
    new CliProcess(args, { PORT: '0', HOME: cwd, PATH: SYSTEM_ENV.PATH }, { program, cwd, uid, gid: uid });
  async function succeed(...args: string[]) {
    const command = start(...args);
    expect([await command.exited, command.stderr]).toEqual([0, '']);
    return command.stdout;
  }
  mkdirSync(cwd);
  if (uid) chownSync(cwd, uid, uid);
  copyFileSync(join(ROOT, 'examples/wall.json'), join(cwd, 'wall.json'));
  expect(JSON.parse(await succeed('calc', 'wall.json'))).toMatchObject({ ok: true });
  await succeed('sheet', 'wall.json', '-o', 'wall.pdf');
  expect(await pdfText(readFileSync(join(cwd, 'wall.pdf')))).toContain('σz=112.00');

  const server = start('serve');
  try {
    const [, setupUrl, url] = await server.printed(/(\S+\/setup#\S+)\n.* running at (\S+)\n/);
    expect(await (await fetch(url!)).text()).toContain('<app-root');
    const admin = await createAdministrator({ url: url!, setupUrl: setupUrl! });
    const projectId = (await admin.call('createSampleProject', { body: {} })).id;
    const stations = seen((await admin.call('listStations', { projectId })).items[0]!);
    let revision = (await admin.call('submitStations', { projectId, body: { stations } })).items[0]!;
    if (revision.reviewStages === 2) revision = await admin.call('reviewRevision', at(revision));
    await admin.pdfOf((await admin.call('approveRevision', at(revision))).job!);
    expect(await succeed('backup', 'copy.backup')).toContain('1 archived PDF');
  } finally {
    await server.stop();
  }
  expect([await server.exited, server.stderr, livingInGroups(server.pid)]).toEqual([0, '', []]);
  expect(readdirSync(cwd)).toContain('shijiryoku-data');
}

/** Installs for real, which takes minutes, so it is no part of `npm test`. */
export async function main(args: string[]) {
  console.log(`System Node ${run('node', ['-v'], '/')}, npm ${run('npm', ['-v'], '/')}`);
  for (const way of (args.length > 0 ? args : Object.keys(WAYS)) as (keyof typeof WAYS)[]) {
    const folder = temporaryFolder();
    chmodSync(folder, 0o755);
    try {
      const started = Date.now();
      const program = WAYS[way](folder);
      console.log(`${way}: installed in ${Math.round((Date.now() - started) / 1000)} s`);
      expect(existsSync(program)).toBe(true);
      // The ordinary user goes first, while the installation is untouched and, to them, read-only.
      for (const uid of process.getuid?.() === 0 ? [NOBODY, undefined] : [undefined]) {
        await tryCommand(program, join(folder, `work-${uid ?? 'own'}`), uid);
        console.log(`${way}: calc, sheet, serve and backup work as uid ${uid ?? process.getuid?.()}`);
      }
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
