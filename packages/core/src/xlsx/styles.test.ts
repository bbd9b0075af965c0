import { format } from '@cellwright/formats';
import { openPackage, refusal } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { newSheet } from '../books.fixture.js';
import { numberFormat } from '../index.js';

async function stylesFor(count: number, formatFor) {
  const sheet = newSheet();
  for (let row = 0; row < count; row++) sheet.write(row, 0, row, formatFor(row));
  return (await openPackage(sheet.book)).xml('xl/styles.xml');
}

test('the records that Excel requires come first', async () => {
  const styles = await stylesFor(1, () => format({ fill: 'red' }));
  expect(styles.findAll('patternFill').map(({ attributes }) => attributes.patternType)).toEqual([
    'none',
    'gray125',
    'solid',
  ]);
  expect(styles.find('cellStyle').attributes.name).toBe('Normal');
});

test('a new, equal format for each of a million cells gives one record', async () => {
  const styles = await stylesFor(1_000_000, (row) =>
    format(row % 2 ? { bold: true, color: 'red' } : { color: '#f00', bold: true }),
  );
  expect(styles.find('cellXfs').children).toHaveLength(2);
});

test('custom number formats count from 164, up to 206 of them', async () => {
  const code = (row) => numberFormat(`0 "<${row}>"`);
  const codes = (await stylesFor(206, code)).findAll('numFmt');
  expect([codes.length, codes[0].attributes]).toEqual([206, { numFmtId: '164', formatCode: '0 "<0>"' }]);
  await expect(stylesFor(207, code)).rejects.toThrow(refusal('LIMIT_EXCEEDED', /^Data!A207/));
});

test('more cell styles than Excel loads are refused', async () => {
  const varied = (row) =>
    format({ rotation: (row % 180) - 89, indent: 1 + (Math.floor(row / 180) % 250), wrap: row >= 45_000 });
  await expect(stylesFor(65_430, varied)).rejects.toThrow(refusal('LIMIT_EXCEEDED', /^Data!A65430/));
});

test.each(['', '0"', '[Red0', '0;0;0;@;0', '0\\', '0'.repeat(256), 50, 1.5])(
  'the number format %j is refused',
  (code) => {
    expect(() => numberFormat(code)).toThrow(refusal('INVALID_OPTION'));
  },
);

test.each([';;;', '0";"', '\\"0', '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', '[$€-407]0', 'constructor'])(
  'the number format %j is accepted',
  (code) => {
    expect(numberFormat(code).properties.numberFormat).toBe(code);
  },
);
