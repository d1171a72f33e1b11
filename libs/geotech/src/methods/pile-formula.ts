import type { GroundContext } from '../ground/context';
import type { GroundColumn, Stratum } from '../ground/ground-column';
import { height, readValue } from '../ground/soil-values';
import type { Fields, Resolved, ValuesOf } from '../input/fields';
import { type Expression, mul, PI, type Variable } from '../steps/expression';
import { inputValue, type Worksheet } from '../steps/worksheet';
import type { Notice } from '../text/notice';
import type { Factors } from './bearing-formula';
import type { Formula } from './formula';
import { PILE } from './quantities';

export interface ShaftLayer {
  /** Position in `ground.layers`. */
  layer: number;
  name: string;
  top: number;
  bottom: number;
  /** kN. */
  friction: number;
}

export interface PileFigures {
  width: number;
  depth: number;
  /** Terzaghi only, like `factors`. */
  overburden: number | null;
  factors: Factors | null;
  /** Meyerhof only. */
  tipN: number | null;
  tip: number;
  shaft: number;
  layers: ShaftLayer[];
}

/** A pile in its ground. */
export interface PileSite<Options = object, Own = object> extends GroundContext {
  settings: GroundContext['settings'] & Resolved<Options>;
  pile: { diameter: number; length: number } & ValuesOf<Own>;
}

export interface PileGeometry {
  diameter: Variable;
  length: Variable;
  tipArea: Variable;
}

export interface ShaftPart {
  layer: ShaftLayer;
  friction: Variable;
}

/** What a pile method works out; the sum and the verdict are the same for all. */
export interface PileResistance extends Pick<PileFigures, 'overburden' | 'factors' | 'tipN'> {
  tip: Variable;
  shaft: ShaftPart[];
}

/** A computed pile, and the means to ask what it would carry under other options. */
export interface CheckedPile {
  column: GroundColumn;
  figures: PileFigures;
  ultimateWith: (options: object) => number | undefined;
}

export type AllowableFrom = Record<'tipArea' | 'ultimate' | 'safetyFactor', Variable>;

export interface PileFormula<Options = object, Own = object> extends Formula<Options> {
  fields: Fields;
  /** How many diameters below the tip it reads the ground. */
  lookAhead?: number;
  /** Its entered values hold for one diameter and length, so no other size can be tried with them. */
  isForOneSize?: boolean;
  resistance(site: PileSite<Options, Own>, sheet: Worksheet, pile: PileGeometry): PileResistance;
  /** Where it is not the ultimate capacity over the safety factor. */
  allowable?(site: PileSite<Options, Own>, sheet: Worksheet, from: AllowableFrom): Expression;
  /** The ultimate capacity without the help that layers above the tip give to it. */
  onTipLayerAlone?(pile: CheckedPile): number | undefined;
  notices?(site: PileSite<Options, Own>, figures: PileFigures): Notice[];
}

export function shaftPart(sheet: Worksheet, stratum: Stratum, expression: Expression): ShaftPart {
  const { index, top, bottom, material } = stratum;
  const name = material.name ?? '';
  const friction = sheet.derive(PILE.layerFriction, expression, { index: index + 1, subject: name });
  return { friction, layer: { layer: index, name, top, bottom, friction: friction.value } };
}

/** Σfs·h·π·B, with each layer's entered skin friction. */
export function enteredShaft(
  site: PileSite,
  sheet: Worksheet,
  { diameter, length }: PileGeometry,
): ShaftPart[] {
  return site.column.cut(0, length.value).map((stratum) => {
    const skinFriction = inputValue('f_s', readValue(site, stratum, 'skinFriction'), 1);
    return shaftPart(sheet, stratum, mul(skinFriction, height(sheet, stratum), PI, diameter));
  });
}
