import { FIELD_LABELS, RANGES } from '@shijiryoku/geotech';
import { type Column, numberColumn, textColumn } from '../tables/column';
import { headerMatcher, type TableKind } from '../tables/match-header';
import { MATERIAL_COLUMNS, PILE_SOIL_COLUMNS, SOIL_COLUMN } from './material-columns';

export const NO_WATER = 'none';

export const LAYER_COLUMNS: Column[] = [
  textColumn(
    'name',
    { ja: '地層名', en: 'Layer name' },
    { aliases: ['名称', '層名', '地層', '土層', '土層名', '土質名', 'layer', 'stratum'] },
  ),
  SOIL_COLUMN,
  numberColumn('thickness', { ja: '層厚', en: 'Thickness' }, 'length', RANGES.layerThickness, {
    aliases: ['厚さ', '層の厚さ', 'layer thickness'],
    symbols: ['h', 't'],
  }),
  ...MATERIAL_COLUMNS,
  ...PILE_SOIL_COLUMNS,
];

/** Values of the whole profile, which stand on any one row. */
export const PROFILE_COLUMNS: Column[] = [
  {
    ...numberColumn('waterDepth', FIELD_LABELS.waterDepth, 'length', RANGES.waterDepth, {
      aliases: ['地下水位の深さ', 'water table', 'groundwater'],
      keptIfEmpty: true,
    }),
    choices: [{ value: NO_WATER, label: { ja: 'なし', en: 'None' }, aliases: ['無し', '無'] }],
  },
  numberColumn('groundElevation', FIELD_LABELS.groundElevation, 'elevation', RANGES.elevation, {
    aliases: ['孔口標高'],
    keptIfEmpty: true,
  }),
  numberColumn('buoyancy', FIELD_LABELS.buoyancy, 'unitWeight', RANGES.buoyancy, { keptIfEmpty: true }),
];

const TOP_DEPTH = numberColumn(
  'topDepth',
  { ja: '上端深度', en: 'Top depth' },
  'length',
  { ...RANGES.layerThickness, min: 0 },
  { aliases: ['上端深さ', '層上端深度', '上端', '上面深度', 'top'] },
);

const BOTTOM_DEPTH: Column = {
  ...numberColumn('bottomDepth', { ja: '下端深度', en: 'Bottom depth' }, 'length', RANGES.layerThickness, {
    aliases: ['下端深さ', '層下端深度', '下端', '下面深度', 'bottom'],
  }),
  spanStart: TOP_DEPTH,
};

const columns = [
  ...LAYER_COLUMNS,
  textColumn(
    'borehole',
    { ja: 'ボーリング名', en: 'Borehole' },
    {
      aliases: [
        '孔名',
        '孔番',
        '孔番号',
        '孔No',
        'ボーリング',
        'ボーリングNo',
        'ボーリング番号',
        'ボーリング孔',
        '調査地点',
        '地点',
        '地点名',
        '地盤モデル',
        'boring',
        'boring no',
        'borehole no',
        'hole',
        'BH',
        'soil profile',
      ],
    },
  ),
  TOP_DEPTH,
  BOTTOM_DEPTH,
  ...PROFILE_COLUMNS,
];

export const LAYER_TABLE: TableKind = { columns, match: headerMatcher(columns), isGroup: () => false };
