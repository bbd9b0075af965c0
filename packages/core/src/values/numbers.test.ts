import { readBack, refusal } from '@cellwright/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newSheet, partText } from '../books.fixture.js';
import { excelError } from '../index.js';

test('every finite number is stored exactly', async () => {
  const number = fc.oneof(
    fc
      .double({ noNaN: true, noDefaultInfinity: true })
      .filter((value) => Math.abs(value) < 1e15 || !Number.isSafeInteger(value)),
    fc.integer(),
    fc.tuple(fc.integer(), fc.constantFrom(10, 100, 1e4, 1e5)).map(([digits, scale]) => digits / scale),
  );
  const numbers = [
    0.0001,
    -0.5,
    1999999999.9999,
    2e9,
    0.1 + 0.2,
    ...fc.sample(number, { seed: 2, numRuns: 20_000 }),
  ];
  const xml = await partText(newSheet().writeColumn('A1', numbers).book);
  expect(Array.from(xml.matchAll(/<v>(.*?)</g), ([, digits]) => digits)).toEqual(numbers.map(String));
});

test.each([NaN, Infinity, -Infinity, new Date(NaN)])('%s follows the nonFinite option', (value) => {
  expect(() => newSheet().write('C3', value)).toThrow(refusal('INVALID_VALUE', /^Data!C3: .*nonFinite/));
  expect(newSheet({ nonFinite: 'error' }).write('A1', value).read('A1').value).toEqual(excelError('#NUM!'));
  expect(newSheet({ nonFinite: 'blank' }).write('A1', value).read('A1')).toBeUndefined();
});

test('long integers keep every digit, and show them', async () => {
  const values = [
    99_999_999_999,
    1e12,
    -999_999_999_999_999n,
    10n ** 15n,
    4_111_111_111_111_111,
    2e15,
    6.02e23,
    7n,
  ];
  const read = (await readBack(newSheet().writeRow('A1', values).book)).sheet();
  expect(read.rows()).toEqual([
    [99_999_999_999, 1e12, -999_999_999_999_999, '1000000000000000', '4111111111111111', 2e15, 6.02e23, 7],
  ]);
  expect(['A1', 'B1', 'C1'].map((cell) => read.cell(cell).text)).toEqual([
    '99999999999',
    '1000000000000',
    '-999999999999999',
  ]);
});

test('booleans and errors have their own types', async () => {
  const xml = await partText(newSheet().writeRow('A1', [true, false, excelError('#N/A'), -0]).book);
  expect(xml).toContain(
    '<c r="A1" t="b"><v>1</v></c><c r="B1" t="b"><v>0</v></c><c r="C1" t="e"><v>#N/A</v></c><c r="D1"><v>0</v></c>',
  );
  expect(() => excelError('#OOPS')).toThrow(refusal('INVALID_OPTION', '#N/A'));
});

test.each([[{}], [[1]], [Symbol('s')], [() => 1], [new Map()], [Object.create(null)], [{ code: '#N/A' }]])(
  '%o is refused',
  (value) => {
    expect(() => newSheet().write('B2', value)).toThrow(refusal('INVALID_VALUE', /^Data!B2: .*converter/));
  },
);
