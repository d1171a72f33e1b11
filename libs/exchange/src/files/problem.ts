import { type Bilingual, type Message, toMessage } from '@shijiryoku/geotech';
import { IMPORT_LIMITS } from './limits';

/** A place in a spreadsheet, as its user sees it: row 1 is the first, columns are letters. */
export interface Place {
  sheet?: string;
  row?: number;
  column?: string;
}

/** An error or a notice. The message begins with the place, so it can be shown alone. */
export interface Problem extends Message, Place {
  code: string;
}

export function columnLetter(index: number): string {
  const rest = Math.floor(index / 26);
  return (rest > 0 ? columnLetter(rest - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function shorten(text: string): string {
  const line = text.slice(0, 41).replace(/\p{Cc}+/gu, ' ');
  return text.length > 40 ? `${line.slice(0, 40).toWellFormed()}…` : line;
}

export function problem(code: string, text: Bilingual, { sheet, row, column }: Place = {}): Problem {
  const ja = [sheet && `シート「${sheet}」`, row && `${row}行目`, column && `${column}列`].filter(Boolean);
  const en = [sheet && `sheet "${sheet}"`, row && `row ${row}`, column && `column ${column}`].filter(Boolean);
  const where = en.join(', ').replace(/^./, (first) => first.toUpperCase());
  const located = where ? { ja: `${ja.join(' ')}: ${text.ja}`, en: `${where}: ${text.en}` } : text;
  return {
    code,
    ...toMessage(located),
    ...(sheet && { sheet }),
    ...(row && { row }),
    ...(column && { column }),
  };
}

/** A file that cannot be read at all. */
export class UnreadableFile extends Error {
  readonly problem: Problem;

  constructor(code: string, text: Bilingual, place?: Place) {
    super(text.en);
    this.name = 'UnreadableFile';
    this.problem = problem(code, text, place);
  }
}

export function beyondLimit(what: Bilingual, limit: string | number, place?: Place): UnreadableFile {
  const most = limit.toLocaleString('en');
  return new UnreadableFile(
    'limit',
    { ja: `${what.ja}が上限(${most})を超えています。`, en: `${what.en} is over the limit of ${most}.` },
    place,
  );
}

/** Collects what a reading finds. Past the limit more of the same would help nobody. */
export class Findings {
  readonly errors: Problem[] = [];
  readonly notices: Problem[] = [];

  error(code: string, text: Bilingual, place?: Place): void {
    if (this.errors.length < IMPORT_LIMITS.listedProblems) this.errors.push(problem(code, text, place));
  }

  notice(code: string, text: Bilingual, place?: Place): void {
    if (this.notices.length < IMPORT_LIMITS.listedProblems) this.notices.push(problem(code, text, place));
  }
}
