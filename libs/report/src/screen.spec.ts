import { evaluate, usualChecks } from '@shijiryoku/geotech';
import { clay, sand, WALLS_TO_SHOW } from '@shijiryoku/geotech/testing';
import {
  basePressureDrawing,
  deeperLayersTable,
  searchChart,
  sectionDrawing,
  settlementChart,
  sublayerTable,
  wallDrawing,
  wallForcesTable,
  wedgeChart,
} from './screen';

const layers = [sand(4), clay(3, { cohesion: 80, volumeCompressibility: 1e-4 }), sand(30)];

test.each(Object.entries(WALLS_TO_SHOW))("the editor's views need no formulas: %s", (_, wall: any) => {
  const input = {
    ...wall,
    ground: { waterDepth: 3, layers },
    checks: { ...usualChecks(), ...wall.checks, settlement: { limit: 0.1 } },
  };
  const [whole, values] = ([true, 'values'] as const).map((withSteps) => {
    const calculation = evaluate(input, { withSteps });
    if (calculation.errors) throw new Error(calculation.errors[0]!.message);
    return [
      sectionDrawing(calculation, 'en'),
      searchChart(calculation.result, 'en', calculation.input),
      ...[wedgeChart, settlementChart].map((draw) => draw(calculation.result, 0, 'en')),
      ...[wallDrawing, wallForcesTable, basePressureDrawing, deeperLayersTable, sublayerTable].map((draw) =>
        draw(calculation, 0, 'en'),
      ),
    ];
  });
  expect(values).toEqual(whole);
});
