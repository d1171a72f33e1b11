import type { Notice, NoticeCode } from '../text/notice';
import type { Bilingual } from '../text/text';

const DOUBTS = new Map<NoticeCode, Bilingual>([
  ['sliding-resistance', { ja: '底面が滑動', en: 'base slides' }],
  ['width-beyond-length', { ja: '幅が長さを超える', en: 'wider than long' }],
  ['water-near', { ja: '地下水位が近い', en: 'water close below' }],
  ['eccentric-shape', { ja: '偏心した円形', en: 'eccentric circle' }],
  ['weak-layer', { ja: '下に弱い層', en: 'weak layer below' }],
  ['weak-tip', { ja: '先端の地層が弱い', en: 'weak layer at the tip' }],
]);

/** Whether a notice says that something would fail which the verdict leaves out. */
export function doubtsVerdict({ code }: Notice): boolean {
  return DOUBTS.has(code);
}

/** Such a notice in a few words. */
export function doubtLabel({ code }: Notice): Bilingual | undefined {
  return DOUBTS.get(code);
}
