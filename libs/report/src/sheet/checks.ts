import {
  CHECK_NAMES,
  type Check,
  type CheckName,
  type Kind,
  type Language,
  type LoadCaseResult,
  type Method,
  type PileCheck,
  printRatio,
  type QuantityId,
  fixed,
} from '@shijiryoku/geotech';
import { figure, paragraph, table, unitHead, verdictMark } from '../markup/elements';
import { type Content, type Markup, markup } from '../markup/markup';
import type { Wording } from '../wording';
import { STANDARDS } from './method-facts';
import { formulaLine, stepRows, substitutedLine } from './steps';

const TEXT = {
  loads: { ja: '荷重と載荷幅', en: 'Loads and loaded width' },
  pileLoads: { ja: '荷重', en: 'Loads' },
  untreated: { ja: '現地盤の支持力照査', en: 'Check of the untreated ground' },
  footing: { ja: '基礎底面の支持力照査', en: 'Check at the base of the footing' },
  top: { ja: '置換え上面の支持力照査', en: 'Check at the top of the fill' },
  base: { ja: '置換え底面の支持力照査', en: 'Check at the base of the fill' },
  pile: { ja: '杭の支持力照査', en: 'Check of the pile' },
  needsFill: {
    ja: '現地盤のままでは支持力が足りないため、置換えまたは改良が必要です。',
    en: 'The ground as it is cannot carry the load, so it must be replaced or improved.',
  },
  ratio: { ja: '照査比(切上げ)', en: 'ratio, rounded up:' },
  shaft: { ja: '先端と周面の内訳', en: 'Tip and shaft' },
  part: { ja: '部位・地層', en: 'Part or layer' },
  depth: { ja: '深さ', en: 'Depth' },
  capacity: { ja: '極限支持力', en: 'Ultimate capacity' },
  shaftOf: { ja: '周面', en: 'Shaft' },
  tip: { ja: '先端', en: 'Tip' },
};

/** The steps that are written out as equations around the table of symbols. */
const HEADLINE_STEPS: QuantityId[] = ['ultimate', 'allowable', 'pileUltimate', 'pileAllowable'];

const SYMBOLS: Record<CheckName, [demand: string, capacity: string, unit: string]> = {
  untreated: ['p', 'qa', 'kN/m²'],
  top: ['p', 'qa', 'kN/m²'],
  base: ['σz', 'qa', 'kN/m²'],
  pile: ['V', 'Qa', 'kN'],
};

/** The comparison in words that a PDF search finds, such as `σz = 112.00 kN/m² ≤ qa = 117.16 kN/m²`. */
export function comparisonText(name: CheckName, { comparison, allowable }: Check | PileCheck): string {
  const [demand, capacity, unit] = SYMBOLS[name];
  if (!comparison) return `${capacity} = ${fixed(allowable, 2)} ${unit}`;
  const relation = comparison.relation === '≤' ? '≦' : '>';
  return `${demand} = ${comparison.demand} ${unit} ${relation} ${capacity} = ${comparison.capacity} ${unit}`;
}

function pileBreakdown(pile: PileCheck, language: Language): Markup {
  const rows = [
    ...pile.layers.map(({ layer, name, top, bottom, friction }) => ({
      part: `${TEXT.shaftOf[language]} ${layer + 1} ${name}`,
      depth: `${figure(top)} – ${figure(bottom)}`,
      capacity: friction,
    })),
    { part: TEXT.tip[language], depth: figure(pile.depth), capacity: pile.tip },
  ];
  return table<(typeof rows)[number]>(
    [
      { head: TEXT.part[language], cell: ({ part }) => part, align: 'text' },
      { head: unitHead(TEXT.depth[language], 'm'), cell: ({ depth }) => depth },
      { head: unitHead(TEXT.capacity[language], 'kN'), cell: ({ capacity }) => fixed(capacity, 2) },
    ],
    rows,
    TEXT.shaft[language],
  );
}

/** Formula, then symbols with units, then the substituted numbers, then the verdict. */
function checkBody(name: CheckName, check: Check | PileCheck, anchor: string, wording: Wording): Content {
  const { language } = wording;
  const headlines = check.steps.filter(({ quantity }) => HEADLINE_STEPS.includes(quantity));
  const symbols = check.steps.filter((step) => !headlines.includes(step));
  const ratio =
    check.ratio !== null &&
    markup`<span class="remark">${TEXT.ratio[language]} ${printRatio(check.ratio)}</span>`;
  return [
    markup`<div class="lead">${headlines.map((step) => formulaLine(step, wording))}</div>`,
    stepRows(symbols, wording, anchor),
    'layers' in check && pileBreakdown(check, language),
    markup`<div class="conclusion">${headlines.map((step) => substitutedLine(step, wording, anchor))}<p class="verdict"><span>${comparisonText(name, check)}</span> ${ratio} ${verdictMark(check.ok, language)}</p></div>`,
  ];
}

export interface LoadCasePlace {
  kind: Kind;
  method: Method;
  index: number;
  /** The section's number on the sheet, such as `3` or `2.3`. */
  number: string;
}

export function loadCaseSection(
  loadCase: LoadCaseResult,
  { kind, method, index, number }: LoadCasePlace,
  wording: Wording,
): Content {
  const { language, say } = wording;
  const anchor = `loadCases.${index}`;
  const checks = CHECK_NAMES.flatMap((name) => {
    const check = loadCase[name];
    return check ? [{ name, check }] : [];
  });
  return [
    markup`<h3>${number}.1 ${TEXT[kind === 'pile' ? 'pileLoads' : 'loads'][language]}</h3>`,
    stepRows(loadCase.steps, wording, anchor),
    checks.map(({ name, check }, position) => {
      const title = say(TEXT[kind === 'footing' ? 'footing' : name]);
      const needsFill = kind === 'replacement' && name === 'untreated' && check.ok === false;
      return markup`<section data-anchor="${anchor}.${name}"><h3>${number}.${position + 2} ${title} <span class="remark">${STANDARDS[method][language]}</span></h3>${checkBody(name, check, `${anchor}.${name}`, wording)}${needsFill && paragraph(TEXT.needsFill[language], 'sequel')}</section>`;
    }),
  ];
}
