import type { Soil } from '@shijiryoku/geotech';

export type Grain = 'clay' | 'sand' | 'gravel';

export interface SoilClass {
  soil?: Soil;
  /** What it is made of, where one correlation fits: not for rock, peat, waste or interbedded soils. */
  grain?: Grain;
}

const MADE_GROUND = /盛り?土|埋め?土|埋め?戻|埋め?立|表土|耕作?土|客土|舗装|路盤|アスファルト|コンクリート/;
const ROCK = /岩(?![塊片屑砕ず])|チャート|ホルンフェルス|土丹/;
const NO_CORRELATION = /互層|腐植土|泥炭|ピート|有機質土|廃棄物|ガラ|改良|空洞/;
const NOUNS: [Grain, RegExp][] = [
  ['gravel', /(礫|れき|レキ|玉石|転石|砕石|砂利)(質土)?$/],
  ['sand', /(砂|まさ土?|マサ土?|真砂土?|しらす|シラス)(質土)?$/],
  ['clay', /(粘土|粘性土|シルト|ローム)(質土)?$/],
];

/** A Japanese soil name ends with its main part: シルト質砂 is a sand, 砂質シルト a silt. */
function grainOf(name: string): Grain | undefined {
  const grains = name
    .split(/[~〜・、,/]/)
    .map((part) => NOUNS.find(([, noun]) => noun.test(part.replace(/層$/, '')))?.[0]);
  return new Set(grains).size === 1 && !NO_CORRELATION.test(name) ? grains[0] : undefined;
}

export function classifySoil(layerName: string): SoilClass {
  const [name = '', remark = ''] = layerName.normalize('NFKC').replace(/\s/g, '').split(/[()]/);
  if (MADE_GROUND.test(name)) return { soil: 'fill', grain: grainOf(remark) };
  const grain = grainOf(name);
  if (grain) return { soil: MADE_GROUND.test(remark) ? 'fill' : grain, grain };
  if (ROCK.test(name)) return { soil: 'rock' };
  return /腐植土|泥炭|ピート|有機質土/.test(name) ? { soil: 'clay' } : {};
}
