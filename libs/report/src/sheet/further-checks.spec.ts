import { compareFormulas, evaluate, type Language, usualChecks } from '@shijiryoku/geotech';
import { clay, exampleInput, load, replacedWall, replacementInput, sand } from '@shijiryoku/geotech/testing';
import { stepsThatMatter } from '../charts/search-chart';
import type { Sheet } from '../documents';
import { render } from '../markup/markup';
import { summaryContent } from '../print/summary';
import {
  basePressureDrawing,
  eLogPChart,
  searchChart,
  sectionDrawing,
  sheetBody,
  sublayerTable,
} from '../screen';

function sheetOf(input: object, more = {}) {
  const evaluation = evaluate(input);
  expect(evaluation.errors).toBeUndefined();
  return { ...evaluation, station: { name: 'W1' }, ...more } as Sheet;
}
const body = (sheet: Sheet, language: Language = 'en') => sheetBody(sheet, { language, timeZone: 'UTC' });
const textOf = (markup: string) =>
  markup
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replace(/\s+/g, ' ');

const CURVE = [
  [5, 1.5],
  [20, 1.46],
  [80, 1.3],
  [1000, 0.8],
];
const pad = (footing: object, loads: object, checks: object = { ...usualChecks(), settlement: {} }) => ({
  kind: 'footing',
  method: 'road-bridge-2012',
  footing: { embedment: 1, ...footing },
  ground: {
    waterDepth: 2,
    layers: [
      sand(1.5),
      clay(2.5, { eLogP: CURVE }),
      clay(1.7, { compressionIndex: 0.45, voidRatio: 1.3, preconsolidation: 70, recompressionIndex: 0.05 }),
      clay(2, { volumeCompressibility: 0.0006, voidRatio: 1.777 }),
      sand(10),
    ],
  },
  loadCases: ['normal', 'short-term'].map((type) => ({ type, vertical: 900, horizontal: 90, ...loads })),
  checks,
});
const RECTANGLE = { shape: 'rectangle', width: 3, length: 5 };

test.each([
  [{ shape: 'strip', width: 4 }, { centreMoment: -900 }],
  [{ shape: 'square', width: 3 }, { horizontal: 0 }],
  [{ shape: 'circle', width: 4 }, { eccentricity: 0.9 }],
  [RECTANGLE, { eccentricity: 0.3, eccentricityAlongLength: -1 }],
])('%j under %j has every step of every check, in both languages', (footing, loads) => {
  const sheet = sheetOf(pad(footing, loads));
  const anchors = Object.entries(sheet.result.loadCases[0]!.checks!).flatMap(([name, check]) =>
    check!.steps.map(({ id }) => `data-anchor="loadCases.0.checks.${name}.steps.${id}"`),
  );
  for (const markup of [body(sheet), body(sheet, 'ja')]) {
    expect(markup).not.toMatch(/katex-error|NaN|undefined|Infinity|\[object/);
    expect(anchors.filter((anchor) => !markup.includes(anchor))).toEqual([]);
    expect(markup.match(/typed governing/g)).toHaveLength(1);
  }
  expect(body(sheet)).not.toMatch(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u);
});

test('each check is put in its own terms, and not under the bearing standard', () => {
  const checks = { ...usualChecks(), sliding: { friction: 0.5 }, settlement: {} };
  const text = textOf(body(sheetOf(pad(RECTANGLE, { eccentricityAlongLength: 1 }, checks))));
  expect(text).toContain('Sliding F = 5.000 ≧ Fa = 1.500');
  expect(text).toContain('|eL| = 1.000 m > eaL = 0.833 m');
  expect(text).toMatch(/Settlement S = 0\.\d{3} m \(no limit\) — No verdict/);
  expect(text).not.toMatch(/Check of (overturning|sliding) Specifications/);
  expect(text).toContain('Base friction coefficient: μ = 0.5');
});

test('every row of the sublayer table recomputes from its printed figures', () => {
  const markup = sublayerTable(sheetOf(pad(RECTANGLE, {})), 0, 'en');
  const rows = [...markup.matchAll(/<tr><td.*?<\/tr>/g)].map(([row]) =>
    textOf(row).trim().split(' ').map(Number),
  );
  expect(rows.map(([layer]) => layer)).toEqual([2, 2, 2, 3, 3, 4, 4]);
  for (const [layer, , , , , h, p0, added, e0, e1, printed] of rows as any[]) {
    const [p1, pc] = [p0 + added, Math.max(70, p0)];
    const byLayer: Record<number, number> = {
      2: (h * (e0 - e1)) / (1 + e0),
      3: (h / 2.3) * (0.05 * Math.log10(Math.min(p1, pc) / p0) + 0.45 * Math.log10(Math.max(p1, pc) / pc)),
      4: 0.0006 * added * h,
    };
    expect(Math.abs(byLayer[layer]! - printed)).toBeLessThan(0.00006);
  }
});

test('consolidation values are printed only where settlement reads them', () => {
  const [on, off] = [undefined, {}].map((checks) => textOf(body(sheetOf(pad(RECTANGLE, {}, checks)))));
  expect(on).toContain('Cc = 0.45, e0 = 1.30, pc = 70.00 kN/m², Cr = 0.05');
  expect(on).not.toContain('1.777');
  expect(off).not.toMatch(/Cc =|mv =|e–log p/);
});

test('the base pressure is drawn with its check off, the higher side under the resultant', () => {
  const drawn = (eccentricity: number) =>
    textOf(basePressureDrawing(sheetOf(pad({ shape: 'strip', width: 3 }, { eccentricity }, {})), 0, 'en'));
  expect(drawn(0.25)).toContain('Toe Heel 450.00 150.00');
  expect(drawn(-1)).toContain('Toe Heel 0.00 1200.00');
});

test("a draft's curve is plotted as far as it can be", () => {
  expect(eLogPChart([[10, 1.2], [0, 1], [NaN]], 'en')).toBe('');
  expect(eLogPChart([...CURVE, [-1, 1]], 'en').match(/<circle/g)).toHaveLength(4);
});

test('a range that fails again is shaded and explained, on a chart that ends soon after it', () => {
  const sheet = sheetOf(
    replacementInput(
      [sand(2.7, { unitWeight: 17, frictionAngle: 25 }), sand(10, { unitWeight: 17, frictionAngle: 27 })],
      {
        waterDepth: 2.8,
        footing: { width: 2.83, embedment: 1.33 },
        loadCases: [load({ vertical: 247.46, horizontal: 78.67, eccentricity: 0.47 })],
        options: { rounding: undefined },
      },
    ),
  );
  expect(stepsThatMatter(sheet.result).at(-1)!.thickness).toBe(2.7);
  expect(textOf(searchChart(sheet.result, 'en'))).toContain('All OK from here NG: Base of the fill');
  expect(textOf(body(sheet))).toMatch(/Z = 1\.50 – 1\.60 m: .*water table.* From Z = 1\.70 m on/);
});

test('a capacity gain that is missing has its reason', () => {
  const input = replacementInput([clay(1.5), sand(2)], { loadCases: [load({ vertical: 200 })] });
  const sheet = sheetOf(input, { comparison: compareFormulas(input).result });
  expect(textOf(body(sheet))).toMatch(/—: .*the layers end at 3\.50 m/);
});

test('a result stored before these checks says that it covers bearing alone', () => {
  const newer =
    /^(checks|notChecked|failure|failingRanges|passesFrom|waterBelowBase|terzaghiFactors|eccentricityAlongLength|constructionLength|capacityGainMissing)$/;
  const stored = JSON.parse(
    JSON.stringify(sheetOf(exampleInput('groundwater, chart readings'))),
    (key, value) => (newer.test(key) ? undefined : value),
  );
  const text = textOf(body(stored));
  expect(text).toContain('covers bearing capacity alone. Not checked: overturning, sliding,');
  expect(text).not.toMatch(/undefined|NaN|Water just below/);
});

test('the summary says once what its stations leave unchecked', () => {
  const [plain, checked] = [{}, usualChecks()].map((checks) => sheetOf(pad(RECTANGLE, {}, checks)));
  const summary = (sheets: any[]) =>
    textOf(render(summaryContent({ project: { name: 'P' }, sheets, language: 'en', timeZone: 'UTC' })));
  expect(summary([plain, plain]).match(/\S+ \S+ Not checked/g)).toEqual(['[All stations] Not checked']);
  expect(summary([plain, checked, plain]).match(/\*\d( Not)?/g)).toEqual([
    '*1',
    '*2',
    '*1',
    '*1 Not',
    '*2 Not',
  ]);
});

test("a footing's section reaches down to a deeper layer that governs", () => {
  const over = (cohesion: number) =>
    sheetOf({
      ...pad({ shape: 'strip', width: 1 }, {}, { deeperLayers: {} }),
      loadCases: [load({ vertical: 150 })],
      ground: {
        waterDepth: null,
        layers: [sand(5, { frictionAngle: 38 }), clay(5, { name: 'Ac9', cohesion })],
      },
    });
  const [soft, stiff] = [over(5), over(200)];
  expect([soft, stiff].map(({ result }) => result.governing?.check)).toEqual(['deeperLayers', 'untreated']);
  expect(sectionDrawing(soft, 'en')).toContain('Ac9');
  expect(sectionDrawing(stiff, 'en')).not.toContain('Ac9');
});

test("a wall's section does too, unless the wall would shrink past reading", () => {
  const { replacement, ...wall } = replacedWall('inverted-T', 3, {});
  const under = (crust: number, cohesion: number) =>
    sheetOf({
      ...wall,
      kind: 'footing',
      checks: { deeperLayers: {} },
      ground: {
        waterDepth: null,
        layers: [sand(crust, { frictionAngle: 38 }), clay(5, { name: 'Ac9', cohesion })],
      },
    });
  const sheets = [under(4, 5), under(4, 200), under(8, 1)];
  expect(sheets.map(({ result }) => result.governing?.check)).toEqual([
    'deeperLayers',
    'sliding',
    'deeperLayers',
  ]);
  expect(sheets.map((sheet) => sectionDrawing(sheet, 'en').includes('Ac9'))).toEqual([true, false, false]);
});
