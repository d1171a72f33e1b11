import { RANGES } from '@shijiryoku/geotech';
import { shorten } from '../files/problem';
import type { RowsReading, Values } from '../tables/read-rows';

const WATER = /地下水|水位|water|\bG?W\.?L\b/i;
const WATER_NAME = /^(地下水位?|(孔内)?水位|(ground ?)?water( (table|level|depth))?)$/i;
const ELEVATION = /標高|elevation|(?<![a-z])(T\.?P|E\.?L)(?![a-z])/i;
const DEPTH =
  /^\P{L}*(?:注\P{L}*)?(?:地下水位|孔内水位|groundwater(?: level)?|water (?:table|level|depth))\s*[:=は]?\s*G\.?L\.?\s*[-−‐–ー]\s*(\d+(?:\.\d+)?)\s*m?\s*(?:とする)?[)。.]?$/iu;

/** Takes the water depth from a line such as 地下水位 GL-1.2m, and points out any other line about the water. */
export function withWaterNotes(profile: Values, read: RowsReading): Values {
  const { findings } = read;
  let result = profile;
  for (const { row } of read.rows.filter(({ values }) => WATER_NAME.test(String(values['name'])))) {
    findings.error(
      'water-note',
      {
        ja: '地下水位が地層の行になっています。「地下水位」の列に書いてください。',
        en: 'The water level stands as a layer. Put it in a "Water depth" column.',
      },
      read.placeOf(row, 'name'),
    );
  }
  for (const { row, text } of read.remarks.filter((remark) => WATER.test(remark.text))) {
    const [title, place, given] = [shorten(text), read.placeOf(row), result['waterDepth'] ?? null];
    const depth = Number(DEPTH.exec(text)?.[1]);
    const isDepth = depth <= RANGES.waterDepth.max;
    if (given !== null && (isDepth ? depth !== given : ELEVATION.test(text))) {
      findings.error(
        'conflict',
        {
          ja: `「${title}」が、表の地下水位(地表からの深さ ${String(given)})と食い違っています。`,
          en: `"${title}" contradicts the table's water depth below the ground, ${String(given)}.`,
        },
        place,
      );
    } else if (given === null) {
      if (isDepth) result = { ...result, waterDepth: depth };
      findings.notice(
        'water-note',
        isDepth
          ? {
              ja: `「${title}」から、地下水位を地表から ${depth} m として読みました。`,
              en: `The water depth is read from "${title}" as ${depth} m below the ground.`,
            }
          : {
              ja: `「${title}」は地下水位として読み込んでいません。地盤モデルの地下水位を入力してください。`,
              en: `"${title}" is not read as the water depth. Enter that in the soil profile.`,
            },
        place,
      );
    }
  }
  return result;
}
