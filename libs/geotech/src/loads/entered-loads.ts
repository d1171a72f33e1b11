import type { StepDetails } from '../steps/arithmetic';
import { add, div, type Expression, mul, PI, pow, sumOf, type Variable } from '../steps/expression';
import type { Step } from '../steps/step';
import { inputValue, type Worksheet } from '../steps/worksheet';
import type { LoadCase, Structure } from './fields';
import { LOAD } from './quantities';

const STANDARD_VALUE: StepDetails = {
  note: { ja: '標準値', en: 'the standard value' },
};

function blockVolume({ shape, width, length, height }: Structure['blocks'][number]): Expression {
  const side = inputValue('b', width, 2);
  const rise = inputValue('h', height, 2);
  if (shape === 'cylinder') return mul(div(mul(PI, pow(side, 2)), 4), rise);
  return length === undefined ? mul(side, rise) : mul(side, inputValue('l', length, 2), rise);
}

/** V, with the structure's own weight; null where no load was given. */
export function verticalLoad(
  structure: Structure | undefined,
  sheet: Worksheet,
  load: LoadCase,
  unit: string,
): Variable | null {
  if (load.vertical === undefined) return null;
  if (!structure) return sheet.given(LOAD.vertical, load.vertical, { unit });
  const applied = sheet.given(LOAD.appliedVertical, load.vertical, { unit });
  const concrete = sheet.given(LOAD.concreteUnitWeight, structure.unitWeight);
  const blocks = sumOf('\\textstyle\\sum v_i', structure.blocks.map(blockVolume));
  const volume = sheet.derive(LOAD.volume, blocks, { unit: unit.replace('kN', 'm³') });
  const selfWeight = sheet.derive(LOAD.selfWeight, mul(concrete, volume), { unit });
  return sheet.derive(LOAD.vertical, add(applied, selfWeight), { unit });
}

export function safetyFactorOf(sheet: Worksheet, load: LoadCase, standard: number): Variable {
  return load.safetyFactor === undefined
    ? sheet.given(LOAD.safetyFactor, standard, STANDARD_VALUE)
    : sheet.given(LOAD.safetyFactor, load.safetyFactor);
}

export interface Loads {
  loadCase: LoadCase;
  vertical: Variable | null;
  eccentricity: number;
  safetyFactor: Variable;
  steps: Step[];
}
