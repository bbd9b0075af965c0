import { Workbook } from '@cellwright/core';
import { replaceFeatures } from '@cellwright/core/plugin';
import { table } from '@cellwright/tables';
import { expect, it } from 'vitest';
import { tableAt } from './table-at.js';

it('finds the table of a cell as tables come and go', () => {
  const sheet = new Workbook().addWorksheet().add(table('B2:C4', { name: 'First' }));
  const namesInRow = (row) => [0, 1, 2, 3, 4].map((col) => tableAt(sheet, row, col) ?? '-').join(' ');
  expect(namesInRow(3)).toBe('- First First - -');
  sheet.add(table('D4:D900', { name: 'Second' }));
  expect([3, 4, 899, 900].map(namesInRow)).toEqual([
    '- First First Second -',
    '- - - Second -',
    '- - - Second -',
    '- - - - -',
  ]);
  expect(tableAt(sheet, 1, 1)).toBe('First');
  replaceFeatures(sheet, (feature) => (feature.name === 'First' ? undefined : feature));
  expect(tableAt(sheet, 1, 1)).toBeUndefined();
});
