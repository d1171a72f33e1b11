import { compareFormulas, evaluate, type Language } from '@shijiryoku/geotech';
import { ALL_EXAMPLES, exampleInput } from '@shijiryoku/geotech/testing';
import type { Sheet } from '../documents';
import { reportDocument } from '../print/report-document';
import { sheetBody } from '../screen';
import { shownSteps } from './search';

const sheetOf = (input: object, more = {}) =>
  ({ ...evaluate(input), station: { name: 'W1' }, ...more }) as Sheet;
const body = (sheet: Sheet, language: Language = 'ja') =>
  sheetBody(sheet, { language, timeZone: 'Asia/Tokyo' });
const textOf = (markup: string) => markup.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');

test.each(ALL_EXAMPLES)('$name is typeset whole, with a row for every step', ({ input }) => {
  const sheet = sheetOf(input, { comparison: compareFormulas(input).result });
  const markup = body(sheet);
  expect(markup).not.toMatch(/katex-error|NaN|undefined|Infinity|\[object/);
  const [loadCase] = sheet.result.loadCases;
  const anchors = (['untreated', 'top', 'base', 'pile'] as const).flatMap(
    (name) => loadCase![name]?.steps.map(({ id }) => `data-anchor="loadCases.0.${name}.steps.${id}"`) ?? [],
  );
  expect(anchors.filter((anchor) => !markup.includes(anchor))).toEqual([]);
});

test.each(ALL_EXAMPLES)('the English sheet of $name has no Japanese but the names typed in', ({ input }) => {
  const english = JSON.parse(JSON.stringify(input), (key, value) => (key === 'name' ? 'x' : value));
  const markup = body(sheetOf(english, { comparison: compareFormulas(english).result }), 'en');
  expect(markup.match(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]+/gu)).toBeNull();
});

test("users' text stays text in tables, drawings, charts and running heads", () => {
  const text = '"><img src=x></style>\\href{x}$&';
  const input = JSON.parse(JSON.stringify(exampleInput('H-4750, chart')), (key, value) =>
    key === 'name' ? text : value,
  );
  const signature = { name: text, at: '2026-01-01T00:00:00Z' };
  const sheet = sheetOf(input, {
    station: { name: text, chainage: text, structureType: text, profileName: text },
    approval: { prepared: signature, approved: signature, ngReason: text },
    comparison: compareFormulas(input).result,
    valueSources: [{ layer: text, field: text, source: { ja: text, en: text }, estimate: true }],
  });
  const project = { name: text, client: text, office: text };
  const report = reportDocument({
    project,
    sheets: [sheet],
    omitted: [sheet.station],
    language: 'ja',
    timeZone: 'UTC',
  });
  for (const page of [report.front(() => 1), report.parts[0]!()]) {
    expect(page.head + page.body).not.toContain('<img');
    expect(page.head.match(/<\/style/g)).toHaveLength(1);
    expect(page.body).toContain('&quot;&gt;&lt;img src=x&gt;');
  }
});

test('a sheet states the rule for the inclination and marks typed-in factors', () => {
  const text = textOf(body(sheetOf(exampleInput('groundwater, chart readings'))));
  expect(text).toContain('tanθ = 0');
  expect(text).toMatch(/手入力 \(計算値 59\.7\) 60\.3/);
});

test("solidified ground is an improvement throughout, and users' names stay as typed", () => {
  const input = exampleInput('case 5, road-bridge');
  input.replacement.search.to = 5;
  input.replacement.thickness = 4;
  input.loadCases[0].name = '置換え fill';
  const sheet = sheetOf(input, { comparison: compareFormulas(input).result });
  const [ja, en] = [textOf(body(sheet)), textOf(body(sheet, 'en'))];
  expect(ja).toMatch(/必要改良厚.*改良厚 5\.00 m までに.*改良底面の支持力照査/);
  expect([ja, en]).toEqual([expect.stringContaining('置換え fill'), expect.stringContaining('置換え fill')]);
  expect(ja.match(/置換え(?! fill|または改良).{0,9}/g)).toBeNull();
  expect(en.match(/.{0,9}(?<!置換え )(\bfill\b(?! has no friction)|replacement)/gi)).toBeNull();
});

test("dates are the project's, and an approved NG prints its reason", () => {
  const signature = { name: '設計A', at: '2026-03-31T16:00:00Z' };
  const approval = {
    prepared: signature,
    approved: signature,
    selfApproved: true,
    ngReason: '載荷試験で確認する',
  };
  const text = textOf(body(sheetOf(exampleInput('H-4750'), { approval })));
  expect(text).toContain('設計A 2026-04-01');
  expect(text).toContain('載荷試験で確認する');
  expect(text).toContain('本人が照査・承認');
});

test('the search table keeps both sides of every change of verdict', () => {
  const steps = Array.from({ length: 500 }, (_, index) => ({
    thickness: index,
    ok: index >= 101 && index !== 333,
    loadCases: [],
  }));
  const shown = shownSteps(steps, 205).map(({ thickness }) => thickness);
  expect(shown).toEqual(expect.arrayContaining([0, 100, 101, 205, 332, 333, 334, 499]));
  expect(shown.length).toBeLessThan(25);
});

test('the summary spells out the notices, and gives no size where none passes', () => {
  const unsolvable = exampleInput('問題1');
  unsolvable.loadCases[0].vertical = 1e6;
  const sheets = [exampleInput('case 5, road-bridge'), unsolvable].map((input) => sheetOf(input));
  const { body } = reportDocument({ project: { name: 'P' }, sheets, language: 'en', timeZone: 'UTC' })
    .parts[0]!();
  const summary = textOf(body.slice(0, body.indexOf('</article>')));
  expect(summary).toMatch(/※ \[1\] The fill .* at least 875\.57 kN/);
  expect(summary).toContain('Terzaghi 2.00 — ');
});
