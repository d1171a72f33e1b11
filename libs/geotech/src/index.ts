export {
  COMPARED_METHODS,
  type ComparedMethod,
  compareFormulas,
  type DepthPoint,
  type FormulaComparison,
  type FormulaOutcome,
  type FormulaSeries,
} from './analysis/compare-formulas';
export * from './analysis/factor-charts';
export * from './analysis/parameter-study';
export * from './analysis/remedies';
export * from './analysis/study-case';
export {
  type Calculation,
  calculate,
  evaluate,
  type Evaluation,
  type EvaluationOptions,
} from './calculation/calculate';
export * from './calculation/kinds';
export * from './calculation/labels';
export { parseInput } from './calculation/parse-input';
export * from './calculation/schema';
export { type CheckKey, type CheckResults, type Checks, OPTIONAL_CHECKS, usualChecks } from './checks';
export type { Check, Terms } from './checks/bearing/bearing-check';
export { doubtLabel, doubtsVerdict } from './checks/doubts';
export type { CheckDescription, CheckOutcome } from './checks/check';
export { severity } from './checks/check';
export type { DeeperLayersOutcome, LayerTop } from './checks/deeper-layers/check';
export { eccentricityDivisor } from './checks/eccentricity/check';
export { basePressure, type LoadedBase, type PressurePlane } from './checks/edge-pressure/pressure-plane';
export { NOT_CHECKED_LABELS, type NotChecked } from './checks/not-checked';
export type { SettlementOutcome, StressPoint } from './checks/settlement/outcome';
export type { Sublayer } from './checks/settlement/sublayers';
export type { PileCheck } from './checks/pile/pile-check';
export type { Verdict } from './checks/verdict';
export { type Footing, type Replacement, SPREAD_FIELD } from './foundation/fields';
export {
  asEitherFill,
  asImprovement,
  inFillTerms,
  inTermsOfAll,
  isSolidified,
} from './foundation/fill-terms';
export { inRunTerms, runItemRules } from './station/run-terms';
export {
  BASE_INCLINATION_LABELS,
  BASE_INCLINATIONS,
  type BaseInclination,
  OPTIONS,
  type Options,
  type Settings,
} from './foundation/settings';
export {
  CONSOLIDATION_FIELDS,
  DEFAULT_BUOYANCY,
  hasConsolidationValues,
  type Ground,
  groundSchema,
  type Layer,
  layerMaterialSchema,
  type Material,
  type Soil,
  SOIL_LABELS,
  SOILS,
} from './ground/fields';
export { GroundColumn, type Slice, type Stratum } from './ground/ground-column';
export {
  attempt,
  type FieldError,
  type FieldErrorCode,
  fieldError,
  InputError,
  type Outcome,
} from './input/field-error';
export type { ChoiceField, Field, Fields, FlagField, GroupField, NumberField, Preset } from './input/fields';
export * from './input/limits';
export { readNumber } from './input/read-number';
export { type SteppedRange, stepValues } from './input/search-range';
export type { ListedCheck } from './kinds/check-list';
export type { FootingInput } from './kinds/footing/input';
export { INPUT_FORMAT_VERSION, type KindRecord } from './kinds/kind';
export type { PileInput } from './kinds/pile/input';
export type { ReplacementInput } from './kinds/replacement/input';
export * from './kinds/result';
export {
  LOAD_TYPE_LABELS,
  LOAD_TYPES,
  type LoadCase,
  loadCaseLabel,
  type LoadType,
  type Structure,
  POSITION_FIELDS,
  termOf,
  TYPED_CHECKS,
  type TypedCheck,
} from './loads/fields';
export { fixed, roundTo, trimmed } from './math/decimal';
export { mapValues } from './math/records';
export {
  BEARING_METHODS,
  type BearingMethod,
  type Method,
  METHOD_LABELS,
  METHODS,
  PILE_FIELDS,
  PILE_METHODS,
  type PileMethod,
  standardSafetyFactor,
} from './methods';
export type { Factors } from './methods/bearing-formula';
export type { Formula } from './methods/formula';
export type { MethodRecord } from './methods/method';
export type { ShaftLayer } from './methods/pile-formula';
export * from './methods/road-bridge-2012/charts';
export { roadBridgeFactors } from './methods/road-bridge-2012/factors';
export * from './methods/shapes';
export * from './station/draft';
export * from './station/evaluate-station';
export * from './station/input-leaves';
export * from './station/without-defaults';
export { parseProfile, type Profile, type StationGround, stationGround } from './station/station-ground';
export * from './station/value-origin';
export { type Comparison, printComparison, printRatio } from './steps/print';
export { type Decimals, DEFAULT_DECIMALS, type Quantity } from './steps/quantity';
export type { Step } from './steps/step';
export type { Notice, NoticeCode } from './text/notice';
export * from './text/text';
export * from './analysis/quantities/chainage';
export * from './analysis/quantities/end-areas';
export {
  type BuiltSection,
  costOf,
  type UnitPrices,
  WALL_ITEM_RULES,
  WALL_ITEMS,
  type WallItem,
  type WallQuantities,
  wallQuantities,
} from './analysis/quantities/wall-quantities';
export { COMPUTED_BY_WALL } from './kinds/wall';
export * from './loads/wall';
export { edgesOf, partBelow, type Point, type Segment, segmentsOf, xAt } from './math/polygon';
export * from './station/wall-drafts';
export * from './station/wall-sketch';
export { finish, type Progress, type Work } from './analysis/progress';
export {
  SIZED_DIMENSIONS,
  type SizedDimension,
  SIZING_LABELS,
  SIZING_LIMITS,
  type SizingBounds,
  type SizingRequest,
  sizingRequestSchema,
  unitPricesSchema,
  usualBounds,
} from './analysis/sizing/bounds';
export type { BlockingBound } from './analysis/sizing/blocking-bounds';
export type { Obstacle } from './analysis/sizing/obstacle';
export { sizeWall, type Sizing } from './analysis/sizing/size-wall';
export type { NamedCheck, SizedSection } from './analysis/sizing/sized-section';
export { RUN_ROW_LABELS, type RunRow } from './station/run-rows';
export * from './station/wall-levels';
export * from './station/wall-run';
export {
  type AttachedFile,
  type Attachment,
  attachmentsOf,
  isWorthListing,
  NOTE_LABELS,
  remarksOf,
  type WithNotes,
  withoutNotes,
} from './input/notes';
export * from './station/bases';
export * from './station/sheet-notes';
export * from './station/measure-runs';
export * from './station/run-places';
