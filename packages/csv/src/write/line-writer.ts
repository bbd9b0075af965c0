import { cellName } from '@cellwright/a1';
import { Workbook } from '@cellwright/core';
import { locate, plainValueOf, toStoredValue } from '@cellwright/core/plugin';
import { WallClock } from '@cellwright/reader/plugin';

/** Options for writing CSV. */
export interface ToCsvOptions {
  /** The default is a comma. */
  readonly separator?: string;
  /** The default is a point. Excel in much of Europe wants a comma, with semicolons between values. */
  readonly decimalMark?: '.' | ',';
  /** The default is `'\r\n'`. */
  readonly lineEnd?: '\r\n' | '\n';
  /** `false` leaves out the byte-order mark, by which Excel knows UTF-8. */
  readonly bom?: boolean;
  /** For a sheet: writes the text that its cells show, in place of their values. */
  readonly text?: boolean;
  /** `false` leaves out the `'` before text that a spreadsheet would run as a formula. */
  readonly escapeFormulas?: boolean;
  /** Gets the address of each formula that has no result, which is then left blank. Without it, such a formula throws. */
  readonly onMissingResult?: (cell: string) => void;
  /** The time zone in which dates are written. The default is that of a worksheet's workbook, or else `'UTC'`. */
  readonly timeZone?: string;
}

const FORMULA = /^(?:\s*[=+@＝＋＠－-]|[\t\r])/;
/** What a negative number may look like as text. Nothing in it can call a function or name a cell. */
const NEGATIVE_NUMBER = /^-[\p{Sc} ]*(?:[\d.,][\d.,'’\u00a0\u202f ]*(?:e[+-]?\d+)?[%\p{Sc}]?)?$/iu;
const MAX_REMEMBERED_DATES = 10_000;

/** Makes the lines of one file. */
export class LineWriter {
  readonly #options: Required<Omit<ToCsvOptions, 'bom' | 'text' | 'timeZone' | 'onMissingResult'>>;
  readonly #clock: WallClock;
  /** Reads values as `write` does: those of date and decimal libraries, errors, and what no cell can hold. */
  readonly #book: Workbook;
  readonly #special: RegExp;
  /** Whether a number or a date could hold the separator. */
  readonly #quotesAll: boolean;
  readonly #dates = new Map<number, string>();
  #row = 0;

  constructor({
    separator = ',',
    decimalMark = '.',
    lineEnd = '\r\n',
    escapeFormulas = true,
    timeZone,
  }: ToCsvOptions) {
    this.#options = { separator, decimalMark, lineEnd, escapeFormulas };
    this.#clock = new WallClock(timeZone);
    this.#book = new Workbook({ timeZone });
    this.#special = new RegExp(`["\\r\\n\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}]`);
    this.#quotesAll = separator === decimalMark || !/[,;\t|]/.test(separator);
  }

  line(values: readonly unknown[]): string {
    const { separator, lineEnd } = this.#options;
    let line = '';
    let col = 0;
    this.#row++;
    try {
      for (; col < values.length; col++) line += (col ? separator : '') + this.#field(values[col]);
    } catch (error) {
      throw locate(error, cellName(this.#row - 1, col));
    }
    return line + lineEnd;
  }

  #field(value: unknown): string {
    if (typeof value !== 'string') {
      const text = this.#plainText(value);
      if (text !== undefined) return this.#quotesAll ? this.#quoted(text) : text;
      const plain = plainValueOf(this.#book, value);
      const stored = plain instanceof Date && plain !== value ? plain : toStoredValue(this.#book, plain);
      return this.#field(typeof stored === 'object' && stored && 'code' in stored ? stored.code : stored);
    }
    const isFormula = this.#options.escapeFormulas && FORMULA.test(value) && !NEGATIVE_NUMBER.test(value);
    return this.#quoted(isFormula ? `'${value}` : value);
  }

  #quoted(text: string): string {
    return this.#special.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  #plainText(value: unknown): string | undefined {
    if (typeof value === 'number' && Number.isFinite(value))
      return this.#options.decimalMark === '.' ? String(value) : String(value).replace('.', ',');
    if (value === null || value === undefined) return '';
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (typeof value === 'bigint') return String(value);
    if (!(value instanceof Date) || Number.isNaN(value.getTime())) return undefined;
    const text = this.#dates.get(value.getTime()) ?? this.#clock.textOf(value);
    if (this.#dates.size < MAX_REMEMBERED_DATES) this.#dates.set(value.getTime(), text);
    return text;
  }
}
