import { checkValue } from '@cellwright/core/plugin';
import type { ReadSource } from '@cellwright/package-reader';
import { Book } from './book/book.js';
import type { TableInfo } from './book/tables.js';
import type { NameInfo, SheetInfo } from './book/workbook-lists.js';
import { checkReadOptions } from './check-read-options.js';
import { type ReaderOptions, readerRules, sheetRules } from './options.js';
import { SheetReader } from './sheet-reader.js';

/** An open workbook. It holds no file open between loops, so there is nothing to close. */
export class Reader {
  /** Every tab, in order. */
  readonly sheets: readonly SheetInfo[];
  readonly names: readonly NameInfo[];
  /** Whether the workbook counts days from 1904. Dates are the same either way. */
  readonly date1904: boolean;
  readonly #book: Book;

  /** @internal */
  constructor(book: Book) {
    this.#book = book;
    this.sheets = book.lists.sheets.map(({ name, kind, state }) => ({ name, kind, state }));
    this.names = book.lists.names;
    this.date1904 = book.lists.date1904;
  }

  /** A sheet by its name or its index in `sheets`; by default the first visible worksheet. Throws `NOT_FOUND`. */
  sheet(nameOrIndex?: string | number): SheetReader {
    if (nameOrIndex !== undefined) checkValue('The sheet', nameOrIndex, sheetRules().sheet);
    return new SheetReader(this.#book, nameOrIndex);
  }

  /** The tables of all the sheets. No sheet is inflated. */
  async tables(): Promise<TableInfo[]> {
    const tables = await this.#book.tables();
    return tables.map(({ name, sheet, range, columns, headerRow, totalRow }) => ({
      name,
      sheet,
      range,
      columns,
      headerRow,
      totalRow,
    }));
  }
}

/**
 * Opens a workbook, to list what it has or to go through its sheets in flat memory. Throws `INVALID_FILE` or
 * `UNSUPPORTED` saying what is wrong with the file, and `LIMIT_EXCEEDED`.
 *
 * @example
 * const reader = await openReader(upload);
 * for await (const { values } of reader.sheet('Orders').rows()) console.log(values);
 */
export async function openReader(source: ReadSource, options?: ReaderOptions): Promise<Reader> {
  return new Reader(await Book.open(source, checkReadOptions('openReader', options, readerRules())));
}
