import type { Fields } from '../../input/fields';
import { RANGES } from '../../input/limits';
import { quantities } from '../../steps/quantity';

export const SLIDING_FIELDS = {
  friction: {
    type: 'number',
    label: { ja: '底面の摩擦係数', en: 'Base friction coefficient' },
    hint: {
      ja: '空欄のとき、地盤上では tan(2φ/3)、置換え材上では tanφ(0.6 まで)です。置換え基礎では置換え材についての値です。',
      en: 'If empty, tan(2φ/3) on the ground, and tanφ up to 0.6 on a granular fill. On a replacement it describes the fill.',
    },
    symbol: 'μ',
    range: { min: 0, max: 1.5, unit: '' },
    presets: [
      { label: { ja: '岩盤', en: 'Rock' }, value: 0.7 },
      { label: { ja: '礫層・砂質地盤', en: 'Gravel or sand' }, value: 0.6 },
      { label: { ja: '粘性土地盤', en: 'Clay' }, value: 0.5 },
    ],
  },
  adhesion: {
    type: 'number',
    label: { ja: '底面の付着力', en: 'Base adhesion' },
    symbol: 'cB',
    range: RANGES.cohesion,
    fallback: 0,
  },
  safetyFactor: {
    type: 'number',
    label: { ja: '滑動の所要安全率(長期)', en: 'Required sliding factor, long-term' },
    range: RANGES.safetyFactor,
    fallback: 1.5,
  },
  shortTermSafetyFactor: {
    type: 'number',
    label: { ja: '滑動の所要安全率(短期)', en: 'Required sliding factor, short-term' },
    range: RANGES.safetyFactor,
    fallback: 1.2,
  },
} as const satisfies Fields;

// prettier-ignore
export const SLIDING = quantities({
  baseFriction: ['\\mu', '', 3, '底面の摩擦係数', 'Base friction coefficient'],
  baseAdhesion: ['c_B', 'kN/m²', 1, '底面の付着力', 'Base adhesion'],
  slidingResistance: ['H_u', 'kN', 2, '滑動抵抗力', 'Sliding resistance'],
  slidingFactor: ['F', '', 3, '滑動の安全率', 'Factor against sliding'],
  requiredSlidingFactor: ['F_a', '', 1, '滑動の所要安全率', 'Required sliding factor'],
  allowableHorizontal: ['H_a', 'kN', 2, '許容水平力', 'Allowable horizontal load'],
});
