import { type Bilingual, FIELD_LABELS, RANGES } from '@shijiryoku/geotech';
import { type Choice, choiceColumn, choicesOf, type Column, numberColumn, within } from '../tables/column';

const YES_NO: Choice[] = [
  { value: true, label: { ja: '考慮する', en: 'Yes' }, aliases: ['する', 'あり', '○', '1'] },
  { value: false, label: { ja: '考慮しない', en: 'No' }, aliases: ['しない', 'なし', '×', '0'] },
];

function option(name: keyof typeof FIELD_LABELS, labels: Record<string, Bilingual>): Column {
  return choiceColumn(`options.${name}`, FIELD_LABELS[name], choicesOf(labels));
}

export const OPTION_COLUMNS: Column[] = [
  option('baseInclination', {
    'spread-width': { ja: '分散幅', en: 'Spread width' },
    none: { ja: '考慮しない', en: 'None' },
    'unit-width': { ja: '単位幅', en: 'Unit width' },
  }),
  ...[
    numberColumn('from', { ja: '起点の深さ', en: 'From' }, 'length', RANGES.depth),
    choiceColumn('untreated', FIELD_LABELS.untreated, YES_NO),
    choiceColumn('replaced', FIELD_LABELS.replaced, YES_NO),
  ].map((column) => within('options.embedmentEffect', FIELD_LABELS.embedmentEffect, column)),
  option('notificationFactors', { table: { ja: '表', en: 'Table' }, formula: { ja: '式', en: 'Formula' } }),
  option('negativeEccentricity', {
    absolute: { ja: '絶対値', en: 'Absolute' },
    'cap-at-width': { ja: '基礎幅を上限', en: 'Cap at width' },
  }),
  option('shear', { general: { ja: '全般せん断', en: 'General' }, local: { ja: '局部せん断', en: 'Local' } }),
  option('overburdenFactor', {
    'per-layer': { ja: '層ごと', en: 'Per layer' },
    tip: { ja: '先端の層', en: 'Tip' },
  }),
  option('rounding', { full: { ja: '丸めない', en: 'Full precision' } }),
  ...(['factors', 'corrections', 'lengths'] as const).map((name) =>
    within(
      'options.rounding',
      { ja: '小数桁数', en: 'Decimals of' },
      numberColumn(
        name,
        FIELD_LABELS[name],
        'count',
        name === 'factors' ? RANGES.factorDecimals : RANGES.decimals,
      ),
    ),
  ),
];
