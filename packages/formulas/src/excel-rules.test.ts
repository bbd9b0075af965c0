import { parse } from '@cellwright/a1';
import { chart } from '@cellwright/charts';
import { conditionalFormat } from '@cellwright/conditional-formats';
import { Workbook } from '@cellwright/core';
import { autofilter, pageSetup } from '@cellwright/layout';
import { link } from '@cellwright/links';
import { sparkline } from '@cellwright/sparklines';
import { table } from '@cellwright/tables';
import { openPackage, refusal } from '@cellwright/testing';
import { validation } from '@cellwright/validation';
import { expect, it } from 'vitest';
import { defineName, formula, ref } from './index.js';

it.each(['Q1 Sales', '2024', 'A1', 'R', 'RC', 'R1C1x', "It's"])(
  'quotes the sheet %s wherever a reference is stored',
  async (name) => {
    const book = new Workbook();
    const [front, named] = [book.addWorksheet('Front'), book.addWorksheet(name)];
    const cells = parse('A1:A2').withSheet(name);
    front
      .writeRow('A1', [ref(cells), link(cells, { text: 'Go' })])
      .add(validation('C1', { type: 'list', source: cells }), sparkline('D1', { data: cells }));
    named.add(
      defineName('Own', 'A1'),
      autofilter('A1:A2'),
      pageSetup({ printArea: 'A1:A2', repeatRows: '1' }),
      chart('C1', { type: 'line', series: [{ values: 'A1:A2' }] }),
    );
    const opened = await openPackage(book);
    const sheet = opened.xml('xl/worksheets/sheet1.xml');
    const texts = [
      ...['f', 'xm:f'].flatMap((element) => sheet.findAll(element)),
      ...opened.xml('xl/workbook.xml').findAll('definedName'),
      opened.xml('xl/charts/chart1.xml').find('c:f'),
    ].map(({ text }) => text);
    const prefixes = [
      ...new Set([...texts, sheet.find('hyperlink').attributes.location].map((text) => text.split('!')[0])),
    ];
    expect(prefixes).toEqual([`'${name.replace("'", "''")}'`]);
    expect(texts.length).toBeGreaterThanOrEqual(8);
  },
);

const LONG = `=A1="${'x'.repeat(256)}"`;

it.each([
  ['a name', () => defineName('Long', LONG)],
  ['a validation', () => validation('B1', { type: 'custom', formula: LONG })],
  ['a conditional format', () => conditionalFormat('B1', { type: 'formula', formula: LONG })],
  ["a table's column", () => table('B1', { columns: [{ formula: formula(LONG) }] })],
])('refuses a piece of text that is too long in %s', (_, feature) => {
  expect(() => new Workbook().addWorksheet().add(feature())).toThrow(
    refusal('INVALID_FORMULA', '256 characters'),
  );
});
