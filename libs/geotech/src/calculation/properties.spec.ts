import fc from 'fast-check';
import type { CalculationResult } from '../kinds/result';
import { ALL_EXAMPLES } from '../testing';
import { anyChecked, anyInput, anyReplacement } from '../testing/arbitrary-input';
import { recomputes } from '../testing/pocket-calculator';
import { anyWall, wallInput } from '../testing/walls';
import { calculate, evaluate } from './calculate';
import { checksOf } from './kinds';

const RUNS = { seed: 20120326, numRuns: 250 };

const allChecks = (result: CalculationResult) =>
  result.loadCases.flatMap((loadCase) => checksOf(result, loadCase));
const anyAtAll = fc.oneof(anyInput, anyChecked);
const stepsOf = (result: CalculationResult) =>
  [result, ...result.loadCases, ...allChecks(result)].flatMap(({ steps }) => steps);

/** Every figure and verdict by its path, without the lists that have an entry per layer. */
function figuresOf(node: any, path = ''): [string, unknown][] {
  if (node === null || typeof node !== 'object') return typeof node === 'string' ? [] : [[path, node]];
  const isPerLayer = (key: string) =>
    ['layers', 'pileCurve', 'notices'].includes(key) || (key === 'steps' && path !== '.search');
  return Object.entries(node).flatMap(([key, child]) =>
    isPerLayer(key) ? [] : figuresOf(child, `${path}.${key}`),
  );
}

function wrongLines(result: CalculationResult) {
  return stepsOf(result).filter((step) => !recomputes(step));
}

test('splitting a layer in two changes no figure', async () => {
  await fc.assert(
    fc.property(anyInput, fc.nat(), fc.integer({ min: 1, max: 9 }), (input, choice, tenths) => {
      const index = choice % input.ground.layers.length;
      const layer = input.ground.layers[index];
      const parts = [tenths, 10 - tenths].map((share) => ({
        ...layer,
        thickness: (layer.thickness * share) / 10,
      }));
      const layers = input.ground.layers.toSpliced(index, 1, ...parts);
      const whole = figuresOf(calculate(input));
      const split = new Map(figuresOf(calculate({ ...input, ground: { ...input.ground, layers } })));
      const isSame = (a: any, b: any) =>
        a === b || (typeof a === 'number' && Math.abs(a - b) <= 1e-9 * (1 + Math.abs(a)));
      expect(split.size).toBe(whole.length);
      expect(whole.filter(([path, value]) => !isSame(value, split.get(path)))).toEqual([]);
    }),
    RUNS,
  );
});

test('leaving out the printed lines changes no figure and no notice', async () => {
  await fc.assert(
    fc.property(anyAtAll, (input) => {
      const [whole, bare] = [calculate(input), evaluate(input, { withSteps: false }).result!];
      expect([figuresOf(bare), bare.notices, stepsOf(bare)]).toEqual([figuresOf(whole), whole.notices, []]);
    }),
    { ...RUNS, numRuns: 60 },
  );
});

test('steps kept as values lack their formulas and nothing else', async () => {
  const withoutFormulas = (key: string, value: unknown) =>
    ['formula', 'substitution'].includes(key) ? undefined : value;
  await fc.assert(
    fc.property(
      fc.oneof(
        anyAtAll,
        anyWall.map((wall) => wallInput({ wall })),
      ),
      (input) => {
        expect(JSON.stringify(evaluate(input, { withSteps: 'values' }))).toBe(
          JSON.stringify(evaluate(input), withoutFormulas),
        );
      },
    ),
    { ...RUNS, numRuns: 60 },
  );
});

test("a step of the search has, to the last bit, the figures of that thickness's printed check", async () => {
  await fc.assert(
    fc.property(anyReplacement, fc.nat(), (input, place) => {
      const { steps } = calculate(input).search!;
      const { thickness, loadCases } = steps[place % steps.length]!;
      const adopted = calculate({ ...input, replacement: { ...input.replacement, thickness } });
      expect(adopted.loadCases.map(({ base }) => base)).toMatchObject(loadCases);
    }),
    RUNS,
  );
});

test('the required thickness passes when adopted, and no step before it does', async () => {
  await fc.assert(
    fc.property(anyReplacement, (input) => {
      const { requiredThickness, search, loadCases } = calculate(input);
      const basePasses = (thickness: number) =>
        calculate({ ...input, replacement: { ...input.replacement, thickness } }).loadCases.every(
          ({ base }) => base!.ok,
        );
      const firstPassing = () =>
        search!.steps.find(({ thickness }) => basePasses(thickness))?.thickness ?? null;
      expect(requiredThickness).toBe(loadCases.every(({ untreated }) => untreated!.ok) ? 0 : firstPassing());
    }),
    { ...RUNS, numRuns: 60 },
  );
});

test('each printed line follows from its printed numbers, to its last digit', async () => {
  expect(ALL_EXAMPLES.flatMap(({ input }) => wrongLines(calculate(input)))).toEqual([]);
  await fc.assert(
    fc.property(anyAtAll, (input) => {
      expect(wrongLines(calculate(input))).toEqual([]);
    }),
    RUNS,
  );
});

test('the two numbers beside a verdict read as the verdict does', async () => {
  await fc.assert(
    fc.property(anyAtAll, (input) => {
      for (const { ok, comparison } of allChecks(calculate(input)).filter(
        ({ comparison }) => comparison !== null,
      )) {
        expect(Number(comparison!.demand) <= Number(comparison!.capacity)).toBe(ok);
      }
    }),
    RUNS,
  );
});

test('an overall OK has no failing check among those that decide it', async () => {
  await fc.assert(
    fc.property(anyReplacement, (input) => {
      const { ok, thickness, loadCases } = calculate(input);
      const deciding = loadCases.flatMap(({ untreated, top, base }) =>
        thickness ? [top ?? base, base] : [untreated],
      );
      expect(ok).toBe(thickness !== null && deciding.every((check) => check!.pressure! <= check!.allowable));
    }),
    RUNS,
  );
});

test('a result holds only finite numbers, and its steps have ids of their own', async () => {
  await fc.assert(
    fc.property(anyAtAll, (input) => {
      const result = calculate(input);
      const infinite: string[] = [];
      JSON.stringify(result, (key, value) => {
        if (typeof value === 'number' && !Number.isFinite(value)) infinite.push(key);
        return value;
      });
      expect(infinite).toEqual([]);
      for (const { steps } of [...result.loadCases, ...allChecks(result)]) {
        expect(new Set(steps.map(({ id }) => id)).size).toBe(steps.length);
      }
    }),
    RUNS,
  );
});
