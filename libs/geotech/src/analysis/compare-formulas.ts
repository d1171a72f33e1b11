import { contextOf } from '../calculation/calculate';
import { parseInput } from '../calculation/parse-input';
import type { Terms } from '../checks/bearing/bearing-check';
import { tryTop, tryUntreated } from '../checks/bearing/levels';
import { checkBase } from '../checks/bearing/spread';
import { deeperLayerNotices } from '../checks/bearing/weak-layers';
import { isSolidified } from '../foundation/fill-terms';
import type { FootingLoads } from '../foundation/footing-loads';
import { type FilledSite, siteOf } from '../foundation/site';
import { bears, loadsOnBase } from '../foundation/wall-footing';
import { attempt, fieldError, InputError, type Outcome } from '../input/field-error';
import type { ReplacementInput } from '../kinds/replacement/input';
import { depthNotices } from '../kinds/replacement/notices';
import { capacityGain, scanThicknesses } from '../kinds/replacement/thickness-search';
import { loadedContext } from '../kinds/wall';
import type { LoadType } from '../loads/fields';
import { safetyFactorNotices } from '../loads/notices';
import { at } from '../math/at';
import { roundTo } from '../math/decimal';
import { standardSafetyFactor } from '../methods';
import type { Factors } from '../methods/bearing-formula';
import type { Notice } from '../text/notice';
import type { Message } from '../text/text';

export const COMPARED_METHODS = ['road-bridge-2012', 'notification-1113'] as const;
export type ComparedMethod = (typeof COMPARED_METHODS)[number];

export interface DepthPoint {
  thickness: number;
  pressure: number;
  allowable: number;
  factors: Factors;
  correctedFactors: Factors;
  /** Each term's share of the ultimate capacity, 0 to 1; all 0 where there is none. */
  shares: Terms;
}

export interface FormulaSeries {
  /** From Z = 0 through the search's steps. */
  points: DepthPoint[];
  /** Where qa crosses σz, interpolated between two steps. */
  crossings: { thickness: number; pressure: number }[];
  capacityGain: number | null;
  /** Why there is none. */
  capacityGainMissing?: Message | null;
  safetyFactor: number;
}

export interface FormulaOutcome {
  method: ComparedMethod;
  requiredThickness: number | null;
  /** Whether the required thickness lies beyond the road-bridge formula for direct foundations. */
  outOfRange: boolean;
  /** Whether the top of the fill fails, which no thickness mends. */
  topFails: boolean;
  /** A safety factor below this formula's usual one, and weak layers under its thickness. */
  notices: Notice[];
  loadCases: FormulaSeries[];
}

export interface FormulaComparison {
  roadBridge: FormulaOutcome;
  notification: FormulaOutcome;
  /** The road-bridge thickness less the other. */
  difference: number | null;
  /** `ratios` holds qa1/qa2 wherever qa2 is above 0. */
  loadCases: { name: string; type: LoadType; ratios: { thickness: number; ratio: number }[] }[];
}

const WALL_FALLS = fieldError('wall', 'conflict', {
  ja: '擁壁が浮き上がるか転倒するため、支持力式を比較できません。先に断面を見直してください。',
  en: 'The wall floats or overturns, so there is no bearing to compare. Change its section first.',
});

function depthPoint(site: FilledSite, loads: FootingLoads, thickness: number): DepthPoint {
  const check = checkBase(site, loads, thickness, { recording: false });
  const { pressure, allowable, ultimate, factors, correctedFactors, terms } = check;
  const share = (term: number): number => (ultimate > 0 ? term / ultimate : 0);
  return {
    thickness,
    pressure: pressure ?? 0,
    allowable,
    factors,
    correctedFactors,
    shares: {
      cohesion: share(terms.cohesion),
      overburden: share(terms.overburden),
      selfWeight: share(terms.selfWeight),
    },
  };
}

function crossingsOf(points: DepthPoint[]): FormulaSeries['crossings'] {
  return points.slice(1).flatMap((lower, index) => {
    const upper = at(points, index);
    const [before, after] = [upper.allowable - upper.pressure, lower.allowable - lower.pressure];
    if (before >= 0 === after >= 0) return [];
    const between = (key: 'thickness' | 'pressure'): number =>
      upper[key] + ((lower[key] - upper[key]) * before) / (before - after);
    return [{ thickness: between('thickness'), pressure: between('pressure') }];
  });
}

/**
 * One formula's answer for a replacement. Chart readings belong to one formula, so they are left out,
 * as is Terzaghi's local shear.
 */
export function solveByFormula(input: ReplacementInput, method: ComparedMethod): FormulaOutcome {
  const loadCases = input.loadCases.map((load) => ({ ...load, factors: undefined }));
  const site = siteOf(loadedContext(contextOf({ ...input, method, loadCases }, false)), input.footing);
  const loads = loadsOnBase(site, false);
  if (!loads.every(bears)) throw new InputError([WALL_FALLS]);
  const untreatedOk = loads.every((load) => tryUntreated(site, load).ok);
  const { steps, requiredThickness } = scanThicknesses(site, loads, untreatedOk);
  const hasTop = requiredThickness !== 0 && !isSolidified(input);
  const thicknesses = [0, ...steps.map(({ thickness }) => thickness)];
  return {
    method,
    requiredThickness,
    outOfRange: depthNotices(site, requiredThickness).length > 0,
    topFails: hasTop && loads.some((load) => !tryTop(site, load).ok),
    notices: [
      ...loads.flatMap((load) => safetyFactorNotices(load, standardSafetyFactor(method, load.loadCase.type))),
      ...(requiredThickness === null ? [] : deeperLayerNotices(site, loads, requiredThickness)),
    ],
    loadCases: loads.map((load) => {
      const points = thicknesses.map((thickness) => depthPoint(site, load, thickness));
      return {
        points,
        crossings: crossingsOf(points),
        ...capacityGain(site, load),
        safetyFactor: load.safetyFactor.value,
      };
    }),
  };
}

function parseReplacement(document: unknown): ReplacementInput {
  const input = parseInput(document);
  if (input.kind === 'replacement') return input;
  throw new InputError([
    fieldError('kind', 'choice', {
      ja: '支持力式の比較は、置換え基礎 (replacement) だけで行えます。',
      en: 'Only a replacement can be compared.',
    }),
  ]);
}

/** The road-bridge formula (qa1) beside notification 1113 (qa2) for one replacement. */
export function compareFormulas(document: unknown): Outcome<FormulaComparison> {
  return attempt(() => {
    const input = parseReplacement(document);
    const roadBridge = solveByFormula(input, 'road-bridge-2012');
    const notification = solveByFormula(input, 'notification-1113');
    const [first, second] = [roadBridge.requiredThickness, notification.requiredThickness];
    const loadCases = input.loadCases.map(({ name, type }, index) => {
      const others = at(notification.loadCases, index).points;
      const ratios = at(roadBridge.loadCases, index).points.flatMap(({ thickness, allowable }, step) => {
        const other = others[step]?.allowable;
        return other ? [{ thickness, ratio: allowable / other }] : [];
      });
      return { name: name ?? '', type, ratios };
    });
    const difference = first === null || second === null ? null : roundTo(first - second, 9);
    return { roadBridge, notification, difference, loadCases };
  });
}
