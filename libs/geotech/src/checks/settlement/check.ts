import type { FoundationInput, Site } from '../../foundation/site';
import { hasConsolidationValues } from '../../ground/fields';
import { DEPTH_TOLERANCE } from '../../ground/ground-column';
import { columnWeight, overburdenIn } from '../../ground/soil-values';
import { fieldError } from '../../input/field-error';
import type { Findings } from '../../input/findings';
import { LIMITS } from '../../input/limits';
import { termOf } from '../../loads/fields';
import { at } from '../../math/at';
import type { StepDetails } from '../../steps/arithmetic';
import { constant, type Expression, sumOf } from '../../steps/expression';
import { NUMBERS } from '../../steps/figures';
import { inputValue } from '../../steps/worksheet';
import { judged, type OptionalCheck, refuseWork, type Stand } from '../optional-check';
import { addedStress, type Surcharge, surchargeOf } from './added-stress';
import { compress, compressionOf } from './compression';
import { SETTLEMENT, SETTLEMENT_FIELDS, type SettlementOptions } from './fields';
import { settlementNotices } from './notices';
import type { SettlementOutcome, StressPoint } from './outcome';
import { screenSettlement } from './screen';
import { type Sublayer, sublayerCount, sublayersOf, totalSettlement } from './sublayers';

const PLOTTED_STEPS = 24;

const NOTHING_SETTLES: StepDetails = {
  note: { ja: '基礎の下に圧密層がない', en: 'no layer below the base consolidates' },
};

function stressesDownTo(site: Site, surcharge: Surcharge<number>, end: number): StressPoint[] {
  const { column, embedment } = site;
  const start = embedment + (surcharge.fill?.depth ?? 0);
  return column.cut(start, end).flatMap(({ index, top, bottom }, position) => {
    const overburdenAt = overburdenIn(site, at(column.strata, index));
    const count = Math.ceil((PLOTTED_STEPS * (bottom - top)) / (end - start));
    // The formulas divide by the depth below the load.
    const depths = position === 0 ? [top + DEPTH_TOLERANCE] : [];
    for (let step = 1; step <= count; step++) depths.push(top + ((bottom - top) * step) / count);
    return depths.map((depth) => ({
      depth,
      initialStress: overburdenAt(depth),
      addedStress: addedStress(NUMBERS, surcharge, depth - embedment),
    }));
  });
}

/** The sheet works one sublayer out in full; its table gives the rest. */
function showWorking(
  { site, sheet }: Stand,
  surcharge: Surcharge<Expression>,
  { layer, top, bottom }: Sublayer,
): void {
  const stratum = at(site.column.strata, layer);
  const middle = (top + bottom) / 2;
  const z = sheet.derive(SETTLEMENT.sublayerDepth, constant(middle - site.embedment), {
    subject: stratum.material.name,
  });
  const h = sheet.derive(SETTLEMENT.sublayerThickness, constant(bottom - top));
  const p0 = sheet.derive(SETTLEMENT.initialStress, columnWeight(sheet, site, site.column.slices(0, middle)));
  sheet.derive(
    SETTLEMENT.sublayerSettlement,
    compress<Expression>(sheet, compressionOf(site, stratum), h, p0, addedStress(sheet, surcharge, z)),
  );
}

function layerSum(sublayers: Sublayer[]): Expression {
  const byLayer = [...Map.groupBy(sublayers, ({ layer }) => layer).values()];
  return sumOf(
    '\\textstyle\\sum \\Delta S',
    byLayer.map((parts) => ({ ...inputValue('S_i', totalSettlement(parts), 4), exact: false })),
  );
}

/** Under the centre of the footing, for long-term loads. */
function run(stand: Stand, options: SettlementOptions): SettlementOutcome | null {
  const { site, loads, sheet } = stand;
  if (termOf(loads.loadCase.type) === 'short') return null;
  const numbers = surchargeOf(site.figures, stand, options);
  const surcharge = sheet.recording && surchargeOf<Expression>(sheet, stand, options);
  const sublayers = sublayersOf(site, options)(numbers);
  const end = sublayers.at(-1)?.bottom;
  if (end !== undefined && surcharge) {
    showWorking(
      stand,
      surcharge,
      sublayers.reduce((most, next) => (next.settlement > most.settlement ? next : most)),
    );
  }
  const { value } =
    end === undefined
      ? sheet.derive(SETTLEMENT.settlement, constant(0), NOTHING_SETTLES)
      : sheet.derive(SETTLEMENT.settlement, layerSum(sublayers));
  const limit =
    options.limit === undefined ? null : sheet.given(SETTLEMENT.allowableSettlement, options.limit).value;
  return {
    ...judged(sheet, value, limit, 3),
    ...(value === 0 && { ok: true, ratio: 0 }),
    sublayers,
    stresses: end === undefined ? [] : stressesDownTo(site, numbers, end),
  };
}

function crossCheck(
  { ground, loadCases }: FoundationInput,
  options: SettlementOptions,
  trials: number,
  findings: Findings,
): void {
  const path = 'checks.settlement.sublayer';
  const count = ground.layers
    .filter(hasConsolidationValues)
    .reduce((sum, { thickness }) => sum + sublayerCount(thickness, options), 0);
  if (count <= LIMITS.sublayers) {
    refuseWork(findings, path, count * loadCases.length * trials, LIMITS.sublayerTrials);
    return;
  }
  findings.errors.push(
    fieldError(path, 'limit', {
      ja: `分割層が ${count} になります。上限は ${LIMITS.sublayers} です。分割厚を大きくしてください。`,
      en: `There would be ${count} sublayers; the limit is ${LIMITS.sublayers}. Take thicker ones.`,
    }),
  );
}

export const settlementCheck = {
  name: 'settlement',
  label: { ja: '圧密沈下', en: 'Settlement' },
  title: { ja: '圧密沈下の照査', en: 'Check of the consolidation settlement' },
  symbols: { acting: 'S', allowable: 'Sa', unit: 'm', decimals: 3 },
  headlines: [SETTLEMENT.settlement.id],
  fields: SETTLEMENT_FIELDS,
  quantities: SETTLEMENT,
  isUsual: (layers) => layers.some(hasConsolidationValues),
  crossCheck,
  run,
  screen: screenSettlement,
  unjudged: () => 'open',
  notices: settlementNotices,
} as const satisfies OptionalCheck<typeof SETTLEMENT_FIELDS, SettlementOutcome>;
