import { findTableStart, HEAD_ROWS, type TableStart, withLongHead } from '@cellwright/csv/plugin';
import type { SheetReader } from '@cellwright/reader';
import { plainText, WallClock } from '@cellwright/reader/plugin';
import type { Job } from '../job.js';
import type { InputFile } from './input-file.js';
import { headerRowOf, type Row, type Table, uniqueHeadings } from './table.js';
import { chosenSheet, readBook } from './workbook.js';

/** The sheet that `--sheet` names, or else the first that is visible. */
export async function openSheet(file: InputFile, job: Job): Promise<SheetReader> {
  const reader = await readBook(file, job);
  const choice = job.flags.sheet;
  const sheet = reader.sheet(
    choice === undefined
      ? undefined
      : chosenSheet(
          reader.sheets.map(({ name }) => name),
          choice,
        ),
  );
  if (choice === undefined && reader.sheets.length > 1)
    job.warn(
      `${file.name}: Of its ${reader.sheets.length} sheets, only "${sheet.name}" is converted. Choose another with --sheet.`,
    );
  return sheet;
}

/** Gives an `onMissingResult` that warns of the first formula only. */
export function missingResultWarner(sheet: SheetReader, job: Job): (cell: string) => void {
  let hasWarned = false;
  return (cell) => {
    if (hasWarned) return;
    hasWarned = true;
    job.warn(
      `In the sheet "${sheet.name}", formulas such as that in ${cell} have no saved result, and are left blank. Open the file in Excel, and save it again.`,
    );
  };
}

/** Goes through the sheet once beforehand, so that every row has the same keys. */
export async function sheetTable(sheet: SheetReader, job: Job): Promise<Table> {
  const options = { text: job.flags.text, onMissingResult: missingResultWarner(sheet, job) };
  const topRows: Row[] = [];
  let start: TableStart | undefined;
  let [firstRow, width, rowCount] = [0, 0, 0];
  for await (const batch of withLongHead(sheet.batches(options))) {
    if (!start) {
      const offset = batch[0]?.index ?? 0;
      const byIndex = new Map(batch.map(({ index, values }) => [index - offset, values]));
      const headerRow = headerRowOf(job.flags);
      start = findTableStart(
        Array.from({ length: HEAD_ROWS }, (_, at) => byIndex.get(at) ?? []),
        headerRow,
      );
      if (headerRow === undefined) start = { ...start, index: start.index + offset };
      firstRow = start.index + Number(start.hasHeader);
    }
    for (const { index, values } of batch) {
      if (index >= start.index) width = Math.max(width, values.length);
      if (index < firstRow) topRows[index] = values;
      else rowCount++;
    }
  }
  const clock = new WallClock();
  return {
    name: sheet.name,
    titleRows: Array.from(topRows.slice(0, start!.index), (row) => row ?? []),
    headings: uniqueHeadings(topRows[start!.index]?.map((value) => plainText(value, clock)) ?? [], width),
    numberFormats: [],
    rowCount,
    async *batches() {
      for await (const batch of sheet.batches(options))
        yield batch.filter(({ index }) => index >= firstRow).map(({ values }) => values);
    },
  };
}
