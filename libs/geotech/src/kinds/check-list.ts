import type { Check } from '../checks/bearing/bearing-check';
import { type CheckDescription, type CheckOutcome, type CheckRecord, severity } from '../checks/check';
import type { PileCheck } from '../checks/pile/pile-check';
import type { CalculationResult, CheckName, Governing, LoadCaseResult } from './result';

/** The figures that only a bearing check or a pile has. */
interface Details {
  bearing?: Check;
  pile?: PileCheck;
}

/** Which checks a kind of foundation has, and which of them decide its verdict. */
export interface CheckPlan {
  checks: CheckRecord<CheckName, LoadCaseResult, Details>[];
  /** Whether a check is only shown, given the thickness of any fill. */
  isInformative?: (name: CheckName, thickness: number | null) => boolean;
}

export interface ListedCheck extends CheckDescription<CheckName>, CheckOutcome, Details {
  decides: boolean;
}

export function listChecks(
  { checks, isInformative }: CheckPlan,
  loadCase: LoadCaseResult,
  thickness: number | null,
): ListedCheck[] {
  const listed: ListedCheck[] = [];
  for (const record of checks) {
    const outcome = record.read(loadCase);
    if (!outcome) continue;
    const { name, path, label, title, headlines } = record;
    const symbols = outcome.unit ? { ...record.symbols, unit: outcome.unit } : record.symbols;
    const decides = !isInformative?.(name, thickness);
    // The web app's build turns a spread into a much slower helper.
    listed.push(Object.assign({}, outcome, { name, path, label, title, symbols, headlines, decides }));
  }
  return listed;
}

/** The overall verdict from the checks that decide it, and the one closest to failing. OK needs them all. */
export function judge(
  { checks, isInformative }: CheckPlan,
  loadCases: LoadCaseResult[],
  thickness: number | null = null,
): Pick<CalculationResult, 'ok' | 'governing'> {
  const deciding = checks.filter(({ name }) => !isInformative?.(name, thickness));
  const verdicts: (boolean | null)[] = [];
  let governing: Governing | null = null;
  let worst = -Infinity;
  for (const [index, loadCase] of loadCases.entries()) {
    for (const record of deciding) {
      const outcome = record.read(loadCase);
      if (outcome && !(outcome.ok === null && record.isExcused?.(loadCase))) verdicts.push(outcome.ok);
      if (!outcome || outcome.ok === null) continue;
      if (!governing || severity(outcome) > worst) {
        worst = severity(outcome);
        governing = { loadCase: index, check: record.name, ratio: outcome.ratio };
      }
    }
  }
  if (verdicts.includes(false)) return { ok: false, governing };
  return { ok: verdicts.includes(null) ? null : true, governing };
}
