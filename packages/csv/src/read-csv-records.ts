import { cellName } from '@cellwright/a1';
import { checkOptions } from '@cellwright/core/plugin';
import type { ReadSource } from '@cellwright/package-reader';
import type {
  Columns,
  ReadCell,
  RecordOptions,
  RecordResult,
  RecordType,
  StandardSchema,
} from '@cellwright/reader';
import { areaRules, collectRecords, kindOf, recordRules, type SourceRow } from '@cellwright/reader/plugin';
import { applyReadings } from './infer/column-survey.js';
import { type Survey, surveyFile, withLongHead } from './infer/survey.js';
import { ALIASES, type CsvOptions, csvRules, nameOf } from './options.js';
import { findTableStart } from './read/header.js';
import { fieldCountOf, textBatches, type TextRow } from './read/text-rows.js';

/** Options of {@link readCsvRecords}. */
export interface CsvRecordOptions<
  Given extends Columns | undefined = Columns | undefined,
  Schema extends StandardSchema | undefined = StandardSchema | undefined,
>
  extends CsvOptions, RecordOptions<Given, Schema> {
  /** Stops after this many rows under the header. */
  readonly maxRows?: number;
}

interface CsvRow extends SourceRow {
  readonly texts: TextRow;
}

/** A column of the type `'text'` takes the shown text of a cell that has a format, and so gets the file's own. */
const AS_WRITTEN = '0.###############';

/** A separator in a value without quotes, as in `1,200.50`, moves all that follows to the wrong column. */
function misfit({ texts }: CsvRow, header: CsvRow): string | undefined {
  if (texts.length <= header.texts.length) return undefined;
  const count = fieldCountOf(header.texts);
  if (!texts.slice(count).some((text) => text?.trim())) return undefined;
  return `It has ${texts.length} values, and the header has ${count}. Put quotes round a value that has the separator in it.`;
}

async function* recordRows(
  batches: AsyncIterable<TextRow[]>,
  survey: Survey | undefined,
  options: CsvRecordOptions,
): AsyncGenerator<CsvRow[]> {
  // The reader finds declared columns by itself. Without any, it would take a title for the header.
  let first = options.columns || options.headerRow !== undefined ? 0 : undefined;
  let count = 0;
  for await (const batch of withLongHead(batches)) {
    const start = (first ??= findTableStart(batch).index);
    yield batch
      .map((texts) => {
        const index = count++;
        const isTyped = survey && index >= survey.firstRow;
        return { index, texts, values: isTyped ? applyReadings([...texts], survey.readings) : texts };
      })
      .filter(({ index }) => index >= start);
  }
}

/**
 * Reads CSV as `readRecords` reads a sheet, with the same columns, types, schemas and errors. Throws as that and
 * `readCsv` do.
 *
 * @example
 * const { records, errors } = await readCsvRecords(upload, { columns: { units: { type: 'integer' } } });
 */
export async function readCsvRecords<
  const Given extends Columns | undefined = undefined,
  Schema extends StandardSchema | undefined = undefined,
>(
  source: ReadSource,
  options?: CsvRecordOptions<Given, Schema>,
): Promise<RecordResult<RecordType<Given, Schema>>> {
  const rules = { ...recordRules(), maxRows: areaRules().maxRows, ...csvRules() };
  const checked = checkOptions<CsvRecordOptions>('readCsvRecords', options, rules, ALIASES);
  const [survey, again] = checked.infer ? await surveyFile(source, checked) : [];
  const cellAt = ({ index: row, values, texts }: CsvRow, col: number): ReadCell => {
    const [value, reading] = [values[col] ?? null, survey?.readings[col]];
    const numberFormat = reading ? (reading.numberFormat ?? AS_WRITTEN) : 'General';
    return {
      address: cellName(row, col),
      row,
      col,
      value,
      kind: kindOf(value),
      numberFormat,
      formula: undefined,
      text: texts[col] ?? '',
    };
  };
  const batches = recordRows(again?.() ?? textBatches(source, checked), survey, checked);
  return (await collectRecords({ name: nameOf(checked), batches, cellAt, misfit }, checked)) as RecordResult<
    RecordType<Given, Schema>
  >;
}
