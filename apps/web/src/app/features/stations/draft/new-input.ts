import {
  type Bilingual,
  KIND_RECORDS,
  kindOf,
  type Language,
  type Material,
  type ProfileInput,
  type StationInput,
  usualChecks,
} from '@shijiryoku/geotech';

export type MaterialPreset = Material & { label: Bilingual };

/** Common starting values, which the designer confirms against the job's own tests. The first is the usual one. */
export const FILL_PRESETS: [MaterialPreset, ...MaterialPreset[]] = [
  { label: { ja: '砕石', en: 'Crushed stone' }, unitWeight: 20, frictionAngle: 40, cohesion: 0 },
  { label: { ja: '礫質土', en: 'Gravelly soil' }, unitWeight: 20, frictionAngle: 35, cohesion: 0 },
  { label: { ja: '砂質土', en: 'Sandy soil' }, soil: 'sand', unitWeight: 19, frictionAngle: 30, cohesion: 0 },
];

export function fillFrom(
  { label, ...values }: MaterialPreset,
  language: Language,
): Material & { name: string } {
  return { name: label[language], ...values };
}

/** The fill's φ is present and empty: left out, it would mean solidified ground. */
export const NEW_REPLACEMENT: StationInput['replacement'] = {
  frictionAngle: '',
  spreadAngle: 30,
  search: { from: 0.5, step: 0.1, to: 10 },
};

export const NEW_INPUT: StationInput = {
  kind: 'replacement',
  method: KIND_RECORDS.replacement.usualMethod,
  footing: { shape: 'strip' },
  loadCases: [{ type: 'normal' }],
  replacement: NEW_REPLACEMENT,
};

/** Those of `parts` that the draft's kind of foundation has. */
export function partsFor(draft: StationInput, parts: StationInput): StationInput {
  return Object.fromEntries(Object.entries(parts).filter(([part]) => kindOf(draft).parts.includes(part)));
}

/** A station that began without a profile gains, with its first one, the checks that this profile calls for. */
export function withFirstProfile(
  input: StationInput,
  defaults: StationInput,
  profile?: ProfileInput,
): StationInput {
  const gained = Object.entries(usualChecks(profile, defaults.checks)).filter(
    ([key]) => !(key in usualChecks()),
  );
  if (!input.checks || gained.length === 0) return input;
  return { ...input, checks: { ...Object.fromEntries(gained), ...input.checks } };
}

/** A project's defaults over the blank form. Its fill is taken whole, so that it can be solidified ground. */
export function startingInput(defaults: StationInput, profile?: ProfileInput): StationInput {
  const { replacement } = defaults;
  const hasMaterial = replacement?.unitWeight !== undefined;
  const { frictionAngle, ...geometry } = NEW_REPLACEMENT ?? {};
  return {
    ...NEW_INPUT,
    ...defaults,
    checks: usualChecks(profile, defaults.checks),
    replacement: { ...(hasMaterial ? geometry : NEW_REPLACEMENT), ...replacement },
  };
}
