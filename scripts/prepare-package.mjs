// npm runs `prepare` before it packs the project, for a tarball or from a git URL, and that needs a build.
// It also runs it after every install in a checkout, where a build would be slow and would install again.
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const isOwnInstall = !['pack', 'publish'].includes(command) && realpathSync(project) === realpathSync('.');

// For a git URL, npm first installs into its own clone. It passes --global on to that step, which then replaces
// the folder that is being installed with a link to the clone, and the whole fails minutes later.
const {
  _PACOTE_NO_PREPARE_: clone,
  npm_config_global: global,
  npm_config_install_links: copies,
} = process.env;
if (clone && global === 'true' && copies !== 'true') {
  console.error(
    'To install a git URL globally, npm needs one more flag: npm install --global --install-links URL',
  );
  process.exit(1);
}

if (!isOwnInstall) await import('./ensure-ready.mjs');
