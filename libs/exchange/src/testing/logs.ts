const DIALECTS: Record<string, [string, string]> = {
  '2': ['土質岩種区分', '土質岩種区分1'],
  '3': ['岩石土区分', '岩石土名'],
  '4': ['工学的地質区分名現場土質名', '工学的地質区分名現場土質名'],
};

const element = (name: string, parts: Record<string, unknown>) =>
  `<${name}>${Object.entries(parts)
    .map(([part, value]) => `<${name}_${part}>${value}</${name}_${part}>`)
    .join('')}</${name}>`;

export function logXml({
  version = '3.00',
  layers = [[10, '砂']] as unknown[][],
  spt = [[1.15, 10, 30]] as unknown[][],
  water = [1.5] as unknown[],
  angle = '0.00',
  doctype = '<!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">',
  extra = '',
} = {}) {
  const [layer, name] = DIALECTS[version.charAt(0)] ?? DIALECTS['4']!;
  return [
    `<?xml version="1.0" encoding="Shift_JIS"?>${doctype}<ボーリング情報 DTD_version="${version}">`,
    `<ボーリング名>B-1</ボーリング名><ボーリング基本情報><孔口標高>8.25</孔口標高><掘進角度>${angle}</掘進角度></ボーリング基本情報>`,
    ...layers.map(([depth, soil]) => element(layer, { 下端深度: depth, [name]: soil })),
    ...spt.map(([depth, blows, penetration]) =>
      element('標準貫入試験', { 開始深度: depth, 合計打撃回数: blows, 合計貫入量: penetration }),
    ),
    ...water.map((level, day) => element('孔内水位', { 測定年月日: `2024-05-0${day + 1}`, 孔内水位: level })),
    `${extra}</ボーリング情報>`,
  ].join('\n');
}
