import {
  type Calculation,
  type CalculationResult,
  CHECK_LABELS,
  CHECK_NAMES,
  type CheckName,
  loadCaseLabel,
  messageIn,
  printRatio,
} from '@shijiryoku/geotech';
import { derived, type Fact, facts, table, verdictMark, withUnit } from '../markup/elements';
import { type Content, markup } from '../markup/markup';
import type { Wording } from '../wording';
import { comparisonText } from './checks';

const TEXT = {
  verdict: { ja: '判定', en: 'Verdict' },
  overall: { ja: '総合判定', en: 'Overall verdict' },
  requiredThickness: { ja: '必要置換え厚', en: 'Required thickness' },
  adopted: { ja: '採用置換え厚', en: 'Adopted thickness' },
  constructionWidth: { ja: '施工幅', en: 'Construction width' },
  requiredEmbedment: { ja: '必要根入れ深さ', en: 'Required embedment' },
  requiredWidth: { ja: '必要底版幅', en: 'Required width' },
  notFound: { ja: '探索範囲内になし', en: 'None in the range searched' },
  noFill: { ja: '(置換え不要)', en: ' (no replacement needed)' },
  governing: { ja: '決定ケース', en: 'Governing case' },
  loadCase: { ja: '荷重ケース', en: 'Load case' },
  level: { ja: '照査位置', en: 'Check' },
  footingBase: { ja: '基礎底面', en: 'Base of the footing' },
  comparison: { ja: '照査', en: 'Comparison' },
  ratio: { ja: '照査比(切上げ)', en: 'Ratio, rounded up' },
  notices: { ja: '注意事項', en: 'Notices' },
};

function checkLabel({ kind }: CalculationResult, check: CheckName, { say }: Wording): string {
  return say(kind === 'footing' ? TEXT.footingBase : CHECK_LABELS[check]);
}

function answers({ input, result }: Calculation, { language, say }: Wording): Fact[] {
  const found = (value: number | null): string =>
    value === null ? TEXT.notFound[language] : withUnit(value, 'm');
  if (input.kind === 'footing' && input.solveFor) {
    const key = input.solveFor === 'width' ? 'requiredWidth' : 'requiredEmbedment';
    return [[TEXT[key][language], found(result[key])]];
  }
  if (input.kind !== 'replacement') return [];
  return [
    [
      say(TEXT.requiredThickness),
      [found(result.requiredThickness), result.requiredThickness === 0 && say(TEXT.noFill)],
    ],
    [say(TEXT.adopted), withUnit(result.thickness, 'm')],
    [
      TEXT.constructionWidth[language],
      result.thickness && result.constructionWidth ? `${derived(result.constructionWidth)} m` : null,
    ],
  ];
}

function checkTable(result: CalculationResult, wording: Wording): Content {
  const { language } = wording;
  const rows = result.loadCases.flatMap((loadCase) =>
    CHECK_NAMES.flatMap((name) => {
      const check = loadCase[name];
      return check ? [{ loadCase, name, check }] : [];
    }),
  );
  return table<(typeof rows)[number]>(
    [
      {
        head: TEXT.loadCase[language],
        cell: ({ loadCase }) => loadCaseLabel(loadCase)[language],
        align: 'text',
      },
      { head: TEXT.level[language], cell: ({ name }) => checkLabel(result, name, wording), align: 'text' },
      {
        head: TEXT.comparison[language],
        cell: ({ name, check }) => comparisonText(name, check),
        align: 'centre',
      },
      { head: TEXT.ratio[language], cell: ({ check }) => printRatio(check.ratio) },
      { head: TEXT.verdict[language], cell: ({ check }) => verdictMark(check.ok, language), align: 'centre' },
    ],
    rows,
  );
}

/** What a reviewer looks for first: the verdict, the answer, each check in a line, and the notices. */
export function overviewSection(calculation: Calculation, wording: Wording): Content {
  const { language } = wording;
  const { result } = calculation;
  const { governing, notices } = result;
  const governingCase = governing && result.loadCases[governing.loadCase];
  const items = notices.map((notice) => markup`<li>${messageIn(language, notice)}</li>`);
  return [
    facts([
      [TEXT.overall[language], verdictMark(result.ok, language)],
      ...answers(calculation, wording),
      governingCase
        ? [
            TEXT.governing[language],
            `${loadCaseLabel(governingCase)[language]} / ${checkLabel(result, governing.check, wording)}`,
          ]
        : false,
    ]),
    checkTable(result, wording),
    items.length > 0 &&
      markup`<div class="notice" data-anchor="notices"><strong>${TEXT.notices[language]}</strong><ul>${items}</ul></div>`,
  ];
}
