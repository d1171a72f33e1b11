import { fieldError, InputError } from '../input/field-error';
import { roundTo, trimmed } from '../math/decimal';
import type { Ground, Layer, Material } from './fields';

/** Depths closer than this, in metres, are the same level. */
export const DEPTH_TOLERANCE = 1e-7;

/** A material and where it stands in the input, for errors. */
export interface Source {
  material: Material;
  path: string;
}

export interface Stratum extends Source {
  material: Layer;
  index: number;
  top: number;
  bottom: number;
}

/** A piece of one material that lies wholly above or wholly below the water table. */
export interface Slice<S extends Source = Source> {
  source: S;
  top: number;
  bottom: number;
  submerged: boolean;
}

export function stack(layers: Layer[]): Stratum[] {
  let bottom = 0;
  return layers.map((material, index) => {
    const top = bottom;
    bottom = roundTo(top + material.thickness, 9);
    return { material, path: `ground.layers.${index}`, index, top, bottom };
  });
}

/** The layers by depth, with the rules for boundaries and the water table. */
export class GroundColumn {
  readonly strata: Stratum[];
  readonly bottom: number;
  readonly waterDepth: number | null;

  constructor(ground: Ground) {
    this.strata = stack(ground.layers);
    this.bottom = this.strata.at(-1)?.bottom ?? 0;
    this.waterDepth = ground.waterDepth;
  }

  /** Whether there is soil under `depth`. */
  reaches(depth: number): boolean {
    return depth < this.bottom - DEPTH_TOLERANCE;
  }

  /** A level on a boundary stands on the layer below. */
  stratumAt(depth: number): Stratum {
    const stratum = this.strata.find(({ bottom }) => depth < bottom - DEPTH_TOLERANCE);
    if (!stratum) throw this.tooShallow(depth);
    return stratum;
  }

  /** The depth of the nearest boundary above `depth`, or of the surface. */
  boundaryAbove(depth: number): number {
    let boundary = 0;
    for (const { top } of this.strata) if (top < depth) boundary = top;
    return boundary;
  }

  tooShallow(depth: number): InputError {
    const [needed, bottom] = [trimmed(depth, 2), trimmed(this.bottom, 2)];
    return new InputError([
      fieldError('ground.layers', 'profile-too-shallow', {
        ja: `深さ ${needed} m の地盤が必要ですが、地層は ${bottom} m で終わっています。${needed} m より深くまで地層を入力してください。`,
        en: `The calculation reads the ground at ${needed} m, but the layers end at ${bottom} m. Extend them below ${needed} m.`,
      }),
    ]);
  }

  /** A level on the water table is submerged. */
  isSubmerged(depth: number): boolean {
    return this.waterDepth !== null && depth >= this.waterDepth - DEPTH_TOLERANCE;
  }

  /** One material from `top` to `bottom`, split at the water table. */
  slicesOf<S extends Source>(source: S, top: number, bottom: number): Slice<S>[] {
    if (bottom - top <= DEPTH_TOLERANCE) return [];
    const water = this.waterDepth;
    if (water === null || this.isSubmerged(top) || water >= bottom - DEPTH_TOLERANCE) {
      return [{ source, top, bottom, submerged: this.isSubmerged(top) }];
    }
    return [
      { source, top, bottom: water, submerged: false },
      { source, top: water, bottom, submerged: true },
    ];
  }

  /** The original ground from `top` to `bottom`, split at boundaries and at the water table. */
  slices(top: number, bottom: number): Slice<Stratum>[] {
    const slices: Slice<Stratum>[] = [];
    for (const stratum of this.strata) {
      if (stratum.top >= bottom) break;
      if (stratum.bottom <= top) continue;
      const parts = this.slicesOf(stratum, Math.max(top, stratum.top), Math.min(bottom, stratum.bottom));
      for (const part of parts) slices.push(part);
    }
    return slices;
  }

  /** The layers from `top` to `bottom`, each cut to that range. */
  cut(top: number, bottom: number): Stratum[] {
    const strata: Stratum[] = [];
    for (const { material, path, index, top: upper, bottom: lower } of this.strata) {
      const stratum = { material, path, index, top: Math.max(top, upper), bottom: Math.min(bottom, lower) };
      if (stratum.bottom - stratum.top > DEPTH_TOLERANCE) strata.push(stratum);
    }
    return strata;
  }
}
