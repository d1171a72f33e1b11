import type { FilledSite } from '../../foundation/site';
import { attempt } from '../../input/field-error';
import { termOf } from '../../loads/fields';
import { passes } from '../../steps/print';
import type { LoadedFooting } from '../optional-check';
import { fillLoadOf, type Surcharge, surchargeOf } from './added-stress';
import type { SettlementOptions } from './fields';
import { type Sublayer, sublayersOf, totalSettlement } from './sublayers';

/** A fill's added weight is rounded outward to this many kN/m², so that many steps share one bound. */
const WEIGHT_STEP = 4;

/** So wide that its pressure does not spread, m. */
const ENDLESS = 1e12;

/** Written out, since the web app's build turns a spread into a much slower helper. */
function withFill(
  { stress, isRound, footing, adjacent }: Surcharge<number>,
  fill: Surcharge<number>['fill'],
): Surcharge<number> {
  return { stress, isRound, footing, fill, adjacent };
}

/**
 * Whether the settlement passes, at each step of one search. In the layers that the fill does not cut, its stress lies
 * between nothing and its whole added weight. Those two bounds decide most steps, and only the cut layer is worked out anew.
 */
export function screenSettlement(
  site: FilledSite,
  loads: LoadedFooting,
  options: SettlementOptions,
): (thickness: number) => boolean {
  const { limit } = options;
  if (limit === undefined || termOf(loads.loadCase.type) === 'short') return () => true;
  const settle = sublayersOf(site, options);
  let unfilled: Surcharge<number> | undefined;
  const bounds = new Map<number, Sublayer[] | undefined>();

  return (thickness) => {
    unfilled ??= surchargeOf(site.figures, { site, loads, thickness: 0 }, options);
    const surcharge = withFill(unfilled, fillLoadOf(site.figures, site, unfilled.footing, thickness));
    const cut = site.column.stratumAt(site.embedment + thickness).index;
    const inCutLayer = totalSettlement(settle(surcharge, cut));
    // NaN where the bound cannot be computed, which then decides nothing.
    const boundAt = (pressure: number): number => {
      if (!bounds.has(pressure)) {
        const fill = { pressure, width: ENDLESS, length: null, depth: 0 };
        bounds.set(pressure, attempt(() => settle(withFill(surcharge, fill))).result);
      }
      return (
        bounds
          .get(pressure)
          ?.reduce((sum, { layer, settlement }) => (layer > cut ? sum + settlement : sum), inCutLayer) ?? NaN
      );
    };
    const steps = (surcharge.fill?.pressure ?? 0) / WEIGHT_STEP;
    const most = boundAt(Math.max(0, Math.ceil(steps)) * WEIGHT_STEP);
    if (most < limit) return true;
    if (most > limit && boundAt(Math.min(0, Math.floor(steps)) * WEIGHT_STEP) > limit) return false;
    return passes(totalSettlement(settle(surcharge)), limit);
  };
}
