import { nameSortKey, naturalSortKey } from './sort-key';

const sorted = (texts: string[], key: (text: string) => string) =>
  [...texts].reverse().sort((a, b) => Buffer.from(key(a)).compare(Buffer.from(key(b))));

test.each([
  [['No.0', 'No.2-12', 'No.2-5', 'No.2', 'No.2+0.25', 'No.2+0.5', 'No.2+5', 'No.2+12.0', 'No.10', 'No.100']],
  [['No.1', 'NO.2', 'Ｎｏ．３＋５', 'no 4', 'No5', 'No. 11']],
  [['0k950', '1k020.5', '1k100', '12k000']],
])('chainages sort as they lie along the line: %j', (texts) => {
  expect(sorted(texts, naturalSortKey)).toEqual(texts);
});

test('a hyphen in a name is no minus sign', () => {
  const names = ['擁壁1', '擁壁1-2', '擁壁1-10', '擁壁2'];
  expect(sorted(names, nameSortKey)).toEqual(names);
});
