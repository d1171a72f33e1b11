import { bearingSite } from '../../foundation/wall-footing';
import type { ValuesOf } from '../../input/fields';
import { LIMITS } from '../../input/limits';
import { spreadTo } from '../bearing/spread';
import { FOOTING_SPREAD_ANGLE } from '../bearing/weak-layers';
import { type CheckOutcome, severity } from '../check';
import { judged, type OptionalCheck, refuseWork, type Stand } from '../optional-check';
import { DEEPER, DEEPER_LAYER_FIELDS } from './fields';
import { layersBelow, screenLayerTops, showLayerTop, tryLayerTop } from './layer-top';

/** One layer's top; `ok`, `acting` and `allowable` are null where it lacks values and the load hardly reaches it. */
export interface LayerTop extends Pick<CheckOutcome, 'ok' | 'acting' | 'allowable' | 'ratio'> {
  /** Position in `ground.layers`. */
  layer: number;
  name: string;
  depth: number;
}

/** The figures of the layer with the highest ratio. */
export interface DeeperLayersOutcome extends CheckOutcome {
  layer: number;
  depth: number;
  layers: LayerTop[];
}

function run(given: Stand, options: ValuesOf<typeof DEEPER_LAYER_FIELDS>): DeeperLayersOutcome | null {
  const stand = { ...given, site: bearingSite(given.site, given.loads) };
  const { site, thickness, sheet } = stand;
  const angle = (thickness > 0 ? site.input.replacement : options)?.spreadAngle ?? FOOTING_SPREAD_ANGLE;
  const layers = layersBelow(site, thickness).map((stratum): LayerTop => {
    const { ok = null, pressure: acting = null, allowable = null } = tryLayerTop(stand, stratum, angle) ?? {};
    return {
      layer: stratum.index,
      name: stratum.material.name ?? '',
      depth: stratum.top,
      ok,
      acting,
      allowable,
      ratio: acting !== null && allowable !== null && allowable > 0 ? acting / allowable : null,
    };
  });
  const checked = layers.filter((top): top is LayerTop & { acting: number } => top.acting !== null);
  if (checked.length === 0) return null;
  const { layer, depth, acting, allowable } = checked.reduce((worst, next) =>
    severity(next) > severity(worst) ? next : worst,
  );
  if (sheet.recording) showLayerTop(stand, spreadTo(site, thickness, depth, angle));
  return { ...judged(sheet, acting, allowable), layer, depth, layers };
}

export const deeperLayersCheck = {
  name: 'deeperLayers',
  label: { ja: '下部層', en: 'Deeper layers' },
  title: { ja: '下部層の支持力照査', en: 'Check of the deeper layers' },
  symbols: { acting: 'Δσz', allowable: 'qan', unit: 'kN/m²' },
  headlines: [DEEPER.netUltimate.id, DEEPER.netAllowable.id],
  fields: DEEPER_LAYER_FIELDS,
  quantities: DEEPER,
  crossCheck: ({ ground, loadCases }, _options, trials, findings) =>
    refuseWork(
      findings,
      'checks.deeperLayers',
      ground.layers.length * loadCases.length * trials,
      LIMITS.layerTrials,
    ),
  run,
  screen: (site, loads) => screenLayerTops(bearingSite(site, loads), loads),
} as const satisfies OptionalCheck<typeof DEEPER_LAYER_FIELDS, DeeperLayersOutcome>;
