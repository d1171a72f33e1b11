import { type Office, openOffice } from '../api/office';
import { ApiClient } from '../support';
import { checks } from './checks';
import { engine } from './engine';
import { imports } from './imports';
import { load, secondApi } from './load';
import type { Row } from './measure';
import { firstLoad, keystroke, wallEditor } from './pages';
import { approval, report } from './pdfs';
import { secondWorker } from './second-worker';
import { profile, summaryExport, table } from './stations';
import { type Outcome, takeTurns } from './turns';
import { walls } from './walls';

type Sections = Record<string, (otherCheckout?: string) => Promise<Row[]>>;

/** Each section gets a product of its own, started as `npm start` does. */
const onProduct = (section: (office: Office) => Promise<Row[]>) => async () => {
  const office = await openOffice();
  return section(office).finally(() => office.product.stop());
};

/** These can measure any commit since the first release. */
export const COMPARED: Sections = {
  keystroke: onProduct(keystroke),
  profile: onProduct(profile),
  table: onProduct(table),
  export: onProduct(summaryExport),
  approval: onProduct(approval),
  report: onProduct(report),
  load: onProduct(load),
  'first-load': onProduct(firstLoad),
};

/** The others measure what that release lacks, or hold a comparison of their own. */
export const SECTIONS: Sections = {
  engine,
  ...COMPARED,
  walls,
  'wall-editor': onProduct(wallEditor),
  checks: async () => checks(),
  imports,
  'second-api': onProduct(secondApi),
  'second-worker': onProduct(secondWorker),
};

/** One section on one checkout, as `runInTurns` starts it. */
export async function main([name, otherCheckout]: string[]) {
  ApiClient.checksAnswers = false;
  process.once('disconnect', () => process.exit());
  await takeTurns();
  const outcome: Outcome = await SECTIONS[name!]!(otherCheckout).then(
    (rows) => ({ rows }),
    (error) => ({ failure: error.stack }),
  );
  process.send!(outcome, () => process.exit());
}
