import type { Bilingual } from '@shijiryoku/geotech';
import { localize } from '../../../core/i18n';

export const RUN = localize({
  title: { ja: '擁壁の一括設計', en: 'Size a run of walls' },
  editorsOnly: {
    ja: '検討箇所を作成できるのは設計者とオーナーです。',
    en: 'Only designers and owners can create stations.',
  },
  noProfile: { ja: '先に地盤モデルを作成してください。', en: 'Create a soil profile first.' },
  rows: { ja: '測点と高さ', en: 'Chainages and levels' },
  rowsHint: {
    ja: 'Excel から「測点・天端高・底面高」または「測点・擁壁高」を貼り付けます。続けて前面地盤高と地盤モデル名も指定できます。見出しは省略できます。',
    en: 'Paste chainage, crest level and base level, or chainage and height. The ground level in front and a soil profile may follow. Headings are optional.',
  },
  readAs: { ja: '読み取った列', en: 'Read as' },
  notRead: (heading: string) => ({ ja: `読み込まない列: ${heading}`, en: `Not read: ${heading}` }),
  wall: { ja: '擁壁', en: 'Wall' },
  joins: {
    ja: '同じ区間名の検討箇所があります。展開図と数量では一つの区間になります。',
    en: 'Stations of this run exist already. The new ones join them in the elevation and the quantities.',
  },
  source: { ja: '設計条件', en: 'Conditions' },
  ownConditions: { ja: 'ここで入力する', en: 'As entered here' },
  type: { ja: '形式', en: 'Type' },
  profile: { ja: '地盤モデル', en: 'Soil profile' },
  profileOf: (chainage: string) => ({ ja: `${chainage} の地盤モデル`, en: `Soil profile of ${chainage}` }),
  shareWithin: { ja: '断面をそろえる高さの差', en: 'Share a section within' },
  shareHint: {
    ja: '高さの差がこの範囲の隣り合う測点は、同じ断面寸法にします。空欄では測点ごとに決めます。',
    en: 'Neighbours whose heights differ by no more than this get the same dimensions. Empty sizes each alone.',
  },
  backfill: { ja: '裏込め土と荷重', en: 'Backfill and loads' },
  terrain: { ja: '背面の地形', en: 'Terrain' },
  traffic: { ja: '交通荷重', en: 'Traffic' },
  earthquake: { ja: '地震時を照査する', en: 'Earthquake' },
  level: { ja: '地震動', en: 'Level' },
  guardrail: { ja: '防護柵の衝突を照査する', en: 'Guardrail' },
  water: { ja: '水位を考慮する(底面からの高さ)', en: 'Water (above the base)' },
  replacement: { ja: '置換え・改良', en: 'Replacement' },
  replaces: { ja: '必要な測点では置き換える', en: 'Replace the ground where needed' },
  bounds: { ja: '探索範囲と部材厚', en: 'Bounds and members' },
  from: { ja: '下限', en: 'From' },
  to: { ja: '上限', en: 'To' },
  step: { ja: 'ピッチ', en: 'Step' },
  boundsHint: {
    ja: '空欄の寸法は、高さに応じた標準の範囲で探します。天端幅は範囲を入力したときだけ変えます。',
    en: 'An empty row takes the usual bounds for the height. The crest varies only where it has bounds.',
  },
  ownMembers: { ja: '部材厚と根入れを指定する', en: 'Give the members and the embedment' },
  membersHint: {
    ja: '指定しないときは、高さに応じた標準の値です。部材の応力度は照査しません。',
    en: 'Otherwise they are the usual ones for the height. The members are not checked.',
  },
  byCost: {
    ja: '業務の単価で、工事費が最小の断面を選びます。',
    en: "Sections are chosen for least cost, by the project's unit prices.",
  },
  byConcrete: {
    ja: 'コンクリートの単価がないため、コンクリート量が最小の断面を選びます。置換え・改良は厚くなりがちです。',
    en: 'Concrete has no unit price, so sections are chosen for least concrete, which favours a thick replacement.',
  },
  setPrices: { ja: '単価と測点間隔の設定', en: 'Unit prices and chainage pitch' },
  empty: {
    ja: '測点を貼り付けると、ここに断面と展開図が表示されます。',
    en: 'Paste the chainages, and their sections and elevation appear here.',
  },
  sizing: (percent: number) => ({ ja: `断面を探しています… ${percent}%`, en: `Sizing… ${percent}%` }),
  stop: { ja: '中止', en: 'Stop' },
  stopped: { ja: '中止しました。何も作成していません。', en: 'Stopped. Nothing has been created.' },
  again: { ja: '計算し直す', en: 'Size again' },
  outcome: (count: number, sections: number) => ({
    ja: `${count} 測点、断面 ${sections} 種類`,
    en: `Chainages: ${count}. Sections: ${sections}.`,
  }),
  faulty: (count: number) => ({
    ja: `${count} 行に誤りがあります。直すと作成できます。`,
    en: `Rows to mend before anything is created: ${count}.`,
  }),
  failing: (count: number) => ({
    ja: `${count} 測点は満足する断面がありません。最も近い断面で NG として作成します。`,
    en: `Chainages at which nothing passes: ${count}. They are created as NG, with the closest section.`,
  }),
  create: (count: number) =>
    count > 1
      ? { ja: `${count} 件の検討箇所を作成`, en: `Create ${count} stations` }
      : { ja: '検討箇所を作成', en: 'Create' },
  creating: { ja: '作成しています…', en: 'Creating…' },
  created: (count: number) => ({
    ja: `${count} 件の検討箇所を作成しました。`,
    en: `Stations created: ${count}.`,
  }),
  onward: { ja: 'これより下の行も同じ地盤モデルにする', en: 'Use this profile for the rows below too' },
  thickest: { ja: '厚さの上限', en: 'Greatest thickness' },
  scope: {
    ja: '判定は、部材の強度、全体の安定(円弧すべり)、液状化を含みません。',
    en: 'The verdicts do not cover the members, overall stability or liquefaction.',
  },
  line: { ja: '行', en: 'Line' },
  group: { ja: '断面', en: 'Section' },
  governing: { ja: '判定を決めた照査', en: 'Governing check' },
  showRuns: { ja: '展開図・数量', en: 'Elevation and quantities' },
  totals: { ja: '延長', en: 'Length' },
  noRun: {
    ja: '展開図と数量には、同じ区間名で測点のある擁壁が 2 箇所以上必要です。',
    en: 'An elevation and quantities need two or more walls with chainages and the same run name.',
  },
});

/** Kept in both languages: names follow the project's language, and messages go beside the engine's. */
export const RUN_NAMES = {
  run: (number: number): Bilingual => ({ ja: `擁壁${number}`, en: `Wall ${number}` }),
  like: (name: string): Bilingual => ({ ja: `${name} と同じ`, en: `As in ${name}` }),
  type: (type: string): Bilingual => ({ ja: `${type}擁壁`, en: `${type} wall` }),
  badShare: { ja: '0 以上の数値を入力してください。', en: 'Enter a number, 0 or more.' },
  unknownProfile: (name: string): Bilingual => ({
    ja: `地盤モデル「${name}」がないか、同名のものが複数あります。この行で選んでください。`,
    en: `There is no soil profile "${name}", or more than one. Choose one in this row.`,
  }),
};
