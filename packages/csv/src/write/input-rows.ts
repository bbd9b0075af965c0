import { quoteSheetName } from '@cellwright/a1';
import type { RowSource, Worksheet } from '@cellwright/core';
import { describe, fail, readRows } from '@cellwright/core/plugin';
import type { SheetReader } from '@cellwright/reader';
import type { ToCsvOptions } from './line-writer.js';
import { widthOf, worksheetRows } from './sheet-rows.js';

/** A worksheet, a sheet of `openReader`, or rows. A row is an array, or an object whose keys are the headings. */
export type CsvInput = Worksheet | SheetReader | RowSource<object>;

type Row = readonly unknown[];
type PlacedRows = AsyncIterable<readonly { readonly index: number; readonly values: unknown[] }[]>;

const BATCH_ROWS = 500;

export function isWorksheet(input: CsvInput): input is Worksheet {
  return 'appendRow' in Object(input);
}

const isSheetReader = (input: CsvInput): input is SheetReader =>
  'batches' in Object(input) && 'cells' in Object(input);

export function checkInput(input: CsvInput, text: boolean | undefined): void {
  if (isWorksheet(input) || isSheetReader(input)) return;
  const isRows =
    typeof input === 'function' ||
    (Object(input) === input && (Symbol.iterator in input || Symbol.asyncIterator in input));
  if (!isRows)
    fail(
      'INVALID_OPTION',
      `CSV is made from a sheet or rows, not ${describe(input)}. For a workbook, give book.worksheet(0).`,
    );
  if (text)
    fail('INVALID_OPTION', 'Rows have no formats to show. Leave out the option text, or give a sheet.');
}

/** Fills in the blank rows, and makes each row as long as the longest so far. */
async function* filledIn(batches: PlacedRows, width = 0): AsyncGenerator<Row[]> {
  let next = 0;
  for await (const batch of batches) {
    for (const { values } of batch) width = Math.max(width, values.length);
    let rows: Row[] = [];
    for (const { index, values } of batch) {
      for (; next <= index; next++) {
        const row = next === index ? values : [];
        row.length = width;
        if (rows.push(row) < BATCH_ROWS) continue;
        yield rows;
        rows = [];
      }
    }
    yield rows;
  }
}

async function* listedRows(source: RowSource<object>): AsyncGenerator<Row[]> {
  let keys: Set<string> | undefined;
  let rows: Row[] = [];
  let count = 0;
  for await (const item of readRows(source)) {
    count++;
    if (Object(item) !== item)
      fail('INVALID_VALUE', `Row ${count} is ${describe(item)}. Give an array or an object.`);
    if (Symbol.iterator in item) rows.push(Array.from(item as Iterable<unknown>));
    else {
      if (!keys) {
        keys = new Set(
          Array.isArray(source)
            ? source.flatMap((each: object) => Object.keys(each ?? {}))
            : Object.keys(item),
        );
        rows.push([...keys]);
      }
      const extra = Object.keys(item).find((key) => !keys!.has(key));
      if (extra !== undefined)
        fail(
          'INVALID_VALUE',
          `Row ${count} has the key ${describe(extra)}, which the first lacks. Give the first row every key.`,
        );
      rows.push(
        Array.from(keys, (key) => (Object.hasOwn(item, key) ? (item as Record<string, unknown>)[key] : null)),
      );
    }
    if (rows.length < BATCH_ROWS) continue;
    yield rows;
    rows = [];
  }
  yield rows;
}

function refuseMissingResult(sheet: Worksheet | SheetReader, cell: string): never {
  const remedy = isWorksheet(sheet)
    ? 'Give it a result, or call book.use(calculate()) first.'
    : 'Open the file with loadWorkbook, call book.use(calculate()), and pass its worksheet.';
  return fail(
    'INVALID_VALUE',
    `The formula has no result to write. ${remedy}`,
    `${quoteSheetName(sheet.name)}!${cell}`,
  );
}

/** The rows of any input, in batches. An array is taken as it is at this call. */
export function rowBatches(input: CsvInput, options: ToCsvOptions): AsyncIterable<Row[]> {
  if (!isWorksheet(input) && !isSheetReader(input))
    return listedRows(Array.isArray(input) ? [...(input as object[])] : input);
  const { text = false, onMissingResult = (cell: string) => refuseMissingResult(input, cell) } = options;
  return isWorksheet(input)
    ? filledIn(worksheetRows(input, text, onMissingResult), widthOf(input))
    : filledIn(input.batches({ text, onMissingResult }));
}
