import {
  BACKFILL_PRESETS,
  type Draft,
  type Language,
  proposeLoadCases,
  SECTIONS,
  type SizingRequest,
  type StationInput,
  USUAL_CONDITIONS,
  usualChecks,
  usualWall,
  type WallConditions,
  type WallType,
  withWall,
} from '@shijiryoku/geotech';
import { FILL_PRESETS, fillFrom, startingInput } from '../draft/new-input';

/** What the page's fields hold. `input` has the paths of a station, so that the engine's errors find their fields. */
export interface RunSetup {
  text: string;
  /** Absent until it is typed in; the first free name stands for it. */
  name?: string;
  /** The station whose conditions are taken in place of `type`, `conditions` and `input`. */
  sourceId?: string;
  profileId?: string;
  /** Profiles chosen in the preview, by chainage. */
  profileIds: Record<string, string>;
  type: WallType;
  shareWithin?: number | string;
  conditions: Draft<WallConditions>;
  replaces?: boolean;
  ownMembers?: boolean;
  input: StationInput;
  sizing: Draft<Pick<SizingRequest, 'bounds' | 'maxWidth'>>;
}

/** Any height will do for a template, since each row gives its own. */
const TEMPLATE_HEIGHT = 4;

/** The project's own fill where it has one, else crushed stone. */
export function firstSetup(defaults: StationInput, language: Language): RunSetup {
  const { replacement } = startingInput(defaults);
  const stone = replacement?.unitWeight === undefined ? fillFrom(FILL_PRESETS[0], language) : {};
  const { unitWeight, frictionAngle } = BACKFILL_PRESETS.sandy;
  const { wall, footing } = usualWall('inverted-T', TEMPLATE_HEIGHT);
  return {
    text: '',
    profileIds: {},
    type: 'inverted-T',
    shareWithin: 0.5,
    conditions: USUAL_CONDITIONS,
    replaces: true,
    input: {
      footing,
      wall: {
        section: { stem: wall.section?.stem, slab: wall.section?.slab },
        backfill: { unitWeight, frictionAngle, terrain: { type: 'level' } },
      },
      replacement: { ...replacement, ...stone },
      checks: defaults.checks,
    },
    sizing: {},
  };
}

/** `layers` are those of every profile in use, which decide whether settlement is checked. */
export function templateOf(
  {
    type,
    conditions,
    replaces,
    ownMembers,
    input,
  }: Pick<RunSetup, 'type' | 'conditions' | 'replaces' | 'ownMembers' | 'input'>,
  defaults: StationInput,
  layers: unknown[],
  language: Language,
): StationInput {
  const usual = usualWall(type, TEMPLATE_HEIGHT, language);
  const kind = replaces ? 'replacement' : 'footing';
  const { replacement, pile, ...draft } = withWall({ ...startingInput(defaults), kind }, usual);
  const { stem, slab } = input.wall?.section ?? {};
  return {
    ...draft,
    footing: ownMembers ? { ...draft.footing, embedment: input.footing?.embedment } : draft.footing,
    wall: {
      section: { ...usual.wall.section, ...(ownMembers && { stem, slab }) },
      backfill: input.wall?.backfill,
    },
    // Text that is no number goes into the load cases as it is, and is an error there.
    loadCases: proposeLoadCases(conditions as WallConditions, SECTIONS[type].pressureFace, language),
    ...(replaces && { replacement: input.replacement }),
    checks: usualChecks({ layers }, input.checks),
  };
}

/** Rows of bounds that were emptied again are no bounds, and nor are those of another type. */
export function sizingOf({ bounds = {}, maxWidth }: RunSetup['sizing'], type: WallType): SizingRequest {
  const own: readonly string[] = SECTIONS[type].dimensions;
  const entered = Object.entries(bounds).filter(
    ([name, range]) => own.includes(name) && Object.keys(range).length > 0,
  );
  return { bounds: Object.fromEntries(entered), maxWidth: maxWidth as number | undefined };
}
