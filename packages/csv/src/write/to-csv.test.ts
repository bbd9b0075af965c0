import { calculate } from '@cellwright/calc';
import { numberFormat, Workbook } from '@cellwright/core';
import { save } from '@cellwright/core/node';
import { formula } from '@cellwright/formulas';
import { openReader } from '@cellwright/reader';
import { refusal } from '@cellwright/testing';
import * as XLSX from '@e965/xlsx';
import { expect, it } from 'vitest';
import { asCsv, readCsv, toCsv } from '../index.js';

const textOf = async (input, options) =>
  Buffer.from(await toCsv(input, { bom: false, lineEnd: '\n', ...options })).toString();

it('writes a mark and Windows line ends, and quotes what needs it', async () => {
  const bytes = await toCsv([
    ['é', 'a,b', 'say "x"', null, 1.5, true, 2n ** 64n, new Date('2024-04-03T13:45Z')],
  ]);
  expect(Buffer.from(bytes).toString()).toBe(
    '\ufeffé,"a,b","say ""x""",,1.5,TRUE,18446744073709551616,2024-04-03 13:45:00\r\n',
  );
  expect(await textOf([[1.5, 'a;b']], { separator: ';', decimalMark: ',' })).toBe('1,5;"a;b"\n');
});

it('keeps text from running as a formula, and leaves negative numbers', async () => {
  const row = ['=1+1', '+A1', '-1+cmd', '@SUM(A1)', ' =1', -5, '-5.5', 'a=b'];
  expect(await textOf([row])).toBe("'=1+1,'+A1,'-1+cmd,'@SUM(A1),' =1,-5,-5.5,a=b\n");
  expect(await textOf([['=1']], { escapeFormulas: false })).toBe('=1\n');
});

it("writes a sheet's values or its shown text, from the model and from a file", async () => {
  const sheet = new Workbook({ timeZone: 'Asia/Tokyo' }).addWorksheet();
  sheet.write('A1', new Date('2024-04-02T15:00Z')).write('C1', formula('=1+1', { result: 2 }));
  sheet.write('B3', -1234.5, numberFormat('#,##0.00'));
  for (const input of [sheet, (await openReader(await sheet.book.toBytes())).sheet()]) {
    expect(await textOf(input)).toBe('2024-04-03,,2\n,,\n,-1234.5,\n');
    expect(await textOf(input, { text: true })).toMatch(/,2\n,,\n,"-1,234.50",\n$/);
  }
});

it('streams objects at the pace of the reader', async () => {
  let pulled = 0;
  function* endless() {
    for (;;) yield { id: ++pulled };
  }
  const reader = asCsv(endless()).toStream().getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toMatch(/^id\r\n1\r\n2\r\n/);
  await reader.cancel();
  expect(pulled).toBeLessThan(2000);
  expect(await textOf([{ a: 1 }, { b: 2 }])).toBe('a,b\n1,\n,2\n');
});

it('gives random text back, to us and to SheetJS', async () => {
  let state = 7;
  const next = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pieces = ['a', ',', ';', '"', '\n', '\t', ' ', '東', '😀', '|'];
  const field = () => `x${Array.from({ length: next(6) }, () => pieces[next(pieces.length)]).join('')}`;
  const rows = Array.from({ length: 300 }, () => [field(), field(), field()]);
  for (const separator of [',', ';', '\t', '|'])
    expect(await readCsv(await toCsv(rows, { separator }))).toEqual(rows);
  const { Sheet1 } = XLSX.read(await textOf(rows), { type: 'string', raw: true, FS: ',' }).Sheets;
  expect(XLSX.utils.sheet_to_json(Sheet1, { header: 1 })).toEqual(rows);
});

it.each([
  ['INVALID_VALUE', /^B1/, () => [[1, { a: 1 }]]],
  ['INVALID_VALUE', /A1.*no result/, () => new Workbook().addWorksheet().write('A1', formula('=1+1'))],
  ['UNSUPPORTED', /Streamed/, () => new Workbook().addWorksheet().streamRows([[1]])],
  ['INVALID_OPTION', /worksheet\(0\)/, () => new Workbook()],
])('throws %s %s', async (code, message, input) => {
  await expect(toCsv(input())).rejects.toThrow(refusal(code, message));
});

it('writes the results of calculate(), for the sheet as it is at the call', async () => {
  const sheet = new Workbook()
    .use(calculate())
    .addWorksheet()
    .appendRow([2, formula('=A1*3')]);
  const text = textOf(sheet);
  sheet.write('A1', 5);
  expect(await text).toBe('2,6\n');
});

it('is what save() names for a workbook under a CSV name', async () => {
  await expect(save(new Workbook(), 'missing/orders.csv')).rejects.toThrow(
    refusal('WRONG_EXTENSION', 'asCsv'),
  );
});

it.each([{}, { date1904: true, timeZone: 'Asia/Tokyo' }])(
  'writes a number that shows a date as one: %o',
  async (options) => {
    const sheet = new Workbook(options).use(calculate()).addWorksheet();
    sheet.setColumn('C', { format: numberFormat(14) });
    sheet
      .write('A1', new Date('2025-03-01T03:00Z'))
      .write('B1', formula('=INT(A1)+30'), numberFormat('d mmm'));
    sheet.write('C1', formula('=B1+1')).write('D1', -1, numberFormat('d mmm'));
    const text = await textOf(sheet);
    expect(text).toMatch(/,2025-03-31,2025-04-01,-1\n$/);
    expect(await textOf((await openReader(await sheet.book.toBytes())).sheet())).toBe(text);
  },
);

it('leaves a formula without a result blank only when it is asked to', async () => {
  const sheet = new Workbook().addWorksheet('My sheet').appendRow([1, formula('=A1*2'), 3]);
  for (const input of [sheet, (await openReader(await sheet.book.toBytes())).sheet()]) {
    await expect(toCsv(input)).rejects.toThrow(refusal('INVALID_VALUE', /'My sheet'!B1.*calculate/));
    const cells = [];
    expect(await textOf(input, { onMissingResult: (cell) => cells.push(cell) })).toBe('1,,3\n');
    expect(cells).toEqual(['B1']);
  }
});
