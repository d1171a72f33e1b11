import {
  BASE_INCLINATION_LABELS,
  type Bilingual,
  type CalculationResult,
  FIELD_LABELS,
  type Language,
  type Method,
} from '@shijiryoku/geotech';
import { type Fact, figure } from '../markup/elements';
import type { Wording } from '../wording';

export const STANDARDS: Record<Method, Bilingual> = {
  'road-bridge-2012': {
    ja: '道路橋示方書・同解説 IV 下部構造編 (平成24年)',
    en: 'Specifications for Highway Bridges, Part IV Substructures (2012)',
  },
  'notification-1113': { ja: '国土交通省告示第1113号', en: 'MLIT Notification No. 1113' },
  terzaghi: {
    ja: 'テルツァギの支持力式(実用的に修正した支持力係数)',
    en: "Terzaghi's formula, with the factors modified for practice",
  },
  meyerhof: { ja: 'マイヤホフの修正式(N 値による)', en: "Meyerhof's formula as modified, from N values" },
};

const TEXT = {
  standard: { ja: '支持力式', en: 'Bearing formula' },
  spread: { ja: '荷重の分散', en: 'Load spread' },
  spreadStandard: {
    ja: '道路土工 擁壁工指針 (平成24年度版)',
    en: 'Road Earthwork Guideline for Retaining Walls (2012)',
  },
  factors: { ja: '支持力係数', en: 'Bearing factors' },
  plasticity: {
    ja: '図表のもとになる塑性解を計算(Nc は反復解、Nγ は特性曲線法)',
    en: 'Computed from the plasticity solutions behind the charts: Nc by iteration, Nγ by characteristics',
  },
  table: { ja: '告示の表を直線補間', en: "The notification's table, interpolated linearly" },
  formula: { ja: '表のもとになる式で計算', en: 'The formulas behind the table' },
  general: { ja: '全般せん断破壊', en: 'General shear' },
  local: { ja: '局部せん断破壊', en: 'Local shear' },
  'per-layer': { ja: '各層の値', en: "Each layer's own" },
  tip: { ja: '先端地盤の値', en: "The tip layer's" },
  absolute: { ja: '絶対値を用いる: Be = B − 2|e|', en: 'Taken by its size: Be = B − 2|e|' },
  'cap-at-width': { ja: 'Be は B を上限とする', en: 'Be is held to B' },
  counted: { ja: '考慮する', en: 'counted' },
  notCounted: { ja: '考慮しない', en: 'not counted' },
  full: {
    ja: '途中では丸めない。代入式には、結果の末尾まで再現できる桁数を示す。',
    en: 'None along the way. Each line shows enough digits to give its result to the last one.',
  },
};

function embedmentEffect({ settings, kind }: CalculationResult, { language, say }: Wording): string {
  const effect = settings.embedmentEffect;
  if (!effect) return `${TEXT.notCounted[language]} (κ = 1)`;
  const state = (key: 'untreated' | 'replaced'): string =>
    `${say(FIELD_LABELS[key])}: ${TEXT[effect[key] ? 'counted' : 'notCounted'][language]}`;
  return [
    `Dr = ${figure(effect.from)} m`,
    state('untreated'),
    ...(kind === 'replacement' ? [state('replaced')] : []),
  ].join(' / ');
}

function rounding({ settings }: CalculationResult, language: Language): string {
  if (settings.rounding === 'full') return TEXT.full[language];
  const { factors, corrections, lengths } = settings.rounding;
  return {
    ja: `支持力係数は小数 ${factors} 桁、補正係数は ${corrections} 桁、幅は ${lengths} 桁に四捨五入して用いる。その他は表示だけを丸める。`,
    en: `Bearing factors to ${factors} decimals, corrections to ${corrections}, widths to ${lengths}, before use. The rest for display only.`,
  }[language];
}

/** The standard and every choice that bears on this calculation, defaults included. */
export function methodFacts(result: CalculationResult, wording: Wording): (Fact | false)[] {
  const { language, say } = wording;
  const { kind, method, settings } = result;
  const isRoadBridge = method === 'road-bridge-2012';
  const hasNegative = result.loadCases.some(({ eccentricity }) => eccentricity < 0);
  const choice = (key: 'shear' | 'overburdenFactor' | 'negativeEccentricity'): Fact => [
    FIELD_LABELS[key][language],
    TEXT[settings[key]][language],
  ];
  return [
    [TEXT.standard[language], STANDARDS[method][language]],
    isRoadBridge && [TEXT.factors[language], TEXT.plasticity[language]],
    method === 'notification-1113' && [TEXT.factors[language], TEXT[settings.notificationFactors][language]],
    isRoadBridge && [FIELD_LABELS.embedmentEffect[language], embedmentEffect(result, wording)],
    method === 'terzaghi' && choice(kind === 'pile' ? 'overburdenFactor' : 'shear'),
    kind === 'replacement' && [TEXT.spread[language], TEXT.spreadStandard[language]],
    kind === 'replacement' && [
      say(FIELD_LABELS.baseInclination),
      say(BASE_INCLINATION_LABELS[settings.baseInclination]),
    ],
    hasNegative && choice('negativeEccentricity'),
    method !== 'meyerhof' && [FIELD_LABELS.rounding[language], rounding(result, language)],
  ];
}
