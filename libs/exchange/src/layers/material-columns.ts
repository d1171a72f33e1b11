import { FIELD_LABELS, RANGES, SOIL_LABELS } from '@shijiryoku/geotech';
import { choiceColumn, choicesOf, type Column, numberColumn } from '../tables/column';

export const SOIL_COLUMN = choiceColumn(
  'soil',
  FIELD_LABELS.soil,
  choicesOf(SOIL_LABELS, {
    fill: ['盛土', '表土', '埋土', 'topsoil'],
    clay: ['粘土', 'シルト', '粘土層', 'silt', 'cohesive'],
    sand: ['砂', '砂層', 'sandy'],
    gravel: ['礫', '砂礫', 'れき', 'レキ質土', '砕石'],
    rock: ['岩盤', '軟岩', '硬岩'],
  }),
  { aliases: ['土質区分', '土質分類', '土の種類', 'soil type'] },
);

/** What every material has: a layer, a fill, a backfill. */
export const MATERIAL_COLUMNS: Column[] = [
  numberColumn('unitWeight', FIELD_LABELS.unitWeight, 'unitWeight', RANGES.unitWeight, {
    aliases: ['単位重量', '湿潤単位体積重量', '湿潤重量', 'gamma'],
    symbols: ['γ', 'γt'],
  }),
  numberColumn('saturatedUnitWeight', FIELD_LABELS.saturatedUnitWeight, 'unitWeight', RANGES.unitWeight, {
    aliases: ['飽和単位重量', '飽和重量', 'gamma sat'],
    symbols: ['γsat'],
  }),
  numberColumn('frictionAngle', FIELD_LABELS.frictionAngle, 'angle', RANGES.frictionAngle, {
    aliases: ['内部摩擦角', '摩擦角', 'phi', 'internal friction angle'],
    symbols: ['φ'],
  }),
  numberColumn('cohesion', FIELD_LABELS.cohesion, 'stress', RANGES.cohesion, { symbols: ['c', 'cu'] }),
];

/** What piles read of a material. */
export const PILE_SOIL_COLUMNS: Column[] = [
  numberColumn('nValue', FIELD_LABELS.nValue, 'count', RANGES.nValue, {
    aliases: ['平均N値', '設計N値', 'SPT N'],
    symbols: ['N'],
  }),
  numberColumn('skinFriction', FIELD_LABELS.skinFriction, 'stress', RANGES.skinFriction, {
    aliases: ['周面摩擦力'],
    symbols: ['fs'],
  }),
];
