// npm runs `prepare` before it packs the project, for a tarball or from a git URL, and that needs a build.
// It also runs it after every install in a checkout, where a build would be slow and would install again.
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const isOwnInstall = !['pack', 'publish'].includes(command) && realpathSync(project) === realpathSync('.');

if (!isOwnInstall) await import('./ensure-ready.mjs');
