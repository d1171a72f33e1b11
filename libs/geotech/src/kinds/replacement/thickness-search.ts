import { tryBase } from '../../checks/bearing/spread';
import { passesOnGround, screenThickness } from '../../checks/run-checks';
import type { FootingLoads } from '../../foundation/footing-loads';
import type { FilledSite } from '../../foundation/site';
import { bears } from '../../foundation/wall-footing';
import { attempt } from '../../input/field-error';
import { searchThicknesses } from '../../input/search-range';
import { trimmed } from '../../math/decimal';
import { type Bilingual, type Message, toMessage } from '../../text/text';
import type { Search, SearchStep } from '../result';
import { failingRanges } from './failing-ranges';

const GAIN_DEPTH = 10;

export interface Scan {
  steps: SearchStep[];
  stopped: Search['stopped'];
  requiredThickness: number | null;
}

function tryThickness(site: FilledSite, loads: FootingLoads[], thickness: number): SearchStep {
  const loadCases = loads.map((load) => tryBase(site, load, thickness));
  const loadCase = loadCases.findIndex(({ ok }) => !ok);
  return {
    thickness,
    ok: loadCase < 0,
    loadCases,
    failure: loadCase < 0 ? null : { check: 'base', loadCase },
  };
}

/**
 * Tries every step: in layered ground a thicker fill can fail where a thinner one passes, so bisection
 * would be wrong. A layer that lacks a value is an error only while the answer is still open.
 */
export function scanThicknesses(site: FilledSite, loads: FootingLoads[], untreatedOk: boolean): Scan {
  // No fill carries a wall that floats or overturns.
  if (!loads.every(bears)) return { steps: [], stopped: null, requiredThickness: null };
  const { search, thickness: adopted } = site.input.replacement;
  const tryOut = <T>(work: () => T, isAnswered: boolean): T | undefined =>
    isAnswered || adopted !== undefined ? attempt(work).result : work();
  const needsNoFill = untreatedOk && tryOut(() => loads.every((load) => passesOnGround(site, load)), false);
  const scan: Scan = { steps: [], stopped: null, requiredThickness: needsNoFill ? 0 : null };
  const screen = screenThickness(site, loads);
  for (const thickness of searchThicknesses(search)) {
    if (!site.column.reaches(site.embedment + thickness)) return { ...scan, stopped: 'profile-bottom' };
    const trial = tryOut(() => {
      const tried = tryThickness(site, loads, thickness);
      tried.failure ??= screen(thickness);
      tried.ok = !tried.failure;
      return tried;
    }, scan.requiredThickness !== null);
    if (!trial) return { ...scan, stopped: 'missing-value' };
    scan.steps.push(trial);
    if (!trial.failure) scan.requiredThickness ??= thickness;
  }
  return scan;
}

export function searchRecord(site: FilledSite, { steps, stopped, requiredThickness }: Scan): Search {
  const lastFailing = steps.findLastIndex(({ ok }) => !ok);
  return {
    steps,
    stopped,
    failingRanges: failingRanges(site, steps, requiredThickness),
    passesFrom: lastFailing < 0 ? requiredThickness : (steps[lastFailing + 1]?.thickness ?? null),
  };
}

/** 支持力増加量: the mean rise of qa per metre over the first 10 m, or why the profile does not give it. */
export function capacityGain(
  site: FilledSite,
  loads: FootingLoads,
): { capacityGain: number | null; capacityGainMissing: Message | null } {
  const missing = (text: Bilingual): ReturnType<typeof capacityGain> => ({
    capacityGain: null,
    capacityGainMissing: toMessage(text),
  });
  const depth = site.embedment + GAIN_DEPTH;
  if (!site.column.reaches(depth)) {
    const [needed, bottom] = [trimmed(depth, 2), trimmed(site.column.bottom, 2)];
    return missing({
      ja: `基礎底面の ${GAIN_DEPTH} m 下(深さ ${needed} m)の地盤が必要であるが、地層は ${bottom} m で終わっている。`,
      en: `It reads the ground ${GAIN_DEPTH} m below the base, at ${needed} m, but the layers end at ${bottom} m.`,
    });
  }
  const allowableAt = (thickness: number): number => tryBase(site, loads, thickness).allowable;
  const { result, errors } = attempt(() => (allowableAt(GAIN_DEPTH) - allowableAt(0)) / GAIN_DEPTH);
  if (!errors) return { capacityGain: result, capacityGainMissing: null };
  return missing({
    ja: `基礎底面の ${GAIN_DEPTH} m 下(深さ ${trimmed(depth, 2)} m)までの土質定数がそろっていない。`,
    en: `The layers down to ${GAIN_DEPTH} m below the base, at ${trimmed(depth, 2)} m, lack usable values.`,
  });
}
