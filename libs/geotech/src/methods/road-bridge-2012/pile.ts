import { DEPTH_TOLERANCE } from '../../ground/ground-column';
import { stratumLabel } from '../../ground/notices';
import { SOIL } from '../../ground/quantities';
import { columnWeight } from '../../ground/soil-values';
import type { Fields } from '../../input/fields';
import { trimmed } from '../../math/decimal';
import { add, div, type Expression, mul, sub } from '../../steps/expression';
import type { Worksheet } from '../../steps/worksheet';
import { type Notice, notice, noticeAt } from '../../text/notice';
import type { Bilingual } from '../../text/text';
import {
  type AllowableFrom,
  enteredShaft,
  type PileFigures,
  type PileFormula,
  type PileGeometry,
  type PileResistance,
  type PileSite,
} from '../pile-formula';
import { PILE } from '../quantities';
import { ROAD_BRIDGE } from './quantities';

const FIELDS = {
  tipResistance: {
    type: 'number',
    label: { ja: '杭先端の極限支持力度', en: 'Tip resistance' },
    hint: {
      ja: '施工法と先端地盤に応じて、道示の表から入力します。',
      en: "Take it from the standard's tables, by installation and bearing layer.",
    },
    symbol: 'qd',
    range: { min: 0, max: 50000, unit: 'kN/m²' },
    required: true,
    prominent: true,
  },
  weight: {
    type: 'number',
    label: { ja: '杭の有効重量', en: 'Effective weight' },
    hint: {
      ja: '杭と杭内部の土の重量から、浮力を引いた値です。',
      en: 'The pile and any soil inside it, less buoyancy.',
    },
    symbol: 'W',
    range: { min: 0, max: 1e6, unit: 'kN' },
    required: true,
    prominent: true,
  },
} as const satisfies Fields;

type RoadBridgePile = PileSite<object, typeof FIELDS>;

/** A bearing layer thinner than this many diameters under the tip may not give the entered qd. */
const LEAST_BEARING_DIAMETERS = 3;

/** Ru = qd·A + U·Σh·f, with qd and each f as entered. */
function resistance(site: RoadBridgePile, sheet: Worksheet, pile: PileGeometry): PileResistance {
  const { column } = site;
  const depth = pile.length.value;
  const subject = column.stratumAt(depth).material.name;
  const tipPressure = sheet.given(PILE.tipPressure, site.pile.tipResistance, { subject });
  return {
    tip: sheet.derive(PILE.tipCapacity, mul(tipPressure, pile.tipArea)),
    shaft: enteredShaft(site, sheet, pile),
    overburden: null,
    factors: null,
    tipN: null,
  };
}

/** Ra = (Ru − Ws)/Fs + Ws − W, where Ws is the effective weight of the soil that the pile replaces. */
function allowable(
  site: RoadBridgePile,
  sheet: Worksheet,
  { tipArea, ultimate, safetyFactor }: AllowableFrom,
): Expression {
  const overburden = sheet.derive(
    SOIL.overburden,
    columnWeight(sheet, site, site.column.slices(0, site.pile.length)),
  );
  const soil = sheet.derive(ROAD_BRIDGE.replacedSoilWeight, mul(tipArea, overburden));
  const weight = sheet.given(ROAD_BRIDGE.pileWeight, site.pile.weight);
  return sub(add(div(sub(ultimate, soil), safetyFactor), soil), weight);
}

function notices({ column, pile }: RoadBridgePile, { tip, shaft }: PileFigures): Notice[] {
  const found: Notice[] = [];
  const stratum = column.stratumAt(pile.length);
  const below = stratum.bottom - pile.length;
  if (below < LEAST_BEARING_DIAMETERS * pile.diameter - DEPTH_TOLERANCE) {
    found.push(
      noticeAt(
        stratumLabel(stratum),
        'thin-bearing-layer',
        `杭先端の下に ${trimmed(below, 2, 2)} m しかなく、杭径の 3 倍に満たない。採用した qd がその下の地盤でも成り立つか確認すること。`,
        `only ${trimmed(below, 2, 2)} m of it lies under the tip, less than three diameters. Check that the entered qd holds for the ground below.`,
      ),
    );
  }
  if (stratum.material.soil === 'clay' && shaft > tip) {
    found.push(
      notice(
        'friction-pile',
        '先端が粘性土にあり、支持力の大半が周面摩擦力である。摩擦杭であれば、安全率は常時 4、地震時 3 とすること。',
        'The tip is in clay, and the shaft carries most of the load. For a friction pile, enter a safety factor of 4, or 3 short-term.',
      ),
    );
  }
  return found;
}

const SAFETY: Bilingual = {
  ja: '安全率の標準値(常時 3、地震時・短期 2)は支持杭の値です。摩擦杭では 4 と 3 を入力します。',
  en: 'The usual safety factors, 3 long-term and 2 short-term, are those of an end-bearing pile. A friction pile takes 4 and 3.',
};

export const ROAD_BRIDGE_PILE = {
  options: {},
  fields: FIELDS,
  help: SAFETY,
  isUnrounded: true,
  isForOneSize: true,
  resistance,
  allowable,
  notices,
  statements: () => [
    [
      { ja: 'qd と周面摩擦力度', en: 'qd and skin friction' },
      { ja: '設計者の入力値', en: 'As entered by the designer' },
    ],
  ],
} as const satisfies PileFormula<object, typeof FIELDS>;
