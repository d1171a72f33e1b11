// Runs a TypeScript tool from tests/, such as the benchmark, outside Jest but with the tests' helpers.
import { expect } from 'expect';
import { importSource } from './import-source.mjs';

const [path, ...args] = process.argv.slice(2);
Object.assign(globalThis, { expect });
await (await importSource(path)).main(args);
