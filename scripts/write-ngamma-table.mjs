// Solves Nγ over the whole chart and writes the table that the engine interpolates; takes about a minute.
import { writeFile } from 'node:fs/promises';
import { importSource } from './import-source.mjs';

const folder = 'libs/geotech/src/methods/road-bridge-2012';
const { DELTA_STEP, solveRow } = await importSource(`${folder}/ngamma-rows.ts`);
const rows = Array.from({ length: 51 }, (_, angle) => `  [${solveRow(angle).join(', ')}],\n`);

await writeFile(
  `${folder}/ngamma.table.ts`,
  `// Written by \`npm run ngamma-table\`. Rows: φ = 0°, 1°, … 50°. Columns: Δ = 0°, ${DELTA_STEP}°, … 90°.
export const NGAMMA_TABLE: readonly (readonly number[])[] = [
${rows.join('')}];
`,
);
