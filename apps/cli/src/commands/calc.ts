import { once } from 'node:events';
import { evaluate } from '@shijiryoku/geotech';
import { readJson } from '../user-files';

function answer(document: unknown, label: string): string {
  const { result, errors } = evaluate(document);
  for (const { path, message } of errors ?? [])
    console.error([label, path, message].filter(Boolean).join(': '));
  if (errors) process.exitCode = 1;
  return JSON.stringify(result ?? { errors }, null, 2);
}

async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Prints the result of one input, or of each in an array; a bad input gets an `errors` entry. */
export async function calc(file: string): Promise<void> {
  const content = await readJson(file);
  if (!Array.isArray(content)) return print(`${answer(content, '')}\n`);
  // One at a time: a long array of results would not fit into one string.
  await print('[');
  for (const [index, document] of content.entries()) {
    await print(`${index > 0 ? ',' : ''}\n${answer(document, `Input ${index + 1}`)}`);
  }
  await print('\n]\n');
}
