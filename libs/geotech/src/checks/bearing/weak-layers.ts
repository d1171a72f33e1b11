import type { FootingLoads } from '../../foundation/footing-loads';
import type { Site } from '../../foundation/site';
import { bearingSite, bears } from '../../foundation/wall-footing';
import { DEPTH_TOLERANCE, type Stratum } from '../../ground/ground-column';
import { stratumLabel } from '../../ground/notices';
import { attempt } from '../../input/field-error';
import { loadCaseLabel } from '../../loads/fields';
import { trimmed } from '../../math/decimal';
import { printComparison } from '../../steps/print';
import { type Notice, noticeAt } from '../../text/notice';
import { spreadTo, trySpread } from './spread';

/** A plain footing has no spread angle of its own. */
export const FOOTING_SPREAD_ANGLE = 30;

function isSameSoil(stratum: Stratum, above: Stratum | undefined): boolean {
  const keys = ['frictionAngle', 'cohesion', 'unitWeight', 'saturatedUnitWeight'] as const;
  return keys.every((key) => stratum.material[key] === above?.material[key]);
}

function checkLayer(site: Site, loads: FootingLoads[], thickness: number, stratum: Stratum): Notice[] {
  const angle = site.input.replacement?.spreadAngle ?? FOOTING_SPREAD_ANGLE;
  const depth = trimmed(stratum.top, 2);
  for (const load of loads) {
    const wetted = bearingSite(site, load);
    const spread = spreadTo(wetted, thickness, stratum.top, angle);
    const { result: check } = attempt(() => trySpread(wetted, load, spread));
    if (!check) {
      return [
        noticeAt(
          stratumLabel(stratum),
          'layer-unchecked',
          `必要な土質定数がそろっていないため、上面(深さ ${depth} m)の支持力は照査していない。`,
          `its top, ${depth} m down, was not checked for lack of usable soil values.`,
        ),
      ];
    }
    if (check.ok !== false || check.pressure === null) continue;
    const { demand, capacity } = printComparison(check.pressure, check.allowable);
    const name = loadCaseLabel(load.loadCase);
    return [
      noticeAt(
        stratumLabel(stratum),
        'weak-layer',
        `荷重を ${spread.angle}° で分散させると、上面(深さ ${depth} m)で支持力が不足する(${name.ja}: σz = ${demand} > qa = ${capacity} kN/m²)。`,
        `its top, ${depth} m down, fails under the load spread at ${spread.angle}° (${name.en}: σz = ${demand} > qa = ${capacity} kN/m²).`,
      ),
    ];
  }
  return [];
}

/** Checks the top of each layer below the last level checked, under the load spread down to it. */
export function deeperLayerNotices(site: Site, loads: FootingLoads[], thickness: number): Notice[] {
  // The check of deeper layers says the same as a verdict.
  if (site.input.checks?.['deeperLayers']) return [];
  const { strata } = site.column;
  const loaded = loads.filter((load) => load.vertical !== null && bears(load));
  return strata
    .filter(({ top }) => top > site.embedment + thickness + DEPTH_TOLERANCE)
    .filter((stratum) => !isSameSoil(stratum, strata[stratum.index - 1]))
    .flatMap((stratum) => checkLayer(site, loaded, thickness, stratum));
}
