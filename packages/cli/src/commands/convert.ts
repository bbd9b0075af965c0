import { Workbook } from '@cellwright/core';
import type { Saveable } from '@cellwright/core/plugin';
import { asCsv, type ToCsvOptions } from '@cellwright/csv';
import { type Format, formatOf } from '../formats.js';
import { csvTable } from '../input/csv-table.js';
import { type InputFile, inputName, openInput } from '../input/input-file.js';
import { jsonTables } from '../input/json-tables.js';
import { missingResultWarner, openSheet, sheetTable } from '../input/sheet-table.js';
import type { Row, Table } from '../input/table.js';
import { isCsv, separatorOf } from '../input/text-options.js';
import { chosenSheet, isWorkbook, loadBook } from '../input/workbook.js';
import type { Job } from '../job.js';
import { JsonFile } from '../output/json-file.js';
import { prepareOutput } from '../output/output-file.js';
import { about, Misuse } from '../terminal/messages.js';

async function tablesOf(file: InputFile, job: Job): Promise<Table[]> {
  if (isWorkbook(file)) return [await sheetTable(await openSheet(file, job), job)];
  if (isCsv(file.format)) return [await csvTable(file, job)];
  const tables = await jsonTables(file, job);
  if (job.flags.sheet === undefined) return tables;
  const name = chosenSheet(
    tables.map((table) => table.name ?? ''),
    job.flags.sheet,
  );
  return tables.filter((table) => (table.name ?? '') === name);
}

async function toWorkbook(files: readonly InputFile[], job: Job): Promise<Saveable> {
  const [first] = files as [InputFile];
  const choice = job.flags.sheet;
  if (files.length === 1 && isWorkbook(first) && choice === undefined)
    return about(first.name, () => loadBook(first, job));
  const { addTableSheets, freeSheetName } = await import('../output/table-sheets.js');
  const book = new Workbook();
  for (const file of files) {
    await about(file.name, async () => {
      if (!isWorkbook(file))
        return (await tablesOf(file, job)).forEach((table) => addTableSheets(book, table));
      const [{ copySheet }, loaded] = await Promise.all([import('@cellwright/editing'), loadBook(file, job)]);
      const names = loaded.worksheets.map(({ name }) => name);
      for (const name of choice === undefined ? names : [chosenSheet(names, choice)])
        copySheet(loaded.worksheet(name), freeSheetName(book, name), { into: book });
    });
  }
  return book;
}

async function* csvRowsOf(table: Table): AsyncGenerator<Row> {
  const { titleRows, headings } = table;
  yield* [...titleRows, headings];
  for await (const batch of table.batches())
    for (const row of batch) yield headings.map((_, col) => row[col] ?? null);
}

async function toText(file: InputFile, format: Format, isFile: boolean, job: Job): Promise<Saveable> {
  const { flags } = job;
  const options: ToCsvOptions = {
    separator: format === 'tsv' ? '\t' : isCsv(file.format) ? ',' : separatorOf(flags),
    bom: isFile && !flags['no-bom'],
    lineEnd: isFile ? '\r\n' : '\n',
    escapeFormulas: !flags['no-escape'],
  };
  if (isCsv(format) && isWorkbook(file)) {
    const sheet = await openSheet(file, job);
    return asCsv(sheet, { ...options, text: flags.text, onMissingResult: missingResultWarner(sheet, job) });
  }
  const tables = await tablesOf(file, job);
  if (tables.length > 1)
    throw new Error(
      `It has several lists: ${tables.map(({ name }) => name).join(', ')}. Choose one with --sheet.`,
    );
  const [table] = tables as [Table];
  if (isCsv(format)) return asCsv(csvRowsOf(table), options);
  if (table.titleRows.some(({ length }) => length))
    job.warn(
      `${file.name}: The table starts in row ${table.titleRows.length + 1}, and the rows above are left out. If that is wrong, set --header-row.`,
    );
  return new JsonFile(table, format === 'jsonl');
}

export async function convert(paths: readonly string[], job: Job): Promise<void> {
  const [inputs, output] = [paths.slice(0, -1), paths.at(-1)];
  if (!inputs.length || !output)
    throw new Misuse('convert takes an input and an output, as in: cellwright convert in.csv out.xlsx.');
  if (inputs.filter((path) => path === '-').length > 1)
    throw new Misuse('Standard input can be only one of the inputs.');
  const stated = formatOf(output, job.flags.to);
  if (!stated && output !== '-')
    throw new Misuse(`End ${output} with .xlsx, .csv, .tsv, .json or .jsonl, or give --to.`);
  if (inputs.length > 1 && stated && stated !== 'xlsx')
    throw new Misuse('Several inputs need a workbook as the output.');

  const files: InputFile[] = [];
  for (const path of inputs) files.push(await about(inputName(path), () => openInput(path, job)));
  const [first] = files as [InputFile];
  const format =
    stated ?? (files.length === 1 && first.format === 'xlsx' && !job.flags.encrypt ? 'csv' : 'xlsx');
  const write = await prepareOutput(output, format, job);
  await write(
    await (format === 'xlsx'
      ? toWorkbook(files, job)
      : about(first.name, () => toText(first, format, output !== '-', job))),
  );
}
