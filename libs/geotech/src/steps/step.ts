import type { Bilingual } from '../text/text';

/** One line of a calculation sheet, complete enough to be shown without the engine. */
export interface Step {
  /** Unique within its list. */
  id: string;
  /** A key of `QUANTITIES`. */
  quantity: string;
  /** TeX, as are `formula` and `substitution`; none of them holds users' text. */
  symbol: string;
  formula?: string;
  substitution?: string;
  value: number;
  display: string;
  unit: string;
  /** Users' text: the layer or material that the value belongs to. */
  subject?: string;
  note?: Bilingual;
  /** Present where `value` is a typed-in factor. */
  typedIn?: { computed: number; display: string };
}

/** Whether steps are kept. `'values'` keeps them without `formula` and `substitution`, which take longest. */
export type WithSteps = boolean | 'values';
