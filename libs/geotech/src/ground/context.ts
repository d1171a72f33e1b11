import type { Describe } from '../input/field-labels';
import type { Arithmetic } from '../steps/arithmetic';
import type { Rounding } from '../steps/quantity';
import type { WithSteps } from '../steps/step';
import { Worksheet } from '../steps/worksheet';
import type { GroundColumn } from './ground-column';

/** What every part of a calculation reads. */
export interface GroundContext {
  settings: { rounding: Rounding; buoyancy: number };
  /** The arithmetic of a search, rounding as `settings` say. */
  figures: Arithmetic<number>;
  column: GroundColumn;
  /** False where only figures are wanted, and every list of steps stays empty. */
  withSteps: WithSteps;
  describe: Describe;
}

export function newSheet({ settings, withSteps }: GroundContext, recording: boolean): Worksheet {
  return new Worksheet(settings.rounding, recording && withSteps);
}

/** A new sheet where its lines are wanted, and otherwise bare numbers. */
export function arithmeticFor(context: GroundContext, recording: boolean): Arithmetic<unknown> {
  return recording && context.withSteps ? newSheet(context, true) : context.figures;
}
