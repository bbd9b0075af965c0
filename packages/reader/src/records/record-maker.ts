import { cellName, columnName } from '@cellwright/a1';
import type { ReadValue } from '../read-value.js';
import type { WantedColumn } from './columns.js';
import { type Converter, isBlank } from './convert.js';
import { HeadingKeys, matchHeadings, positionsOf } from './header.js';
import { type RecordErrorReason, Refusal } from './refusal.js';
import type { RowSource, SourceRow } from './row-source.js';
import { keyOfIssue, type SchemaIssue } from './standard-schema.js';

/** A cell that keeps its row from being a record. */
export interface RecordError {
  /** Such as `C17`. For an error about the whole row, it is the row's first cell. */
  readonly cell: string;
  readonly sheet: string;
  /** From 0. */
  readonly row: number;
  /** The key of the record, unless the error is about the whole row. */
  readonly key: string | undefined;
  /** What the cell holds. */
  readonly value: ReadValue;
  /** It names the cell, and is fit to show to whoever filled it in. */
  readonly message: string;
  /** For `ambiguous`, the option `locale` or `dateOrder` would settle it. */
  readonly reason: RecordErrorReason;
}

interface Field extends Pick<WantedColumn, 'key' | 'type' | 'required'> {
  /** Negative if the file lacks the column. */
  readonly position: number;
  readonly heading: string;
}

export type AnyRecord = Record<string, unknown>;

const EMPTY = 'The cell is empty. Fill it in.';
const NO_RESULT = 'The formula has no saved result. Open the file in Excel, and save it again.';

/** Makes records from the rows under a header. */
export class RecordMaker<Row extends SourceRow> {
  /** Every key, with `null`. Copying it is quick, and makes `__proto__` a key like any other. */
  blankRecord: AnyRecord = {};
  readonly #source: RowSource<Row>;
  readonly #converter: Converter<Row>;
  readonly #trim: boolean;
  readonly #fields: Field[];
  /** Without declared columns: the keys, and the positions that have one. */
  readonly #keys: HeadingKeys | undefined;
  readonly #keyed = new Set<number>();

  constructor(
    source: RowSource<Row>,
    converter: Converter<Row>,
    headings: readonly string[],
    wanted: readonly WantedColumn[],
    trim: boolean,
  ) {
    this.#source = source;
    this.#converter = converter;
    this.#trim = trim;
    const positions = positionsOf(
      wanted,
      matchHeadings(headings, wanted),
      (at) => this.#columnAt(at),
      source.name,
    );
    this.#fields = wanted.map(({ key, type, required, optional, headings: [heading = key] }, index) => {
      const position = positions[index]!;
      return {
        key,
        type,
        required: required && (position >= 0 || !optional),
        position,
        heading: headings[position] || heading,
      };
    });
    this.#keys = wanted.length ? undefined : new HeadingKeys(headings);
    if (this.#keys) headings.forEach((heading, position) => heading && this.#addField(heading, position));
    this.#listKeys();
  }

  get keyCount(): number {
    return this.#fields.length;
  }

  /** Gives the record of a row, and adds to `errors` what is wrong with it. */
  make(row: Row, errors: RecordError[]): AnyRecord {
    if (this.#keys) this.#addUnheadedFields(row);
    const record = { ...this.blankRecord };
    for (const field of this.#fields) {
      const { key, type, position } = field;
      const stored = position < 0 ? null : (row.values[position] ?? null);
      const value = this.#trim && typeof stored === 'string' ? stored.trim() : stored;
      if (!type && !field.required) record[key] = value;
      else if (!isBlank(value)) {
        const converted = type ? this.#converter.convert(type, value, row, position) : value;
        if (converted instanceof Refusal) errors.push(this.#error(row, field, converted));
        else record[key] = converted;
      } else if (position >= 0 && this.#source.lacksResult?.(row, position))
        errors.push(this.#error(row, field, new Refusal('noResult', NO_RESULT)));
      else if (field.required) errors.push(this.#error(row, field, new Refusal('required', EMPTY)));
    }
    return record;
  }

  errorOfMisfit(row: Row, words: string): RecordError {
    return this.#error(row, { position: -1 }, new Refusal('misfit', words));
  }

  errorOfIssue(row: Row, issue: SchemaIssue): RecordError {
    const key = keyOfIssue(issue);
    const field = this.#fields.find((each) => each.key === key);
    // A schema's own words for a blank are those of a programmer: "expected string, received undefined".
    const isEmpty =
      field && isBlank(row.values[field.position]) && /undefined|null|^required$/i.test(issue.message);
    if (field)
      return this.#error(
        row,
        field,
        isEmpty ? new Refusal('required', EMPTY) : new Refusal('schema', issue.message),
      );
    return this.#error(row, { key, position: -1, heading: key }, new Refusal('schema', issue.message));
  }

  #error(row: Row, field: Partial<Field> & Pick<Field, 'position'>, { reason, words }: Refusal): RecordError {
    const { key, position, heading } = field;
    const cell = cellName(row.index, this.#columnAt(Math.max(0, position)));
    const place = position < 0 ? `Row ${row.index + 1}` : `Cell ${cell}`;
    const message = `${place}${heading ? ` (${heading})` : ''}: ${words}`;
    return {
      cell,
      sheet: this.#source.name,
      row: row.index,
      key,
      value: row.values[position] ?? null,
      message,
      reason,
    };
  }

  #columnAt(position: number): number {
    return this.#source.columnAt?.(position) ?? position;
  }

  #addField(heading: string, position: number): void {
    const col = this.#columnAt(position);
    this.#keyed.add(position);
    this.#fields.push({
      key: this.#keys!.keyFor(heading, col),
      position,
      heading: heading || columnName(col),
    });
  }

  #addUnheadedFields({ values }: Row): void {
    const count = this.#fields.length;
    if (values.length <= count && this.#fields[count - 1]?.position === count - 1) return;
    for (let position = 0; position < values.length; position++)
      if (!isBlank(values[position]) && !this.#keyed.has(position)) this.#addField('', position);
    if (this.#fields.length === count) return;
    this.#fields.sort((a, b) => a.position - b.position);
    this.#listKeys();
  }

  #listKeys(): void {
    this.blankRecord = Object.fromEntries(this.#fields.map(({ key }) => [key, null]));
  }
}
