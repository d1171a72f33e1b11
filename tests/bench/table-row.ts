import { figure, type Row } from './measure';

export const line = (cells: string[]) => `| ${cells.join(' | ')} |`;

const amount = (value: number, unit: string) => `${figure(value)} ${unit}`.replace(' /', '/').trim();

function verdicts({ value, unit, target, targetRatio, isRate }: Row, ratio?: number) {
  const judge = (measured: number, limit: number, unit: string) =>
    `${limit} ${unit}`.trim() + ((isRate ? measured >= limit : measured <= limit) ? ': met' : ': **missed**');
  return [
    ...(target === undefined ? [] : [judge(value, Number(target.toPrecision(3)), unit)]),
    ...(targetRatio === undefined || ratio === undefined ? [] : [judge(ratio, targetRatio, '×')]),
  ].join('; ');
}

/** `other` is the row's value for the commit that the run compares with, and null where that has none. */
export function tableRow(row: Row, other?: number | null) {
  const ratio = other ? row.value / other : undefined;
  const compared = [
    typeof other === 'number' ? amount(other, row.unit) : '',
    ratio ? `${ratio.toFixed(2)} ×` : '',
  ];
  return line([
    row.what,
    amount(row.value, row.unit),
    ...(other === undefined ? [] : compared),
    verdicts(row, ratio),
    row.baseline ?? '',
  ]);
}
