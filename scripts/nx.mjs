// Runs Nx with every tool's telemetry and update check switched off.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const manifest = require.resolve('nx/package.json');
const nx = join(dirname(manifest), require(manifest).bin.nx);

const { status } = spawnSync(process.execPath, [nx, ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: {
    ...process.env,
    NX_DAEMON: 'false',
    NX_NO_CLOUD: 'true',
    NX_ISOLATE_PLUGINS: 'false',
    NX_LOAD_DOT_ENV_FILES: 'false',
    NG_CLI_ANALYTICS: 'false',
    CHECKPOINT_DISABLE: '1',
  },
});
process.exit(status ?? 1);
