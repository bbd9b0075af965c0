import { exceeded, limitsIn, type ReadLimits } from '@cellwright/package-reader';
import { wantedColumns } from './columns.js';
import { Converter, isBlank } from './convert.js';
import { HeaderSearch } from './header-search.js';
import { tidyHeading } from './header.js';
import { type AnyRecord, type RecordError, RecordMaker } from './record-maker.js';
import type { RecordOptions } from './record-options.js';
import type { RowSource, SourceRow } from './row-source.js';
import { validate } from './standard-schema.js';

/** One row under the header: a record, or else the errors that keep it from being one. */
export interface RecordRow<T> {
  /** From 0, in the sheet. */
  readonly index: number;
  readonly record: T | undefined;
  readonly errors: readonly RecordError[];
}

/** What making records takes, whatever their source. */
export interface RecordSettings extends RecordOptions, ReadLimits {
  /** On whose wall clock dates that were typed as text are read. */
  readonly timeZone?: string;
  /** Stops after this many rows under the header, good or bad. */
  readonly maxRows?: number;
}

/** Short rows under a wide header make wide records, so a batch is cut by its number of fields. */
const BATCH_FIELDS = 2 ** 16;

/**
 * Makes records from any source of rows, a batch at a time. Throws `NOT_FOUND` if columns are missing,
 * `DUPLICATE_NAME` if a wanted heading is there twice, and `LIMIT_EXCEEDED`.
 *
 * @example
 * const source = { name: 'people.csv', batches: [[{ index: 0, values: ['Age'] }, { index: 1, values: ['36'] }]] };
 * for await (const batch of recordBatches(source, { columns: { age: { type: 'integer' } } })) console.log(batch);
 */
export async function* recordBatches<Row extends SourceRow>(
  source: RowSource<Row>,
  settings: RecordSettings,
): AsyncGenerator<RecordRow<unknown>[], void> {
  const { columns, schema, headerRow, trim = false, maxRows = Infinity } = settings;
  const { maxCells } = limitsIn(settings);
  const wanted = columns ? wantedColumns(columns) : [];
  const converter = new Converter(source, settings, settings.timeZone);
  const search = new HeaderSearch(
    wanted,
    headerRow === false ? undefined : headerRow,
    converter.clock,
    source,
  );
  const makerFor = (headings: readonly string[]) =>
    new RecordMaker(source, converter, headings, wanted, trim);
  const known = source.headings?.map(tidyHeading) ?? (headerRow === false ? [] : undefined);
  if (known && !search.accepts(known)) search.giveUp();
  let maker = known && makerFor(known);
  /** Only declared columns would hide a value too many. One that is named by letter may lie past the header. */
  const checksFit = wanted.length > 0 && !wanted.some(({ column }) => column);
  let header: Row | undefined;
  let count = 0;
  let fields = 0;

  for await (const rows of source.batches) {
    let batch: RecordRow<unknown>[] = [];
    for (const row of rows) {
      if (row.values.every(isBlank)) continue;
      if (!maker) {
        const headings = search.take(row);
        maker = headings && makerFor(headings);
        if (checksFit) header = row;
        continue;
      }
      if (count++ >= maxRows) break;
      const errors: RecordError[] = [];
      const misfit = header && source.misfit?.(row, header);
      let record: unknown = misfit ? undefined : maker.make(row, errors);
      if (misfit) errors.push(maker.errorOfMisfit(row, misfit));
      else if (schema) {
        const result = await validate(schema, record as AnyRecord);
        const refused = new Set(errors.map(({ key }) => key));
        for (const issue of result.issues ?? []) {
          const error = maker.errorOfIssue(row, issue);
          // A cell that its type refused reaches the schema as a blank, and would be reported twice.
          if (!refused.size || (error.key !== undefined && !refused.has(error.key))) errors.push(error);
        }
        if (!result.issues) record = result.value;
      }
      if ((fields += maker.keyCount) > maxCells)
        exceeded(`The records have more than ${maxCells} values.`, 'maxCells', source.name);
      batch.push({ index: row.index, record: errors.length ? undefined : record, errors });
      if (batch.length * maker.keyCount > BATCH_FIELDS) {
        yield batch;
        batch = [];
      }
    }
    if (batch.length) yield batch;
    if (maker && count >= maxRows) return;
  }
  if (!maker) search.giveUp();
}
