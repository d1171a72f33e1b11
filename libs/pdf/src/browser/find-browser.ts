import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import { unpackTar } from 'modern-tar/fs';
import { packageFile } from '../package-file';
import { cachedFolder } from './private-cache';

export interface BrowserProgram {
  executablePath: string;
  /** The bundled build is Chromium's headless shell, which takes other flags than a full browser. */
  headless: true | 'shell';
  env: Record<string, string>;
}

const BUNDLE = '@sparticuz/chromium';
const ON_PATH = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const ON_MACOS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function installedBrowser(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const programFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap(
    (folder) => folder ?? [],
  );
  return [
    ...PATH.split(delimiter).flatMap((folder) => ON_PATH.map((name) => join(folder, name))),
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...programFolders.flatMap((folder) => ON_WINDOWS.map((path) => join(folder, path))),
  ].find((path) => existsSync(path));
}

/** The package's own unpacking is not safe for two processes, and skips the libraries outside AWS Lambda. */
async function bundledBrowser(): Promise<BrowserProgram> {
  const { version } = JSON.parse(await readFile(packageFile(BUNDLE, 'package.json'), 'utf8')) as {
    version: string;
  };
  const inflate = (archive: string, target: NodeJS.WritableStream): Promise<void> =>
    pipeline(createReadStream(packageFile(BUNDLE, 'bin', archive)), createBrotliDecompress(), target);
  const folder = await cachedFolder(
    `chromium-${version}`,
    ['chromium', 'lib/libnss3.so'],
    async (staging) => {
      await Promise.all([
        inflate('chromium.br', createWriteStream(join(staging, 'chromium'), { mode: 0o700 })),
        inflate('al2023.tar.br', unpackTar(staging)),
        inflate('swiftshader.tar.br', unpackTar(staging)),
      ]);
    },
  );
  return {
    executablePath: join(folder, 'chromium'),
    headless: 'shell',
    env: { LD_LIBRARY_PATH: join(folder, 'lib') },
  };
}

/**
 * `CHROME_PATH` if set. Else the bundled Chromium where it runs, so that every installation prints alike;
 * else an installed Chrome, Edge or Chromium.
 */
export async function findBrowser(): Promise<BrowserProgram> {
  const configured = process.env['CHROME_PATH'];
  if (configured && !existsSync(configured))
    throw new Error(`CHROME_PATH names ${configured}, which does not exist.`);
  if (!configured && process.platform === 'linux' && process.arch === 'x64') return bundledBrowser();
  const executablePath = configured || installedBrowser();
  if (!executablePath)
    throw new Error('No browser to print with: install Chrome, Edge or Chromium, or set CHROME_PATH.');
  return { executablePath, headless: true, env: {} };
}
