import type { Site } from '../../foundation/site';
import { DEPTH_TOLERANCE, type Stratum } from '../../ground/ground-column';
import { overburdenIn } from '../../ground/soil-values';
import { NUMBERS } from '../../steps/figures';
import { addedStress, type Surcharge } from './added-stress';
import { compress, type Compression, compressionOf, mightSettle } from './compression';
import { SETTLEMENT_FIELDS, type SettlementOptions } from './fields';

export interface Sublayer {
  /** Position in `ground.layers`. */
  layer: number;
  method: Compression['method'];
  /** Below the ground surface, m. */
  top: number;
  bottom: number;
  /** p0 and Δp at its middle, kN/m². */
  initialStress: number;
  addedStress: number;
  /** m. */
  settlement: number;
}

export function sublayerCount(thickness: number, options: SettlementOptions): number {
  return Math.ceil(thickness / (options.sublayer ?? SETTLEMENT_FIELDS.sublayer.fallback) - 1e-9);
}

/** Cuts what lies below a base or a fill, and settles each part. It keeps what it has read of each layer. */
export function sublayersOf(
  site: Site,
  options: SettlementOptions,
): (surcharge: Surcharge<number>, lastLayer?: number) => Sublayer[] {
  const { column, embedment } = site;
  const strata = column.strata.filter(({ material }) => mightSettle(material));
  const read = new Map<Stratum, [Compression, (depth: number) => number]>();
  return (surcharge, lastLayer = Infinity) => {
    const sublayers: Sublayer[] = [];
    for (const stratum of strata) {
      if (stratum.index > lastLayer) break;
      const start = Math.max(stratum.top, embedment + (surcharge.fill?.depth ?? 0));
      if (stratum.bottom - start <= DEPTH_TOLERANCE) continue;
      const values = read.get(stratum) ?? [compressionOf(site, stratum), overburdenIn(site, stratum)];
      read.set(stratum, values);
      const [compression, overburdenAt] = values;
      const count = sublayerCount(stratum.bottom - start, options);
      const h = (stratum.bottom - start) / count;
      for (let part = 0; part < count; part++) {
        const top = start + part * h;
        const initialStress = overburdenAt(top + h / 2);
        const added = addedStress(NUMBERS, surcharge, top + h / 2 - embedment);
        const settlement = compress(NUMBERS, compression, h, initialStress, added);
        sublayers.push({
          layer: stratum.index,
          method: compression.method,
          top,
          bottom: top + h,
          initialStress,
          addedStress: added,
          settlement,
        });
      }
    }
    return sublayers;
  };
}

export function totalSettlement(sublayers: Sublayer[]): number {
  return sublayers.reduce((sum, { settlement }) => sum + settlement, 0);
}
