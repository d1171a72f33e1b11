import type { Bilingual, Language, ProfileInput, StationInput } from '@shijiryoku/geotech';

export interface SampleStation {
  name: string;
  structureType: string;
  chainage?: string;
  height?: number;
  includeComparison?: boolean;
  input: StationInput;
}

/** A soil profile with the stations on it. */
export interface SampleGroup {
  name: string;
  input: ProfileInput;
  stations: SampleStation[];
}

export type Translate = (ja: string, en: string) => string;

export function translator(language: Language): Translate {
  return (ja, en) => (({ ja, en }) satisfies Bilingual)[language];
}

type LoadCase = NonNullable<StationInput['loadCases']>[number];

export function normalLoad(t: Translate, loads: LoadCase): LoadCase[] {
  return [{ name: t('常時', 'Normal'), type: 'normal', safetyFactor: 3, ...loads }];
}
