import { LOAD_WORDS, type TypedCheck } from '../../loads/fields';
import type { Factors } from '../../methods/bearing-formula';
import type { Step } from '../../steps/step';
import type { Bilingual } from '../../text/text';
import { type CheckRecord, outcomeOf } from '../check';
import type { Verdict } from '../verdict';
import { BEARING } from './quantities';

/** The three terms of the ultimate capacity, kN/m². */
export interface Terms {
  cohesion: number;
  overburden: number;
  selfWeight: number;
}

export interface Check extends Verdict {
  width: number;
  depth: number;
  overburden: number;
  /** tanθ. */
  inclination: number;
  soil: { name: string; frictionAngle: number; cohesion: number };
  factors: Factors;
  /** The factors times their size or inclination corrections. */
  correctedFactors: Factors;
  terms: Terms;
  typedIn: boolean;
  /** No cohesion and θ ≥ φ: the capacity is 0. */
  slides: boolean;
  steps: Step[];
}

/** The released slots of a load case's result. */
export type BearingSlots = Record<TypedCheck, Check | null>;

function bearingCheck(
  name: TypedCheck,
  title: Bilingual,
  acting: string,
): CheckRecord<TypedCheck, BearingSlots, { bearing: Check }> {
  return {
    name,
    path: name,
    label: LOAD_WORDS.labels[name],
    title,
    symbols: { acting, allowable: 'qa', unit: 'kN/m²' },
    headlines: [BEARING.ultimate.id, BEARING.allowable.id],
    read: ({ [name]: check }) => check && Object.assign(outcomeOf(check), { bearing: check }),
  };
}

export const UNTREATED = bearingCheck(
  'untreated',
  { ja: '現地盤の支持力照査', en: 'Check of the untreated ground' },
  'p',
);
export const TOP = bearingCheck(
  'top',
  { ja: '置換え上面の支持力照査', en: 'Check at the top of the fill' },
  'p',
);
export const BASE = bearingCheck(
  'base',
  { ja: '置換え底面の支持力照査', en: 'Check at the base of the fill' },
  'σz',
);
