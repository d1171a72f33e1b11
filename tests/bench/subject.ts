import type * as Geotech from '@shijiryoku/geotech';
import type * as Pdf from '@shijiryoku/pdf';
// eslint-disable-next-line @nx/enforce-module-boundaries -- the scripts are no project, and so have no alias
import { importSource } from '../../scripts/import-source.mjs';
import { SUBJECT } from '../support';

/** What is timed within this process must come from the commit being measured, and so not by `import`. */
const library = (name: string, checkout = SUBJECT) => importSource(`libs/${name}/src/index.ts`, checkout);

export const geotech = (checkout?: string) => library('geotech', checkout) as Promise<typeof Geotech>;
export const pdf = () => library('pdf') as Promise<typeof Pdf>;
