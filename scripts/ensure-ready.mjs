// Installs and builds the named apps, or all of them, where they are out of date. It runs before anything is installed,
// so it uses only what Node 20 has, and it keeps stdout clear for the command that follows.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const LEAST_NODE = 24;
const APPS = ['cli', 'api', 'worker', 'web'];
const LOCK = 'tmp/ensure-ready.pid';
const INSTALL_STAMP = 'node_modules/.installed-lock';
const SHARED_SOURCES = ['libs', 'prisma', 'scripts', 'package-lock.json', 'tsconfig.base.json'];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const env = {
  // When npm prepares this project for packing or installing, its flags are not meant for our own install.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|dry_run|json)$/.test(name)),
  ),
  PATH: join(process.cwd(), 'node_modules/.bin') + delimiter + process.env.PATH,
};

const readText = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '');
const digest = (text) => createHash('sha256').update(text).digest('hex');

function fail(message) {
  console.error(message);
  process.exit(1);
}

function run(command, failure) {
  if (spawnSync(command, { shell: true, env, stdio: ['ignore', 2, 2] }).status !== 0) fail(failure);
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return error.code === 'EPERM';
  }
}

// Two commands started together must not install or build over each other.
async function takeLock() {
  fs.mkdirSync('tmp', { recursive: true });
  for (;;) {
    try {
      fs.writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
      process.on('exit', () => fs.rmSync(LOCK, { force: true }));
      return;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    await sleep(200);
    if (!isRunning(Number(readText(LOCK)) || 2 ** 30)) fs.rmSync(LOCK, { force: true });
  }
}

function describeFiles(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats || /generated$|\.spec\.ts$/.test(path)) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return fs.readdirSync(path).flatMap((name) => describeFiles(join(path, name)));
}

const lockDigest = () => digest(readText('package-lock.json'));
const isInstalled = () => readText(INSTALL_STAMP) === lockDigest();
const buildStamp = (app) => `dist/apps/${app}.stamp`;
const sourceDigest = (app) => digest([`apps/${app}`, ...SHARED_SOURCES].flatMap(describeFiles).join('\n'));
const isBuilt = (app) => fs.existsSync(`dist/apps/${app}`) && readText(buildStamp(app)) === sourceDigest(app);

function install() {
  console.error('Installing packages; the first time takes a few minutes.');
  // After a finished install, `npm install` follows the lock file too and fetches only what changed.
  const command = fs.existsSync('node_modules/.package-lock.json') ? 'npm install --no-save' : 'npm ci';
  // No package needs its install script, and an npm that does not know `allowScripts` would run Prisma's download.
  run(
    `${command} --ignore-scripts --include=dev --include=optional --loglevel=error`,
    'The packages could not be installed.',
  );
  const version = spawnSync('node -p process.versions.node', { shell: true, env, encoding: 'utf8' }).stdout;
  if (!(parseInt(version, 10) >= LEAST_NODE)) {
    fail(
      `npm has no Node ${LEAST_NODE} for this platform: install Node ${LEAST_NODE} or later and try again.`,
    );
  }
  fs.writeFileSync(INSTALL_STAMP, lockDigest());
}

function build(apps) {
  const digests = apps.map(sourceDigest);
  console.error(`Building ${apps.join(', ')}.`);
  run(`node scripts/nx.mjs run-many -t build -p ${apps.join(' ')}`, 'The build failed.');
  apps.forEach((app, index) => fs.writeFileSync(buildStamp(app), digests[index]));
}

const apps = process.argv.length > 2 ? process.argv.slice(2) : APPS;
if (!isInstalled() || !apps.every(isBuilt)) {
  await takeLock();
  if (!isInstalled()) install();
  const stale = apps.filter((app) => !isBuilt(app));
  if (stale.length > 0) build(stale);
}
