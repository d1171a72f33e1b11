import { readSettings, runService } from '@shijiryoku/runtime';
import { startWorker } from './worker';

await runService(() => startWorker(readSettings(import.meta.dirname)));
