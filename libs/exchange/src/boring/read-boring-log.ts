import { LIMITS, RANGES, readNumber } from '@shijiryoku/geotech';
import { IMPORT_LIMITS } from '../files/limits';
import { findAll, parseXml, textOf, type XmlElement } from '../files/parse-xml';
import { beyondLimit, Findings, shorten, UnreadableFile } from '../files/problem';
import { cleanText } from '../tables/table';
import { BORING_LOG_FORMAT_VERSION, type BoringLog, type LogLayer } from './boring-log';
import { readPenetrationTests } from './read-spt';
import { readWater } from './read-water';

interface Dialect {
  layer: string;
  name: string;
  symbol: string;
  /** Of the penetration in a test. */
  unitsPerCm: number;
}

const FIELD_NAME = '工学的地質区分名現場土質名';
const VERSION_4: Dialect = {
  layer: FIELD_NAME,
  name: FIELD_NAME,
  symbol: `${FIELD_NAME}記号`,
  unitsPerCm: 10,
};
const DIALECTS: Partial<Record<number, Dialect>> = {
  2: { layer: '土質岩種区分', name: '土質岩種区分1', symbol: '土質岩種記号1', unitsPerCm: 1 },
  3: { layer: '岩石土区分', name: '岩石土名', symbol: '岩石土記号', unitsPerCm: 1 },
  4: VERSION_4,
  5: VERSION_4,
};
const TESTED_VERSIONS = [2, 2.01, 2.1, 3, 4];

function dialectOf(dtdVersion: string, findings: Findings): Dialect {
  const version = readNumber(dtdVersion) ?? 0;
  const dialect = DIALECTS[Math.floor(version)];
  if (!dialect) {
    throw new UnreadableFile('version', {
      ja: `DTD_version「${dtdVersion}」には対応していません。読めるのは 2.00〜5.00 です。`,
      en: `DTD_version "${dtdVersion}" is not supported. Versions 2.00 to 5.00 are.`,
    });
  }
  if (!TESTED_VERSIONS.includes(version)) {
    findings.notice('untested-version', {
      ja: `バージョン ${dtdVersion} の読み込みは実データで検証していません。柱状図を原本と照合してください。`,
      en: `Reading version ${dtdVersion} is untested on real files. Compare the log with the original.`,
    });
  }
  return dialect;
}

function label(element: XmlElement, name: string): string {
  return cleanText(textOf(element, name).slice(0, LIMITS.nameLength));
}

function readLogLayers(root: XmlElement, dialect: Dialect, findings: Findings): LogLayer[] {
  const layers: LogLayer[] = [];
  for (const element of findAll(root, dialect.layer)) {
    const part = (name: string): string => label(element, `${dialect.layer}_${name}`);
    const [written, name] = [shorten(part('下端深度')), part(dialect.name)];
    const bottomDepth = readNumber(written);
    const top = layers.at(-1)?.bottomDepth ?? 0;
    if (bottomDepth === top || (written === '' && name === '')) {
      findings.notice('layer-skipped', {
        ja: `下端深度 ${written || '?'} m の層「${shorten(name)}」は厚さがないため除きました。`,
        en: `The layer "${shorten(name)}" ending at ${written || '?'} m has no thickness and is left out.`,
      });
    } else if (bottomDepth === null || bottomDepth < top || bottomDepth > RANGES.layerThickness.max) {
      findings.notice('layer-skipped', {
        ja: `層「${shorten(name)}」は、下端深度「${written}」が読めないか上の層(${top} m)より浅いため除きました。次の層が厚くなっていないか原本で確認してください。`,
        en: `The layer "${shorten(name)}" is left out: its bottom depth "${written}" is unreadable or above the last one, ${top} m. Check the next layer's thickness against the original.`,
      });
    } else {
      if (name === '') {
        findings.notice('blank-soil-name', {
          ja: `下端深度 ${written} m の層に土質名がありません。`,
          en: `The layer ending at ${written} m has no soil name.`,
        });
      }
      layers.push({ bottomDepth, name, symbol: part(dialect.symbol) });
    }
  }
  if (layers.length > LIMITS.layers)
    throw beyondLimit({ ja: '地層の数', en: 'The number of layers' }, LIMITS.layers);
  if (layers.length > 0) return layers;
  throw new UnreadableFile('no-layers', {
    ja: `地層(${dialect.layer})が記録されていません。`,
    en: `The log has no layers (${dialect.layer}).`,
  });
}

function readInclination(root: XmlElement, findings: Findings): number {
  const [hole = root] = findAll(root, 'ボーリング基本情報');
  const angle = readNumber(textOf(hole, '掘進角度') || textOf(hole, '角度')) ?? 0;
  if (angle !== 0) {
    findings.notice('inclined-hole', {
      ja: `掘進角度が ${angle}° と記録されています。深度は孔に沿った長さで、鉛直の深さには換算していません。`,
      en: `The hole is recorded at ${angle}° from the vertical. Depths are along the hole, and are not converted.`,
    });
  }
  return angle;
}

function readElevation(root: XmlElement, findings: Findings): number | null {
  const elevation = readNumber(textOf(root, '孔口標高'));
  const { min, max } = RANGES.elevation;
  if (
    elevation !== null &&
    elevation >= min &&
    elevation <= max &&
    !/^-99+\.99|^999\.99/.test(String(elevation))
  )
    return elevation;
  findings.notice('no-elevation', {
    ja: '孔口標高が記録されていません。',
    en: 'The log gives no collar elevation.',
  });
  return null;
}

/** Reads ボーリング交換用データ. Elements that it has no use for, in the DTD or not, are passed over. */
export function readBoringLog(xml: string): BoringLog {
  const root = parseXml(xml);
  if (root.name !== 'ボーリング情報') {
    throw new UnreadableFile('not-a-log', {
      ja: `ボーリング交換用データではありません(最上位の要素が「${shorten(root.name)}」です)。BED で始まる XML ファイルを選んでください。`,
      en: `This XML is not a boring log: its root element is "${shorten(root.name)}". Choose the file whose name starts with BED.`,
    });
  }
  if (['標準貫入試験', '孔内水位'].some((name) => findAll(root, name).length > IMPORT_LIMITS.logReadings)) {
    throw beyondLimit(
      { ja: '試験や水位の記録の数', en: 'The number of tests or water readings' },
      IMPORT_LIMITS.logReadings,
    );
  }
  const findings = new Findings();
  const dtdVersion = shorten(root.attributes['DTD_version']?.trim() ?? '');
  const dialect = dialectOf(dtdVersion, findings);
  const [inclination, elevation] = [readInclination(root, findings), readElevation(root, findings)];
  const layers = readLogLayers(root, dialect, findings);
  return {
    formatVersion: BORING_LOG_FORMAT_VERSION,
    name: label(root, 'ボーリング名'),
    dtdVersion,
    elevation,
    inclination,
    layers,
    spt: readPenetrationTests(root, dialect.unitsPerCm, findings),
    ...readWater(root, layers.at(-1)?.bottomDepth ?? 0, elevation, findings),
    notices: findings.notices,
  };
}
