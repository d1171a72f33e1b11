import { contextOf } from '../../calculation/calculate';
import { tryTop, tryUntreated } from '../../checks/bearing/levels';
import { tryBase } from '../../checks/bearing/spread';
import {
  passesOnAnyFill,
  passesOnGround,
  screenThickness,
  withStabilityChecks,
} from '../../checks/run-checks';
import { isSolidified } from '../../foundation/fill-terms';
import type { FootingLoads } from '../../foundation/footing-loads';
import { FILL } from '../../foundation/quantities';
import { type Context, type FilledSite, hasFill, type Site, siteOf, spreadOut } from '../../foundation/site';
import { bears, wallFootingLoads } from '../../foundation/wall-footing';
import { attempt } from '../../input/field-error';
import { searchThicknesses } from '../../input/search-range';
import type { WallSection } from '../../loads/wall/fields/wall-fields';
import { loadOnWall } from '../../loads/wall/loaded-wall';
import { type WeighedWall, weighWall } from '../../loads/wall/weighed-wall';
import { at } from '../../math/at';
import { earthworkOf, type WallQuantities } from '../quantities/wall-quantities';
import type { Sizable } from './sizable';

/** One load case on one section, worked out only as far as it is asked. */
class CaseTrial {
  private known?: FootingLoads;
  private isFillSound?: boolean;
  private screen?: (thickness: number) => unknown;

  constructor(
    private readonly site: Site,
    private readonly weighed: WeighedWall,
    readonly index: number,
  ) {}

  private get loads(): FootingLoads {
    const { site, weighed, index } = this;
    this.known ??= wallFootingLoads(
      site,
      loadOnWall(site, weighed, at(site.input.loadCases, index), index),
      false,
    );
    return this.known;
  }

  passesOnGround(): boolean {
    const { site, loads } = this;
    return bears(loads) && tryUntreated(site, loads).ok === true && passesOnGround(site, loads);
  }

  /** The checks that no thickness changes. */
  passesOnAnyFill(site: FilledSite): boolean {
    const { loads } = this;
    this.isFillSound ??=
      bears(loads) &&
      passesOnAnyFill(site, loads) &&
      (isSolidified(site.input) || tryTop(site, loads).ok === true);
    return this.isFillSound;
  }

  passesUnderFill(site: FilledSite, thickness: number): boolean {
    if (!tryBase(site, this.loads, thickness).ok) return false;
    this.screen ??= screenThickness(site, [this.loads]);
    return !this.screen(thickness);
  }
}

/**
 * Tries sections at one station. It gives the thickness that the whole calculation would, but stops at the
 * first failure, and asks first the load case that failed last.
 */
export class SectionTrier {
  private readonly context: Context<Sizable>;
  private readonly thicknesses: number[];
  private readonly embedment: number;
  private order: number[];

  constructor(readonly input: Sizable) {
    this.context = contextOf(withStabilityChecks(input), false);
    this.embedment = input.footing.embedment ?? 0;
    const searched = 'replacement' in input ? searchThicknesses(input.replacement.search) : [];
    this.thicknesses = searched.filter((thickness) =>
      this.context.column.reaches(this.embedment + thickness),
    );
    this.order = input.loadCases.map((_, index) => index);
  }

  earthwork(width: number, thickness: number): Pick<WallQuantities, 'excavation' | 'replacement'> {
    const { input, embedment } = this;
    const angle = 'replacement' in input ? input.replacement.spreadAngle : 0;
    const m = this.context.figures;
    const constructionWidth =
      thickness && m.derive(FILL.constructionWidth, spreadOut(m, width, thickness, angle));
    return earthworkOf({ width, embedment, thickness, constructionWidth });
  }

  /** The least thickness with which the section passes, among those that `isWorth` lets it try; else null. */
  leastThickness(section: WallSection, isWorth: (thickness: number) => boolean): number | null {
    // An impossible section, or one whose fill would reach a layer without values, does not pass.
    return isWorth(0) ? (attempt(() => this.search(section, isWorth)).result ?? null) : null;
  }

  private search(section: WallSection, isWorth: (thickness: number) => boolean): number | null {
    const weighed = weighWall({ ...this.input.wall, section }, false);
    const site: Site = siteOf({ ...this.context, wall: { weighed, cases: [] } }, this.input.footing);
    let cases = this.order.map((index) => new CaseTrial(site, weighed, index));
    const blame = (failed: CaseTrial): void => {
      cases = [failed, ...cases.filter((other) => other !== failed)];
      this.order = cases.map(({ index }) => index);
    };

    const unfit = cases.find((trial) => !trial.passesOnGround());
    if (!unfit) return 0;
    blame(unfit);
    if (!hasFill(site)) return null;
    for (const thickness of this.thicknesses) {
      if (!isWorth(thickness)) return null;
      const failed: CaseTrial | undefined = cases.find(
        (trial) => !trial.passesOnAnyFill(site) || !trial.passesUnderFill(site, thickness),
      );
      if (!failed) return thickness;
      if (failed !== cases[0]) blame(failed);
      if (!failed.passesOnAnyFill(site)) return null;
    }
    return null;
  }
}
