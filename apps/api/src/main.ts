import 'reflect-metadata';
import { setFlagsFromString } from 'node:v8';
import { readSettings, runService } from '@shijiryoku/runtime';
import { startApi } from './server';

// V8 leaves a quiet server a few MB of room, so that each long list would set off a collection of the whole heap.
setFlagsFromString('--heap-growing-percent=200');

await runService(() => startApi(readSettings(import.meta.dirname)));
