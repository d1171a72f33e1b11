import type { Site } from '../../foundation/site';
import { hasConsolidationValues, type Material, type Soil } from '../../ground/fields';
import type { Source } from '../../ground/ground-column';
import { readValue } from '../../ground/soil-values';
import { fieldError, InputError } from '../../input/field-error';
import { at } from '../../math/at';
import { fixed } from '../../math/decimal';
import type { Arithmetic } from '../../steps/arithmetic';
import type { Bilingual } from '../../text/text';
import { valueNeeded } from '../optional-check';
import { SETTLEMENT } from './fields';

type Curve = NonNullable<Material['eLogP']>;

/** How a layer compresses, chosen by the values that it has. */
export type Compression =
  | { method: 'eLogP'; curve: Curve; outside: (pressure: number) => InputError }
  | { method: 'Cc'; Cc: number; e0: number; past: { pc: number; Cr: number } | null }
  | { method: 'mv'; mv: number };

const FIRM_SOILS: (Soil | undefined)[] = ['sand', 'gravel', 'rock'];

export function mightSettle(material: Material): boolean {
  return hasConsolidationValues(material) || !FIRM_SOILS.includes(material.soil);
}

export const CONSOLIDATION_VALUES = '圧縮指数 Cc と初期間隙比 e0、体積圧縮係数 mv、e–log p 曲線のいずれか';

export const WHAT_TO_ENTER: Bilingual = {
  ja: `${CONSOLIDATION_VALUES}を入力してください。`,
  en: 'Enter Cc and e0, or mv, or an e–log p curve.',
};

function outsideCurve({ describe }: Site, source: Source, curve: Curve, pressure: number): InputError {
  const path = `${source.path}.eLogP`;
  const [field, needed, from, to] = [
    describe(path),
    fixed(pressure, 2),
    at(curve, 0)[0],
    at(curve, curve.length - 1)[0],
  ];
  return new InputError([
    fieldError(path, 'range', {
      ja: `${field.ja}は p = ${from}〜${to} kN/m² ですが、計算には ${needed} kN/m² の間隙比が必要です。点を追加してください。`,
      en: `${field.en} runs from p = ${from} to ${to} kN/m², but the calculation reads it at ${needed} kN/m². Add a point.`,
    }),
  ]);
}

export function compressionOf(site: Site, source: Source): Compression {
  const {
    eLogP: curve,
    compressionIndex: Cc,
    preconsolidation: pc,
    volumeCompressibility: mv,
  } = source.material;
  if (curve)
    return { method: 'eLogP', curve, outside: (pressure) => outsideCurve(site, source, curve, pressure) };
  if (Cc !== undefined) {
    const e0 = readValue(site, source, 'voidRatio');
    return {
      method: 'Cc',
      Cc,
      e0,
      past: pc === undefined ? null : { pc, Cr: readValue(site, source, 'recompressionIndex') },
    };
  }
  if (mv !== undefined) return { method: 'mv', mv };
  throw valueNeeded(site, `${source.path}.compressionIndex`, {
    ja: `砂質土、礫質土、岩以外の層は圧密沈下の計算に必要です。${WHAT_TO_ENTER.ja}`,
    en: `Settlement needs values for every layer but sand, gravel and rock. ${WHAT_TO_ENTER.en}`,
  });
}

/** e at `pressure`, on a straight line in log p between the curve's two points around it. */
function voidRatioAt<T>(
  m: Arithmetic<T>,
  { curve, outside }: Compression & { method: 'eLogP' },
  pressure: T,
): T {
  const p = m.numberOf(pressure);
  const upper = curve.findIndex(([point], index) => index > 0 && point >= p * (1 - 1e-12));
  if (upper < 0 || p < at(curve, 0)[0] * (1 - 1e-12)) throw outside(p);
  const [[pA, eA], [pB, eB]] = [at(curve, upper - 1), at(curve, upper)];
  const [from, start] = [m.input('p_A', pA, 1), m.input('e_A', eA, 3)];
  const share = m.div(m.log10(m.div(pressure, from)), m.log10(m.div(m.input('p_B', pB, 1), from)));
  return m.sub(start, m.mul(m.sub(start, m.input('e_B', eB, 3)), share));
}

/** The settlement in m of a sublayer of thickness `h`, whose effective stress rises from `p0` by `added`. */
export function compress<T>(m: Arithmetic<T>, compression: Compression, h: T, p0: T, added: T): T {
  if (compression.method === 'mv') return m.mul(m.mul(m.input('m_v', compression.mv, 5), added), h);
  const p1 = m.derive(SETTLEMENT.finalStress, m.add(p0, added));
  if (compression.method === 'eLogP') {
    const before = m.derive(SETTLEMENT.initialVoidRatio, voidRatioAt(m, compression, p0));
    const after = m.derive(SETTLEMENT.finalVoidRatio, voidRatioAt(m, compression, p1));
    return m.div(m.mul(h, m.sub(before, after)), m.add(1, before));
  }
  const { Cc, e0, past } = compression;
  const solids = m.div(h, m.add(1, m.input('e_0', e0, 2)));
  const slope = m.input('C_c', Cc, 2);
  if (!past) return m.mul(solids, m.mul(slope, m.log10(m.div(p1, p0))));
  const pc = m.derive(SETTLEMENT.yieldStress, m.max(m.input('p_c', past.pc, 1), p0));
  const reloading = m.mul(m.input('C_r', past.Cr, 2), m.log10(m.div(m.min(p1, pc), p0)));
  return m.mul(solids, m.add(reloading, m.mul(slope, m.log10(m.div(m.max(p1, pc), pc)))));
}
