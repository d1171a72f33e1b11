import { calculateFooting } from './foundation/footing';
import { calculateReplacement } from './foundation/replacement';
import { attempt, type FieldError } from './input/field-error';
import { parseInput } from './input/parse-input';
import type { CalculationInput } from './input/schema';
import { calculatePile } from './piles/pile';
import type { CalculationResult } from './result';

export interface Calculation {
  input: CalculationInput;
  result: CalculationResult;
}

export type Evaluation =
  (Calculation & { errors?: undefined }) | { input?: undefined; result?: undefined; errors: FieldError[] };

function run(input: CalculationInput): CalculationResult {
  switch (input.kind) {
    case 'replacement':
      return calculateReplacement(input);
    case 'footing':
      return calculateFooting(input);
    case 'pile':
      return calculatePile(input);
  }
}

/** Checks and computes one input document. Throws an InputError for bad input. */
export function calculate(document: unknown): CalculationResult {
  return run(parseInput(document));
}

/** Like `calculate`, with the checked input beside the result, and with bad input as data. */
export function evaluate(document: unknown): Evaluation {
  const { result, errors } = attempt(() => {
    const input = parseInput(document);
    return { input, result: run(input) };
  });
  return result ?? { errors };
}
