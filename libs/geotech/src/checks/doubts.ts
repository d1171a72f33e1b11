import type { Notice } from '../text/notice';

const DOUBTS = new Set([
  'sliding-resistance',
  'width-beyond-length',
  'water-near',
  'eccentric-shape',
  'weak-layer',
  'weak-tip',
]);

/** Whether a notice says that something would fail which the verdict leaves out. */
export function doubtsVerdict({ code }: Notice): boolean {
  return DOUBTS.has(code);
}
