import { expectValid, readBack, refusal } from '@cellwright/testing';
import { expect, test, vi } from 'vitest';
import { newSheet, partText, SHEET } from './books.fixture.js';
import { CellwrightError, Workbook } from './index.js';

test.each([
  '',
  'a'.repeat(32),
  `${'a'.repeat(28)}🇯🇵`,
  ...'[]:*?/\\\n',
  "'a",
  "a'",
  'history',
  '\ud83d',
  5,
  null,
])('a sheet named %j is refused', (name) => {
  expect(() => new Workbook().addWorksheet(name)).toThrow(refusal('INVALID_NAME'));
});

test('names are unique ignoring case, and default names skip those that are taken', () => {
  const book = new Workbook();
  book.addWorksheet('sheet2');
  expect(book.addWorksheet().name).toBe('Sheet3');
  expect(() => book.addWorksheet('SHEET3')).toThrow(refusal('DUPLICATE_NAME'));
  expect(book.worksheet('SHEET2')).toBe(book.worksheet(0));
  expect(() => book.worksheet('Nope')).toThrow(refusal('NOT_FOUND', 'sheet2, Sheet3'));
});

test('awkward names survive', async () => {
  const names = [`It's <"R&D">`, '東京 😀', '_x0041_', 'a'.repeat(31)];
  const book = new Workbook();
  names.forEach((name) => book.addWorksheet(name));
  expect((await readBack(await expectValid(book))).sheetNames).toEqual(names);
});

test('a workbook without sheets gets one in the file only', async () => {
  const book = new Workbook();
  expect((await readBack(await expectValid(book))).sheetNames).toEqual(['Sheet1']);
  expect(book.worksheets).toEqual([]);
});

test('one visible sheet is selected', async () => {
  const first = newSheet().setSheet({ active: true, hidden: 'veryHidden' });
  const { book } = first;
  await expect(book.toBytes()).rejects.toThrow(refusal('CONFLICT', 'hidden'));
  book.addWorksheet();
  expect(await partText(book, 'xl/workbook.xml')).toMatch(/activeTab="1".*state="veryHidden"/);
  book.addWorksheet().setSheet({ active: true });
  const sheets = await Promise.all(
    [1, 2, 3].map((number) => partText(book, SHEET.replace('1', String(number)))),
  );
  expect(sheets.map((xml) => xml.includes('tabSelected'))).toEqual([false, false, true]);
});

test.each([{ timezone: 'UTC' }, { dateFormats: { day: 'd' } }])('%j has an unknown option', (options) => {
  expect(() => new Workbook(options)).toThrow(refusal('UNKNOWN_OPTION'));
});

test.each([
  { nonFinite: 'zero' },
  { created: new Date(NaN) },
  { created: '2020' },
  { dateFormats: { date: '"' } },
  null,
])('%j is invalid', (options) => {
  expect(() => new Workbook(options)).toThrow(refusal('INVALID_OPTION'));
});

test('the creation time is in UTC', async () => {
  const { book } = newSheet({ created: new Date('2024-05-06T07:08:09.5+02:00'), timeZone: 'Asia/Tokyo' });
  expect(await partText(book, 'docProps/core.xml')).toContain('>2024-05-06T05:08:09Z</dcterms:created>');
});

test('values and errors from a second copy of the core are recognised', async () => {
  vi.resetModules();
  const copy = await import('./index.js');
  expect(copy.Workbook).not.toBe(Workbook);
  expect(new copy.CellwrightError('CONFLICT', '')).toBeInstanceOf(CellwrightError);
  expect(new Error()).not.toBeInstanceOf(CellwrightError);
  expect(
    await partText(newSheet().write('A1', copy.excelError('#REF!'), copy.numberFormat('0')).book),
  ).toContain('s="1" t="e"');
});
