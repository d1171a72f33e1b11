import { columnLetter, type Findings, type Place, shorten } from '../files/problem';
import { type Column, isDepth, type NumberColumn } from './column';
import { isUnitInDoubt, resolveUnit, type UnitContext } from './column-unit';
import type { Header } from './find-header';
import { type TableKind, unitInHeader } from './match-header';
import type { Table } from './table';
import { findUnit, isElevationUnit, standardUnit, type Unit } from './units';

/** What the user says of a column: its field (null: leave it out), and its unit if the header is unclear. */
export interface ColumnChoice {
  field: string | null;
  unit?: string;
}

/** By column letter. */
export type ColumnMapping = Partial<Record<string, ColumnChoice>>;

/** A column of the file, and how it is read. */
export interface ColumnReading extends ColumnChoice {
  column: string;
  header: string;
  /** Its first value, to help the user tell what it is. */
  sample: string;
  /** Its unit is not understood, and must be chosen. */
  unclearUnit?: true;
}

export interface MappedColumn {
  index: number;
  column: Column;
  unit?: Unit;
  /** The unit is the column's own, not one that a note gives the whole table. */
  hasOwnUnit: boolean;
}

export interface MappingContext extends UnitContext {
  table: Table;
  header: Header;
  kind: TableKind;
  mapping: ColumnMapping;
}

function sampleOf({ table, header }: MappingContext, index: number): string {
  const isOwn = (row: Table['rows'][number]): boolean =>
    row[index] !== undefined && row[index].merged !== 'across';
  return shorten(table.rows.slice(header.end).find(isOwn)?.[index]?.text ?? '');
}

export function describeConversion(column: NumberColumn, unit: Unit): { ja: string; en: string } {
  const [to, factor] = [
    standardUnit(column.quantity).replace(/.*, /, ''),
    Number(unit.factor.toPrecision(6)),
  ];
  const target = unit.name.endsWith('/m') ? `${to}/m` : to;
  return {
    ja: `${column.label.ja}を ${unit.name} から ${target} に換算しました(× ${factor})。`,
    en: `${column.label.en} is converted from ${unit.name} to ${target} (× ${factor}).`,
  };
}

function noteHeading(heading: string, { label }: Column, findings: Findings, place: Place): void {
  findings.notice(
    'unknown-heading',
    {
      ja: `「${shorten(heading)}」の下の列を${label.ja}として読みます。違う場合は項目を選び直してください。`,
      en: `This column, under "${shorten(heading)}", is read as ${label.en}. Choose another field if that is wrong.`,
    },
    place,
  );
}

/** Decides which field each column fills. Two columns for one field are an error, never a silent choice. */
export function mapColumns(context: MappingContext): { readings: ColumnReading[]; mapped: MappedColumn[] } {
  const { table, header, kind, mapping, findings } = context;
  const readings: ColumnReading[] = [];
  const mapped: MappedColumn[] = [];
  for (const [index, { text, match, unitsAbove = [], unknownHeading }] of header.cells.entries()) {
    const letter = columnLetter(index);
    const place = { sheet: table.sheet, row: header.end > 0 ? header.start + 1 : undefined, column: letter };
    const [chosen, sample, title] = [mapping[letter], sampleOf(context, index), shorten(text)];
    if (text === '' && sample === '') continue;
    const column = chosen ? kind.columns.find(({ id }) => id === chosen.field) : match?.column;
    const inherited = unitsAbove.find(
      (name) =>
        column?.type === 'number' &&
        (findUnit(column.quantity, name) ?? (isDepth(column) && isElevationUnit(name))),
    );
    const written =
      chosen?.unit ?? (column === match?.column ? match?.unit : unitInHeader(text)) ?? inherited;
    const found = column?.type === 'number' ? resolveUnit(column, written, context, place) : undefined;
    const isOpen = column?.type === 'number' && found !== 'unclear' && chosen?.unit === undefined;
    const resolved = isOpen && isUnitInDoubt(column, found, context, place) ? 'unclear' : found;
    const unit = resolved === 'unclear' ? undefined : resolved;
    const isRead = column !== undefined && column.type !== 'result';
    readings.push({
      column: letter,
      header: title,
      sample,
      field: isRead ? column.id : null,
      unit: unit?.name,
      ...(resolved === 'unclear' && { unclearUnit: true }),
    });
    if (!column && !chosen && sample !== '') {
      findings.notice(
        'unknown-column',
        {
          ja: `列「${title || sample}」は項目が分からないため読み込みません。必要なら項目を選んでください。`,
          en: `The column "${title || sample}" is not recognised and is left out. Choose its field if you need it.`,
        },
        place,
      );
    }
    if (!isRead) continue;
    if (unknownHeading && !chosen && column.type === 'number')
      noteHeading(unknownHeading, column, findings, place);
    const twin = mapped.find((other) => other.column === column);
    if (twin) {
      findings.error(
        'duplicate-column',
        {
          ja: `${columnLetter(twin.index)}列も${column.label.ja}です。どちらかの項目を変えるか、読み込まない列にしてください。`,
          en: `Column ${columnLetter(twin.index)} is ${column.label.en} too. Choose another field for one of them, or leave it out.`,
        },
        place,
      );
    } else mapped.push({ index, column, unit, hasOwnUnit: written !== undefined });
  }
  return { readings, mapped };
}
