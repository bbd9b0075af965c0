// docs/migration.md pairs our calls with those of exceljs and SheetJS. Here both sides run on one file.
import { readCsv, toCsv } from '@cellwright/csv';
import { deleteRows, deleteSheets, duplicateRows, insertRows } from '@cellwright/editing';
import { format } from '@cellwright/formats';
import { loadWorkbook } from '@cellwright/loader';
import { openReader, readRecords, readSheet } from '@cellwright/reader';
import { fillTemplate } from '@cellwright/templates';
import { expectNoNewProblems } from '@cellwright/testing';
import * as XLSX from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { Readable } from 'node:stream';
import { beforeAll, describe, expect, it } from 'vitest';

const DAY = new Date('2025-03-03');
let file;

async function savedByExceljs(fill) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

const inExceljs = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);
const listOf = (iterable) => Readable.from(iterable).toArray();

beforeAll(async () => {
  file = await savedByExceljs((book) => {
    const orders = book.addWorksheet('Orders');
    orders.addRows([
      ['Item', 'Price', 'Note'],
      ['Tea', 1234.5, 'fresh'],
      ['Jam', 3],
      ['Oil', 8, 'cold'],
    ]);
    orders.getColumn(2).numFmt = '#,##0.00';
    orders.getCell('A2').font = { name: 'Calibri', size: 11, italic: true };
    const rich = { richText: [{ text: 'very ' }, { text: 'bold', font: { bold: true } }] };
    book.addWorksheet('Kinds').addRow([DAY, { formula: '1+2', result: 3 }, rich]);
  });
});

describe('reading', () => {
  const inSheetJs = (options) => XLSX.read(file, options).Sheets;

  it('gives the arrays of both, from index 0', async () => {
    const rows = await readSheet(file);
    expect(rows).toEqual(XLSX.utils.sheet_to_json(inSheetJs().Orders, { header: 1, defval: null }));
    const theirs = (await inExceljs(file)).getWorksheet('Orders');
    expect(rows[1]).toEqual(theirs.getSheetValues()[2].slice(1));
    expect(rows[1]).toEqual(theirs.getRow(2).values.slice(1));
  });

  it("gives SheetJS's objects with defval, its shown text and its first rows", async () => {
    const { sheet_to_json: toJson } = XLSX.utils;
    expect((await readRecords(file)).records).toEqual(toJson(inSheetJs().Orders, { defval: null }));
    expect(toJson(inSheetJs().Orders)[1]).not.toHaveProperty('Note');
    expect((await readSheet(file, { text: true }))[1]).toEqual(
      toJson(inSheetJs().Orders, { header: 1, raw: false })[1],
    );
    expect(await readSheet(file, { maxRows: 2 })).toEqual(
      toJson(inSheetJs({ sheetRows: 2 }).Orders, { header: 1 }),
    );
  });

  it('lists the same sheets', async () => {
    const names = (await openReader(file)).sheets.map(({ name }) => name);
    expect(names).toEqual(XLSX.read(file).SheetNames);
    expect(names).toEqual((await inExceljs(file)).worksheets.map(({ name }) => name));
  });

  it('gives the same date and formula, and nothing to unwrap', async () => {
    const [theirs, { Kinds }] = [
      (await inExceljs(file)).getWorksheet('Kinds'),
      inSheetJs({ cellDates: true }),
    ];
    expect(await readSheet(file, { sheet: 'Kinds' })).toEqual([[DAY, 3, 'very bold']]);
    expect([theirs.getCell('A1').value, Kinds.A1.v]).toEqual([DAY, DAY]);
    expect(theirs.getCell('B1').value).toEqual({ formula: '1+2', result: 3 });
    const [, { formula }] = await listOf((await openReader(file)).sheet('Kinds').cells());
    expect([formula, formula]).toEqual([theirs.getCell('B1').formula, Kinds.B1.f]);
  });

  it('agrees on CSV', async () => {
    const csv = await toCsv((await openReader(file)).sheet('Orders'), {
      text: true,
      bom: false,
      lineEnd: '\n',
    });
    expect(Buffer.from(csv).toString()).toBe(`${XLSX.utils.sheet_to_csv(inSheetJs().Orders)}\n`);
    const theirs = await new ExcelJS.Workbook().csv.read(Readable.from([Buffer.from(csv)]));
    expect((await readCsv(csv))[1]).toEqual(theirs.getRow(2).values.slice(1));
  });
});

describe('editing', () => {
  /** Each sheet's values, and the look of one cell, as exceljs reads them. */
  async function contentOf(bytes) {
    const { worksheets } = await inExceljs(bytes);
    const { font, numFmt } = worksheets[0].getCell('A2');
    const look = [!!font?.bold, !!font?.italic, numFmt];
    return [look, worksheets.map((sheet) => [sheet.name, sheet.getSheetValues()])];
  }

  it.each([
    ['setValue', (ws) => (ws.getCell('A2').value = 'Rye'), (sheet) => sheet.setValue('A2', 'Rye')],
    [
      'formatRange',
      (ws) => (ws.getCell('A2').font = { ...ws.getCell('A2').font, bold: true }),
      (sheet) => sheet.formatRange('A2', format({ bold: true })),
    ],
    ['insertRows', (ws) => ws.insertRow(3, []), (sheet) => insertRows(sheet, 2, 1)],
    ['deleteRows', (ws) => ws.spliceRows(3, 1), (sheet) => deleteRows(sheet, 2, 1)],
    ['duplicateRows', (ws) => ws.duplicateRow(2, 2, true), (sheet) => duplicateRows(sheet, '2:2', 2)],
    ['deleteSheets', (ws) => ws.workbook.removeWorksheet('Kinds'), ({ book }) => deleteSheets(book, 'Kinds')],
  ])('%s gives what exceljs gives', async (_, theirEdit, ourEdit) => {
    const [theirs, ours] = [await inExceljs(file), await loadWorkbook(file)];
    theirEdit(theirs.getWorksheet('Orders'));
    ourEdit(ours.worksheet('Orders'));
    const content = await contentOf(await ours.toBytes());
    expect(content).toEqual(await contentOf(await theirs.xlsx.writeBuffer()));
    expect(content).not.toEqual(await contentOf(file));
  });

  it('fills a design that exceljs saved', async () => {
    const design = await savedByExceljs((book) => {
      const sheet = book.addWorksheet('Invoice');
      sheet.addRow([{ richText: [{ text: 'For {{cus' }, { text: 'tomer}}', font: { bold: true } }] }]);
      sheet.mergeCells('A1:B1');
      sheet.addRow(['{{items.name}}', '{{items.price}}']).getCell(2).numFmt = '0.000';
      sheet.addRow(['Total', { formula: 'SUM(B2:B2)' }]);
    });
    const book = await loadWorkbook(design);
    const items = [
      { name: 'Tea', price: 2 },
      { name: 'Jam', price: 3.5 },
    ];
    fillTemplate(book, { customer: 'R&D', items });
    await expectNoNewProblems(book, design);
    const filled = (await inExceljs(await book.toBytes())).getWorksheet('Invoice');
    expect(filled.getCell('A1').text).toBe('For R&D');
    expect(filled.getRow(3).values.slice(1)).toEqual(['Jam', 3.5]);
    expect(filled.getCell('B3').numFmt).toBe('0.000');
    expect(filled.getCell('B4').formula).toBe('SUM(B2:B3)');
  });
});
