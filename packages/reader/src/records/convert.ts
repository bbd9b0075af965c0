import { cellName } from '@cellwright/a1';
import { describe } from '@cellwright/core/plugin';
import { plainText } from '../plain-text.js';
import { type FromExcelData, kindOf, type ReadCell, type ReadValue } from '../read-value.js';
import { WallClock } from '../wall-clock.js';
import type { ColumnType } from './columns.js';
import type { RecordOptions } from './record-options.js';
import { Refusal } from './refusal.js';
import type { RowSource, SourceRow } from './row-source.js';
import { dateOrderOf, type DateReading, typedDate } from './typed-date.js';
import { type DecimalMark, decimalMarkOf, typedNumber } from './typed-number.js';

const TRUE_WORDS = /^(true|yes|y|1|wahr|ja|vrai|oui|verdadero|verdadeiro|vero|waar|s[ií]|sim)$/i;
const FALSE_WORDS = /^(false|no|n|0|falsch|nein|faux|non|falso|onwaar|nee|não)$/i;
/** The serials of 1927 to 2099. A number outside them, such as a year, was hardly meant as a count of days. */
const LIKELY_SERIALS = [10_000, 73_051] as const;

/** Whether a value looks empty to whoever sees the sheet. */
export function isBlank(value: ReadValue | undefined): boolean {
  return value === null || value === undefined || (typeof value === 'string' && value.trim() === '');
}

/** Gives values the types of their columns. */
export class Converter<Row extends SourceRow> {
  readonly clock: WallClock;
  readonly #source: RowSource<Row>;
  readonly #mark: DecimalMark | undefined;
  readonly #dates: DateReading;

  constructor(source: RowSource<Row>, { locale, dateOrder }: RecordOptions, timeZone: string | undefined) {
    this.clock = new WallClock(timeZone);
    this.#source = source;
    this.#mark = locale ? decimalMarkOf(locale) : undefined;
    this.#dates = {
      clock: this.clock,
      order: dateOrder ?? (locale ? dateOrderOf(locale) : undefined),
      locale,
    };
  }

  /** The value at a position, which is not blank, or a `Refusal`. */
  convert(type: ColumnType, value: ReadValue, row: Row, position: number): unknown {
    if (typeof type !== 'string') return this.#own(type, value, row, position);
    if (kindOf(value) === 'error')
      return new Refusal('type', `The cell shows the error ${plainText(value, this.clock)}.`);
    if (type === 'text') return typeof value === 'string' ? value : this.#text(value, row, position);
    if (type === 'date') return this.#date(value, row, position);
    return type === 'boolean' ? this.#boolean(value) : this.#number(value, type === 'integer');
  }

  #cellAt(value: ReadValue, row: Row, position: number, withText: boolean): ReadCell {
    if (this.#source.cellAt) return { ...this.#source.cellAt(row, position, withText), value };
    const col = this.#source.columnAt?.(position) ?? position;
    const place = { address: cellName(row.index, col), row: row.index, col };
    const text = plainText(value, this.clock);
    return { ...place, value, kind: kindOf(value), numberFormat: 'General', formula: undefined, text };
  }

  #own(type: FromExcelData, value: ReadValue, row: Row, position: number): unknown {
    const cell = this.#cellAt(value, row, position, true);
    try {
      return type.readFromCell(cell);
    } catch (error) {
      return new Refusal('type', String((error as Partial<Error> | null)?.message ?? error));
    }
  }

  #not(value: ReadValue, what: string): Refusal {
    const shown = typeof value === 'string' ? describe(value) : plainText(value, this.clock);
    return new Refusal('type', `${shown} is not ${what}.`);
  }

  #text(value: ReadValue, row: Row, position: number): string {
    const { numberFormat, text } = this.#cellAt(value, row, position, true);
    // General would show a long identifier as 1.23457E+11.
    return text && numberFormat !== 'General' && numberFormat !== '@' ? text : plainText(value, this.clock);
  }

  #number(value: ReadValue, isWhole: boolean): number | Refusal {
    const number = typeof value === 'string' ? typedNumber(value, this.#mark) : value;
    if (number instanceof Refusal) return number;
    if (typeof number !== 'number') return this.#not(value, 'a number');
    if (!isWhole || Number.isSafeInteger(number)) return number;
    // A formula such as 0.1*30 leaves an error past the digits that Excel shows.
    const shown = Number(number.toPrecision(15));
    return Number.isSafeInteger(shown) ? shown : this.#not(value, 'a whole number');
  }

  #boolean(value: ReadValue): boolean | Refusal {
    const word = plainText(value, this.clock).trim();
    return TRUE_WORDS.test(word) ? true : FALSE_WORDS.test(word) ? false : this.#not(value, 'yes or no');
  }

  #date(value: ReadValue, row: Row, position: number): Date | Refusal {
    if (value instanceof Date) return value;
    if (typeof value === 'string') return typedDate(value, this.#dates);
    const isSerial = typeof value === 'number' && value >= LIKELY_SERIALS[0] && value < LIKELY_SERIALS[1];
    const { kind, numberFormat } = this.#cellAt(value, row, position, false);
    const hasLostItsFormat =
      isSerial && (numberFormat === 'General' || numberFormat === '@' || kind === 'time');
    return (
      (hasLostItsFormat && this.#source.dateOf?.(value)) ||
      this.#not(value, 'a date. Write it like 2024-12-31')
    );
  }
}
