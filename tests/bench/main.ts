import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../support';
import { builtCheckout, presentCommit } from './checkout';
import { COMPARED, SECTIONS } from './sections';
import { line, tableRow } from './table-row';
import { type Outcome, runInTurns } from './turns';

function refuse(cause: string): never {
  console.error(`${cause}
Usage: npm run bench -- [--against COMMIT_OR_FOLDER] [SECTION...]
The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(1);
}

function readArguments(args: string[]) {
  try {
    const options = { against: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown) throw new Error(`There is no section "${unknown}".`);
    return {
      names: positionals.length > 0 ? positionals : Object.keys(SECTIONS),
      other: values.against && { label: basename(values.against), folder: builtCheckout(values.against) },
    };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function rowsOf(outcome: Outcome | undefined, what: string) {
  if (!outcome || 'rows' in outcome) return outcome?.rows ?? [];
  console.error(`${what} failed: ${outcome.failure}`);
  process.exitCode = 1;
  return [];
}

/** Prints a Markdown table. A missed target is reported, and is not a failure. */
export async function main(args: string[]) {
  const { names, other } = readArguments(args);
  const [start, busy] = [performance.now(), loadavg()[0]!];
  const headings = ['Work', presentCommit(), ...(other ? [other.label, 'Ratio'] : []), 'Target', 'Beside it'];
  console.log(`${line(headings)}\n${line(headings.map(() => '---'))}`);
  for (const name of names) {
    const [present, earlier] = await runInTurns(
      name,
      other && name in COMPARED ? [ROOT, other.folder] : [ROOT],
      other ? other.folder : '',
    );
    const others = rowsOf(earlier, `The other commit's ${name}`);
    for (const [index, row] of rowsOf(present, name).entries())
      console.log(tableRow(row, other ? (row.other ?? others[index]?.value ?? null) : undefined));
  }
  const machine = `${availableParallelism()} cores (${cpus()[0]?.model.trim()}) and ${Math.round(totalmem() / 2 ** 30)} GB`;
  const minutes = Math.ceil((performance.now() - start) / 60_000);
  console.log(
    `\nMeasured in ${minutes} min on ${machine}, with ${process.platform} and Node ${process.versions.node}, from a load average of ${busy.toFixed(1)}.`,
  );
}
