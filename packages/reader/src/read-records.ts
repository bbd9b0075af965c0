import type { ReadSource } from '@cellwright/package-reader';
import { Book } from './book/book.js';
import { checkReadOptions } from './check-read-options.js';
import {
  type AreaOptions,
  areaRules,
  type ReaderOptions,
  readerRules,
  type SheetOption,
  sheetRules,
} from './options.js';
import { collectRecords, type RecordResult } from './records/collect-records.js';
import type { Columns } from './records/columns.js';
import { type RecordOptions, recordRules, type RecordType } from './records/record-options.js';
import type { StandardSchema } from './records/standard-schema.js';
import { sheetSource } from './sheet/sheet-source.js';

/** Options of {@link readRecords}. */
export interface ReadRecordsOptions<
  Given extends Columns | undefined = Columns | undefined,
  Schema extends StandardSchema | undefined = StandardSchema | undefined,
>
  extends ReaderOptions, SheetOption, AreaOptions, RecordOptions<Given, Schema> {}

/**
 * Reads the rows under a header as records. A row with a bad cell goes to `errors`, and the good rows are still
 * given. Throws as `readSheet` does, `NOT_FOUND` if columns are missing, and `DUPLICATE_NAME` if a wanted heading
 * is there twice.
 *
 * @example
 * const { records, errors } = await readRecords(upload, {
 *   columns: { id: 'Order no.', day: { header: 'Date', type: 'date', required: true } },
 * });
 */
export async function readRecords<
  const Given extends Columns | undefined = undefined,
  Schema extends StandardSchema | undefined = undefined,
>(
  source: ReadSource,
  options?: ReadRecordsOptions<Given, Schema>,
): Promise<RecordResult<RecordType<Given, Schema>>> {
  const rules = { ...sheetRules(), ...recordRules(), ...areaRules(), ...readerRules() };
  const checked = checkReadOptions<ReadRecordsOptions>('readRecords', options, rules);
  const book = await Book.open(source, checked);
  const rows = await sheetSource(book, checked.sheet, checked);
  return (await collectRecords(rows, checked, book.opened.budget.branch())) as RecordResult<
    RecordType<Given, Schema>
  >;
}
