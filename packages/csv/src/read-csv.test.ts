import { Workbook } from '@cellwright/core';
import { readRecords } from '@cellwright/reader';
import { refusal } from '@cellwright/testing';
import { expect, it } from 'vitest';
import { csvRows, readCsv, readCsvRecords, toCsv } from './index.js';

async function read(content, options) {
  const warnings = [];
  const rows = await readCsv(Buffer.from(content), {
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return { rows, warnings: warnings.map(({ option }) => option) };
}
async function column(texts, options) {
  const { rows, warnings } = await read(['Value', ...texts].join('\n'), {
    separator: '|',
    infer: true,
    ...options,
  });
  return [rows.slice(1).flat(), warnings];
}
async function all(rows) {
  const list = [];
  for await (const row of rows) list.push(row);
  return list;
}
const day = (text) => new Date(text);

const CLEAN = 'Name,Price\nZoë,"5 €"\n"Two\nlines ""x""",\n';
it.each([
  ['plain', CLEAN],
  ['with a mark', `\ufeff${CLEAN}`],
  ['in UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['in UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
  ['with semicolons', CLEAN.replaceAll(',', ';')],
  ['with pipes', CLEAN.replaceAll(',', '|')],
  ['with spaces after commas', CLEAN.replaceAll(',', ', ')],
  ['with a sep= line', `sep=^\r\n${CLEAN.replaceAll(',', '^')}`],
  ['with returns', CLEAN.replaceAll('\n', '\r')],
  ['with doubled returns', CLEAN.replaceAll('\n', '\r\r\n')],
  ['with mixed line ends', CLEAN.replace('\n', '\r\n')],
  ['without a last line end', CLEAN.slice(0, -2)],
  ['with empty rows, columns and Ctrl+Z at the end', `${CLEAN},,,\n  \n\x1a`],
])('reads a file %s', async (_, content) => {
  expect((await read(content)).rows).toEqual([
    ['Name', 'Price'],
    ['Zoë', '5 €'],
    ['Two\nlines "x"', null],
  ]);
});

it('tells the separator from commas within values, and warns where it has to choose', async () => {
  expect(await read('Sales, north\n\nA;B\n1,5;2,5\n')).toMatchObject({
    rows: { 3: ['1,5', '2,5'] },
    warnings: [],
  });
  expect((await read('Note\na;b\nc\nd\n')).rows.flat()).toEqual(['Note', 'a;b', 'c', 'd']);
  expect(await read('1,5;2\n3,5;4\n')).toMatchObject({ rows: { 0: ['1,5', '2'] }, warnings: ['separator'] });
});

it('finds a code page late in a file, and takes a named one', async () => {
  const late = await read(Buffer.from(`${'a'.repeat(65_535)}é\nb`, 'latin1'));
  expect([late.rows[0][0].at(-1), late.warnings]).toEqual(['é', ['encoding']]);
  const tokyo = Buffer.from('938c8b9e', 'hex');
  await expect(read(tokyo)).rejects.toThrow(refusal('INVALID_FILE', 'option encoding'));
  expect((await read(tokyo, { encoding: 'shift_jis' })).rows).toEqual([['東京']]);
});

it.each([
  [
    ['1', '-2.5', ' 3 '],
    [1, -2.5, 3],
  ],
  [
    ['1,234', '5,5'],
    [1.234, 5.5],
  ],
  [
    ['1,234', '1,234,567.5'],
    [1234, 1234567.5],
  ],
  [
    ['1.234', '1.234,5'],
    [1234, 1234.5],
  ],
  [
    ['0.125', '1.234'],
    [0.125, 1.234],
  ],
  [
    ['1 234,5', '2'],
    [1234.5, 2],
  ],
  [
    ['12%', '7,5 %'],
    [0.12, 0.075],
  ],
  [
    ['1.5e-7', '0.30000000000000004'],
    [1.5e-7, 0.30000000000000004],
  ],
  [
    ['$1,234.50', '-$2', '($3.00)'],
    [1234.5, -2, -3],
  ],
  [
    ['1,5 €', '2,25 €'],
    [1.5, 2.25],
  ],
  [
    ['1.5', '2.25-'],
    [1.5, -2.25],
  ],
  [
    ['TRUE', 'false'],
    [true, false],
  ],
  [
    ['03/04/2024', '13/04/2024'],
    [day('2024-04-03'), day('2024-04-13')],
  ],
  [
    ['03/04/2024', '4/13/2024 2:30 PM'],
    [day('2024-03-04'), day('2024-04-13T14:30Z')],
  ],
  [
    ['2024-04-03T01:00:00+02:00', '3 April 2024'],
    [day('2024-04-02T23:00Z'), day('2024-04-03')],
  ],
])('infers %j', async (texts, values) => {
  expect(await column(texts)).toEqual([values, []]);
});

it.each([
  [['12345', '01234']],
  [['1', '1234567890123456']],
  [['1', '1E5']],
  [['MARCH1', 'SEPT2']],
  [['+4930123456']],
  [['+33.1.23.45.67.89']],
  [['1.2.10', '1.13.10']],
  [['5%', '5']],
  [['$5', '€5']],
  [['(1)', '(2)']],
  [['n/a', '1', '2'], undefined],
  [['1850-01-01']],
  [['2024-02-30']],
  [['1,234', '2'], 'locale'],
  [['1.5', '1,5'], 'locale'],
  [['192.168.100.200'], 'locale'],
  [['03/04/2024', '05/05/2024'], 'dateOrder'],
  [['13/04/2024', '04/13/2024'], 'dateOrder'],
])('leaves %j as text', async (texts, ...options) => {
  expect(await column(texts)).toEqual([texts, options]);
});

it('takes the options that settle a column', async () => {
  expect(await column(['1,234'], { locale: 'de-DE' })).toEqual([[1.234], []]);
  expect(await column(['03/04/2024'], { dateOrder: 'mdy' })).toEqual([[day('2024-03-04')], []]);
  expect((await read('1,2\n3,4', { infer: true })).rows).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

it('streams the same rows, and judges a column by its last value too', async () => {
  const text = `Id,Zip,Note\r\n${'1,12345,"é\r\n"\r\n\r\n'.repeat(9000)}2,01234,x`;
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += 777) yield bytes.subarray(at, at + 777);
  }
  const rows = await all(csvRows(chunks(), { infer: true }));
  expect(JSON.stringify(rows)).toBe(JSON.stringify(await readCsv(bytes, { infer: true })));
  expect([rows.length, new Set(rows.map(String))]).toEqual([
    18_002,
    new Set(['Id,Zip,Note', '1,12345,é\n', ',,', '2,01234,x']),
  ]);
  expect(rows[1]).toEqual([1, '12345', 'é\n']);
});

it('gives the records and errors that a workbook gives', async () => {
  const rows = [
    ['Orders'],
    [],
    ['No.', 'Day', 'Units'],
    ['007', '2024-04-03', '3'],
    ['8', '03/04/2024', 'many'],
    ['9'],
  ];
  const options = { columns: { id: 'No.', day: { type: 'date' }, units: { type: 'integer' } } };
  const book = new Workbook().addWorksheet('CSV').writeRows('A1', rows).book;
  const result = await readCsvRecords(await toCsv(rows), options);
  expect(result).toEqual(await readRecords(await book.toBytes(), options));
  expect([result.records.length, result.errors.map(({ cell }) => cell)]).toEqual([2, ['B5', 'C5']]);
});

it('infers records under a title, and leaves a text column as it was written', async () => {
  const file = Buffer.from('Stock\nPrinted,2024-01-31\nVersion,Price,Units\n1.10,1.50,2\n');
  expect((await readCsvRecords(file, { infer: true })).records).toEqual([
    { Version: 1.1, Price: 1.5, Units: 2 },
  ]);
  const columns = { version: { type: 'text' }, price: 'Price' };
  expect((await readCsvRecords(file, { infer: true, columns })).records).toEqual([
    { version: '1.10', price: 1.5 },
  ]);
});

it.each([
  ['INVALID_FILE', /line 4: .*never closed/, 'a,b\n"x\ny",1\n2,"open\n3,4\n'],
  ['INVALID_FILE', /line 30002: .*quote/, `sep=,\n${'a,b\n'.repeat(30_000)}"open,1\n"next",2\n`],
  ['INVALID_FILE', /zip/, 'PK\x03\x04'],
  ['INVALID_FILE', /line 2: .*zero byte/, `${'a'.repeat(200)}\n\0`],
  ['LIMIT_EXCEEDED', /line 2: .*maxNodeLength/, `a\n"${'x'.repeat(200_000)}`, { maxNodeLength: 1000 }],
  ['LIMIT_EXCEEDED', /maxCells/, `a,b,c,d\n${'\n'.repeat(5)}x`, { maxCells: 20 }],
  ['LIMIT_EXCEEDED', /maxKeptBytes/, 'a\n'.repeat(100), { maxKeptBytes: 1000 }],
  ['LIMIT_EXCEEDED', /maxInflatedBytes/, 'abc', { maxInflatedBytes: 2 }],
  ['LIMIT_EXCEEDED', /16384 columns/, 'a,'.repeat(17_000)],
  ['UNKNOWN_OPTION', /separator/, '', { delimiter: ';' }],
])('throws %s %s', async (code, message, content, options) => {
  await expect(read(content, options)).rejects.toThrow(refusal(code, message));
});

it("takes a bank's plus sign before an amount", async () => {
  expect(await column(['-4,50', '+1.200,00'])).toEqual([[-4.5, 1200], []]);
});

it('says how to read CSV that is a string', async () => {
  await expect(readCsv('a,b')).rejects.toThrow(/TextEncoder/);
});

it('refuses a row with more values than the header has fields', async () => {
  const columns = { A: { type: 'text' }, P: { type: 'number' } };
  const recordsOf = (text, options) => readCsvRecords(Buffer.from(text), { columns, ...options });
  for (const infer of [false, true]) {
    const { records, errors } = await recordsOf('A,P\nBolt,1,200.50\nNut,4, ,\nPin\n', {
      infer,
      onWarning() {},
    });
    expect(records).toEqual([
      { A: 'Nut', P: 4 },
      { A: 'Pin', P: null },
    ]);
    expect(errors).toMatchObject([{ row: 1, reason: 'misfit' }]);
    expect(errors[0].message).toMatch(/^Row 2: It has 3 values, and the header has 2\./);
  }
  // Excel gives a column without a heading an empty field.
  expect(await recordsOf('A,P,\nBolt,1,a remark\n')).toEqual({ records: [{ A: 'Bolt', P: 1 }], errors: [] });
});

it('never infers a minus from a price without cents', async () => {
  const rows = await readCsv(Buffer.from('A;P\nx;5,-\ny;1.299,-\n'), { infer: true, locale: 'de-DE' });
  expect(rows.map(([, price]) => price)).toEqual(['P', '5,-', '1.299,-']);
});
