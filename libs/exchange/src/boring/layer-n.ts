import { fixed, roundTo } from '@shijiryoku/geotech';
import { type Findings, shorten } from '../files/problem';
import type { BoringLog, PenetrationTest } from './boring-log';
import type { Proposed } from './correlations';

/** A test stops at 50 blows; converted values of 500 would otherwise carry a layer's mean. */
export const HIGHEST_N = 50;
/** A test that ends before its first 10 cm, and short of 50 blows, is a slip in the record or a stone. */
const SHORTEST_CM = 10;

const countOf = ({ nValue }: PenetrationTest): number => Math.min(nValue ?? HIGHEST_N, HIGHEST_N);
const meanOf = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0) / counts.length;
const depthAt = ({ depth, penetrationCm }: PenetrationTest, share: number): number =>
  roundTo(depth + (share * penetrationCm) / 100, 6);

/** The N values that speak for a layer. A test across its boundary may lower their mean, but never raises it. */
function countsIn(log: BoringLog, index: number, findings: Findings): number[] {
  const [top, bottom] = [log.layers[index - 1]?.bottomDepth ?? 0, log.layers[index]?.bottomDepth ?? 0];
  const isLast = index === log.layers.length - 1;
  const isInside = (depth: number): boolean =>
    depth >= top && (depth < bottom || (isLast && depth === bottom));
  const isUnfinished = ({ blows, penetrationCm }: PenetrationTest): boolean =>
    blows < HIGHEST_N && penetrationCm < SHORTEST_CM;
  const starting = log.spt.filter(({ depth }) => isInside(depth));
  for (const { depth, blows, penetrationCm } of starting.filter(isUnfinished)) {
    findings.notice('spt-unfinished', {
      ja: `深度 ${fixed(depth, 2)} m の試験(${blows} 回 / ${penetrationCm} cm)は、${HIGHEST_N} 回に達しないまま止まっているため平均から除きました。`,
      en: `The test at ${fixed(depth, 2)} m (${blows} blows over ${penetrationCm} cm) stopped short of ${HIGHEST_N} blows, and is left out of the mean.`,
    });
  }
  const finished = starting.filter((test) => !isUnfinished(test));
  const crossing = finished.filter((test) => !isLast && depthAt(test, 1) > bottom);
  const own = finished.filter((test) => !crossing.includes(test)).map(countOf);
  const fromAbove = log.spt.filter(
    (test) => test.depth < top && isInside(depthAt(test, 0.5)) && !isUnfinished(test),
  );
  const lowering = [...fromAbove, ...crossing.filter((test) => isInside(depthAt(test, 0.5)))].filter(
    (test) => own.length > 0 && countOf(test) <= meanOf(own),
  );
  for (const { depth } of crossing) {
    findings.notice('spt-across-layers', {
      ja: `深度 ${fixed(depth, 2)} m の試験は層境(${fixed(bottom, 2)} m)をまたぎます。中点のある層の平均 N値を上げない場合に限り、その層に含めます。`,
      en: `The test at ${fixed(depth, 2)} m crosses the boundary at ${fixed(bottom, 2)} m. It counts in the layer of its midpoint, and only if it does not raise that layer's mean N.`,
    });
  }
  return [...own, ...lowering.map(countOf)].sort((a, b) => a - b);
}

/** A layer's mean N. There is none where a few high values would carry it. */
export function layerN(
  log: BoringLog,
  index: number,
  findings: Findings,
): { nValue: Proposed | null; isScattered: boolean } {
  const counts = countsIn(log, index, findings);
  const { length } = counts;
  if (length === 0) return { nValue: null, isScattered: false };
  const [least = 0, median = 0, most = 0] = [counts[0], counts[(length - 1) >> 1], counts.at(-1)];
  const mean = meanOf(counts);
  if (most > 3 * least && most - least >= 10) {
    const name = shorten(log.layers[index]?.name ?? '');
    findings.notice('n-scattered', {
      ja: `第${index + 1}層「${name}」の N値は ${least}〜${most} とばらついています。層を分けるか、低い側の値を検討してください。`,
      en: `Layer ${index + 1} "${name}": N scatters from ${least} to ${most}. Consider dividing the layer, or taking a lower value.`,
    });
    if (mean > 2 * median) return { nValue: null, isScattered: true };
  }
  const basis = {
    ja: `標準貫入試験 ${length} 回の平均(30 cm 換算、上限 ${HIGHEST_N})`,
    en: `Mean of ${length} penetration test${length > 1 ? 's' : ''} (per 30 cm, at most ${HIGHEST_N})`,
  };
  return { nValue: { value: roundTo(mean, 1), basis }, isScattered: false };
}
