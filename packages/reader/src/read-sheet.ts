import { cellName } from '@cellwright/a1';
import { exceeded, type ReadSource, textBytes } from '@cellwright/package-reader';
import { Book } from './book/book.js';
import { checkReadOptions } from './check-read-options.js';
import {
  type ReaderOptions,
  readerRules,
  type RowOptions,
  rowRules,
  type SheetOption,
  sheetRules,
} from './options.js';
import type { ReadValue } from './read-value.js';
import { overlaid } from './sheet/passed-row.js';
import { ARRAY_BYTES, SLOT_BYTES } from './sheet/row-builder.js';
import { select } from './sheet/selection.js';
import { SheetPass } from './sheet/sheet-pass.js';

/** Options of {@link readSheet}. */
export interface ReadSheetOptions extends ReaderOptions, SheetOption, RowOptions {}

const ADVICE = ' Give a range, or go through the rows with openReader.';

/**
 * Reads a sheet as rows of values. The rows start at A1 or at the corner of `range`, end at the last value, and are
 * padded with `null` to one length. Throws `INVALID_FILE` or `UNSUPPORTED` saying what is wrong with the file,
 * `NOT_FOUND` for a sheet, table or name that it lacks, and `LIMIT_EXCEEDED`.
 *
 * @example
 * const rows = await readSheet(bytes, { sheet: 'Orders', range: 'A:C' });
 */
export async function readSheet(source: ReadSource, options?: ReadSheetOptions): Promise<ReadValue[][]> {
  const checked = checkReadOptions('readSheet', options, {
    ...sheetRules(),
    ...rowRules(),
    ...readerRules(),
  });
  const { maxRows = Infinity } = checked;
  const book = await Book.open(source, checked);
  const selection = await select(book, checked.sheet, checked);
  const location = selection.sheet.name;
  const pass = await SheetPass.open(book, selection, checked, { padding: true });
  const budget = book.opened.budget.branch();
  const rows: (ReadValue[] | undefined)[] = [];
  let width = 0;
  let lastIndex = 0;

  reading: for await (const batch of pass.batches()) {
    for (const row of batch) {
      if (row.position >= maxRows) break reading;
      const values = pass.shownValues(row);
      let bytes = row.bytes + 2 * SLOT_BYTES;
      if (row.cells) for (const value of values) bytes += typeof value === 'string' ? textBytes(value) : 0;
      budget.take(bytes, location, ADVICE);
      const position = Math.max(0, row.position);
      while (rows.length < position) rows.push(undefined);
      const earlier = rows[position];
      rows[position] = earlier ? overlaid(earlier, values) : values;
      width = Math.max(width, values.length);
      lastIndex = Math.max(lastIndex, row.index);
    }
  }

  // All the padding is counted before any is made, so that one value in the far corner is refused at once.
  const advice = ` Its values reach as far as ${cellName(lastIndex, pass.builder.columnAt(Math.max(0, width - 1)))}.${ADVICE}`;
  const { maxCells } = book.opened.limits;
  if (rows.length * width > maxCells)
    exceeded(`The rows would have more than ${maxCells} cells.${advice}`, 'maxCells', location);
  const shortRows = rows.reduce((count, values) => count + +(values?.length !== width), 0);
  budget.take(shortRows * (ARRAY_BYTES + SLOT_BYTES * width), location, advice);
  for (let position = 0; position < rows.length; position++) {
    const values = rows[position] ?? [];
    if (values.length < width)
      rows[position] = values.concat(new Array<null>(width - values.length).fill(null));
  }
  return rows as ReadValue[][];
}
