import { excelError } from '@cellwright/core';
import { format } from '@cellwright/formats';
import { formula } from '@cellwright/formulas';
import { richString } from '@cellwright/rich-strings';
import { table } from '@cellwright/tables';
import { libreOffice, needs } from '@cellwright/testing';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { error, newSheet, widthsOf } from './books.fixture.js';
import { autofilter, autofit, merge } from './index.js';

const fit = (sheet, ...args) => widthsOf(sheet.add(autofit(...args)).book);
const widthOf = async (value, options?) =>
  (await fit(newSheet().write('A1', value, options && format(options))))[0];

test.for([
  [1234567.891, '$#,##0.00', '$1,234,567.89'],
  [0.5, '0.0%', '50.0%'],
  [1 / 3, undefined, '0.333333333'],
  [1.5e20, undefined, '1.5E+20'],
  [-5, '0;"minus "0', 'minus 5'],
  [new Date('2025-09-17'), 'dddd d mmmm yyyy', 'Wednesday 17 September 2025'],
  [new Date('2025-09-17T10:20:30Z'), undefined, '2025-09-17 10:20:30'],
  ['x', '"Name: "@', 'Name: x'],
  [false, undefined, 'FALSE'],
  [excelError('#DIV/0!'), undefined, '#DIV/0!'],
  [formula('=1', { result: 12345 }), '#,##0', '12,345'],
])('%s under %s is as wide as the text %s', async ([value, numberFormat, text]) => {
  expect(await widthOf(value, { numberFormat })).toBe(await widthOf(text));
});

test.for([
  ['#,##0.00', [5, -123456, 70], '-123,456.00'],
  ['0;-0;"nothing at all"', [-1, 0, 1], 'nothing at all'],
  ['0.####', [1, 1.2345, 20], '1.2345'],
  ['mmmm', [45658, 45901, 45992], 'September'],
  ['[=5]"exactly five";0', [1, 5, 9], 'exactly five'],
  ['# ???/???', [1, 1 + 111 / 112, 2], '1 111/112'],
])('under %s the widest of %s is found wherever it lies', async ([numberFormat, values, text]) => {
  expect(await fit(newSheet().writeColumn('A1', values, format({ numberFormat })))).toEqual([
    await widthOf(text),
  ]);
});

test('dates in the 1904 system are measured as the right day', async () => {
  const sheet = newSheet('S', { date1904: true }).write(
    'A1',
    new Date('2025-09-01'),
    format({ numberFormat: 'mmmm' }),
  );
  expect(await fit(sheet)).toEqual([await widthOf('September')]);
});

test('the font counts', async () => {
  const text = 'Quarterly revenue by territory';
  const plain = await widthOf(text);
  expect(await widthOf(text, { bold: true })).toBeGreaterThan(plain);
  // In Arial the text is 13.004 em, which with the padding is 198 pixels.
  expect(await widthOf(text, { font: 'Arial' })).toBeOneOf([198, 199, 200]);
  expect((await widthOf(text, { size: 22 })) / plain).toBeCloseTo(2, 0.6);
  expect(await widthOf('iiii', { font: 'Consolas' })).toBe(await widthOf('WWWW', { font: 'Consolas' }));
  expect(await widthOf(richString([format({ size: 22 }), text]))).toBe(await widthOf(text, { size: 22 }));
});

test('CJK is an em wide, and accents take no room', async () => {
  expect(await widthOf('東京都あア한𠮷')).toBe(7 * 15 + 7);
  expect([await widthOf('élï'), await widthOf('e\u0301li')]).toEqual([
    await widthOf('eli'),
    await widthOf('eli'),
  ]);
});

test('alignment counts', async () => {
  expect(await widthOf('12\n12345\n1', { wrap: true })).toBe(42);
  expect(await widthOf('12\n12345\n1')).toBe(63);
  expect(await widthOf('word '.repeat(99), { wrap: true })).toBe(357);
  expect(await widthOf('12345', { indent: 2 })).toBe(60);
  expect(await widthOf('1234567890', { rotation: 90 })).toBe(27);
  expect(await widthOf('1234567890', { shrink: true })).toBeUndefined();
});

test('filter buttons count, on autofilters and on tables that have them', async () => {
  const header = (options) => newSheet().add(table('A1', { columns: ['12345'], ...options }));
  expect(await fit(newSheet().writeRow('A1', [12345, 12345]).add(autofilter('A1')))).toEqual([58, 42]);
  expect([await fit(header({})), await fit(header({ autofilter: false }))]).toEqual([[58], [42]]);
});

test('a streamed table is fitted, its buttons included', async () => {
  const data = (function* () {
    yield { 12345: 1, b: '1234567890' };
  })();
  expect(await fit(newSheet().add(table('A1', { data })))).toEqual([58, 77]);
});

test('merges count only within one column', async () => {
  const sheet = newSheet()
    .add(merge('A1:B1', '1'.repeat(40)), merge('C1:C2', '12345'))
    .write('A2', 1);
  expect(await fit(sheet)).toEqual([14, undefined, 42]);
});

test("a formula with no known result isn't squeezed", async () => {
  expect(await fit(newSheet().writeColumn('A1', ['a', formula('=PI()')]))).toEqual([64]);
});

test('ranges, limits and set widths are respected', async () => {
  const sheet = () =>
    newSheet().writeRows('A1', [
      ['1'.repeat(300), 1, 1],
      [123, 123, 123],
    ]);
  expect(await fit(sheet())).toEqual([1790, 28, 28]);
  expect(await fit(sheet(), 'B')).toEqual([undefined, 28]);
  expect(await fit(sheet(), 'A2:B2')).toEqual([28, 28]);
  expect(await fit(sheet().setColumn('C', { width: 1 }), { minWidth: 5, maxWidth: 10 })).toEqual([
    75, 40, 12,
  ]);
  expect(() => autofit({ minWidth: 9, maxWidth: 3 })).toThrow(error('INVALID_OPTION'));
  expect(() => autofit('A', { maxWidth: 256 })).toThrow(error('INVALID_OPTION'));
});

test('a long stream is fitted by its first rows, with room for larger numbers', async () => {
  const rows = (length) => Array.from({ length }, (_, row) => [row < 1500 ? '123' : '1234567890', row]);
  expect(await fit(newSheet().streamRows(rows(500)))).toEqual([28, 28]);
  expect(await fit(newSheet().streamRows(rows(2000)))).toEqual([28, await widthOf('1,023000')]);
});

test('LibreOffice shows no fitted number as ###', async (context) => {
  needs.libreOffice(context);
  needs.command(context, 'pdftotext');
  const sheet = newSheet();
  const looks = [
    {},
    { bold: true },
    { size: 9 },
    { size: 14 },
    { font: 'Arial' },
    { font: 'Courier New' },
    { font: 'Times New Roman', bold: true },
  ];
  looks.forEach((look, col) =>
    sheet.write(0, col, 88888888.88, format({ numberFormat: '#,##0.00', ...look })),
  );
  const [pdf] = await libreOffice.convert([sheet.add(autofit()).book], 'pdf');
  const text = execFileSync('pdftotext', ['-', '-'], { input: pdf }).toString();
  expect(text.match(/88,888,888\.88/g)).toHaveLength(looks.length);
});

test('a title that can spill over empty cells widens no column', async () => {
  const title = 'Sales by region in the first quarter';
  const rows = [
    ['Region', 'Units'],
    ['East', 1],
  ];
  const plain = await fit(newSheet().writeRows('A2', rows));
  const titled = () => newSheet().write('A1', title).writeRows('A2', rows).write('A5', title);
  expect(await fit(titled())).toEqual(plain);
  const whole = await widthOf(title);
  for (const sheet of [
    titled().write('C1', 'in the way'),
    titled().write('A4', title),
    titled().write('A1', title, format({ align: 'right' })),
  ])
    expect((await fit(sheet))[0]).toBe(whole);
});

test('totals and dates without a result get room', async () => {
  const money = format({ numberFormat: '#,##0.00' });
  const data = Array.from({ length: 12 }, () => [98_765.43]);
  const wanted = await widthOf('1,185,185.16');
  const summed = newSheet().writeRows('A1', data, money).write('A13', formula('=SUM(A1:A12)'), money);
  expect((await fit(summed))[0]).toBe(wanted);
  const columns = [{ header: 'N', format: money, totalFunction: 'sum' }];
  expect((await fit(newSheet().add(table('A1', { columns, data }))))[0]).toBeGreaterThan(wanted);
  expect(await widthOf(formula('=TODAY()'), { numberFormat: 'yyyy-mm-dd' })).toBe(
    await widthOf('2000-09-27'),
  );
});

test('finds the widest value far down a column, among values that are alike', async () => {
  const sheet = newSheet();
  for (let row = 0; row < 3000; row++) sheet.appendRow([`ii-${row % 1000}`, row % 50, row % 50]);
  sheet.write(2000, 0, 'WW-123').write(2100, 1, -1_234_567).write(2200, 2, 7_654_321);
  sheet.formatRange('B1:C3000', format({ numberFormat: '0.00' })).setRow(2200, { height: 30 });
  expect(await fit(sheet)).toEqual([
    await widthOf('WW-123'),
    await widthOf('-1234567.00'),
    await widthOf('7654321.00'),
  ]);
});
