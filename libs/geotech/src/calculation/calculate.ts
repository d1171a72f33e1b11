import { resolveSettings } from '../foundation/settings';
import type { CommonInput, Context } from '../foundation/site';
import { GroundColumn } from '../ground/ground-column';
import { attempt, type FieldError } from '../input/field-error';
import type { CalculationResult } from '../kinds/result';
import { Figures } from '../steps/figures';
import type { WithSteps } from '../steps/step';
import { KIND_RECORDS } from './kinds';
import { describerOf } from './labels';
import { parseInput } from './parse-input';
import type { CalculationInput } from './schema';

export interface Calculation {
  input: CalculationInput;
  result: CalculationResult;
}

export type Evaluation =
  (Calculation & { errors?: undefined }) | { input?: undefined; result?: undefined; errors: FieldError[] };

export interface EvaluationOptions {
  /** False leaves the printed lines out, which a table of many stations has no use for. An editor takes `'values'`. */
  withSteps?: WithSteps;
}

export function contextOf<Input extends CommonInput>(
  input: Input,
  withSteps: WithSteps = true,
): Context<Input> {
  const settings = resolveSettings(input.method, input.options, input.ground.buoyancy);
  return {
    input,
    settings,
    figures: new Figures(settings.rounding),
    column: new GroundColumn(input.ground),
    withSteps,
    describe: describerOf(input),
  };
}

function run(input: CalculationInput, withSteps: WithSteps = true): CalculationResult {
  return KIND_RECORDS[input.kind].calculate(contextOf(input, withSteps));
}

/** Checks and computes one input document. Throws an InputError for bad input. */
export function calculate(document: unknown): CalculationResult {
  return run(parseInput(document));
}

/** Like `calculate`, with the checked input beside the result, and with bad input as data. */
export function evaluate(document: unknown, { withSteps }: EvaluationOptions = {}): Evaluation {
  const { result, errors } = attempt(() => {
    const input = parseInput(document);
    return { input, result: run(input, withSteps) };
  });
  return result ?? { errors };
}
