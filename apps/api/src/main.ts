import 'reflect-metadata';
import { readSettings, runService } from '@shijiryoku/runtime';
import { startApi } from './server';

await runService(() => startApi(readSettings(import.meta.dirname)));
