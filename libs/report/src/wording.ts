import { type Bilingual, type CalculationInput, inFillTerms, type Language } from '@shijiryoku/geotech';

/** How our own texts are put for one calculation: in a language, and in the terms of its kind of fill. */
export interface Wording {
  language: Language;
  say: (text: Bilingual) => string;
}

export function wordingOf(language: Language, input?: CalculationInput): Wording {
  return { language, say: (text) => (input ? inFillTerms(input, text) : text)[language] };
}
