import { Workbook } from '@cellwright/core';
import { openPackage, refusal } from '@cellwright/testing';
import { codeName } from '@cellwright/vba';
import { expect, it } from 'vitest';
import { autofilter, autofit, freeze, outline, pageSetup, sheetView, split } from './index.js';

/** A workbook in which a streamed value adds `feature`, long after the top of the sheet has gone out. */
function addingLate(feature) {
  const adding = { writeToSheet: (sheet) => void sheet.add(feature) };
  const sheet = new Workbook().addWorksheet().write('A1', 'Units');
  return sheet.streamRows([...Array(3000).fill([1]), [adding]]).book;
}

it.each([
  ['freeze', freeze('A2')],
  ['split', split('A2')],
  ['sheetView', sheetView({ zoom: 50 })],
  ['outline', outline({ summaryRow: 'above' })],
  ['autofit', autofit()],
  ['a filter with criteria', autofilter('A1', { Units: { greaterThan: 1 } })],
  ['fitting to pages', pageSetup({ fit: { width: 1 } })],
  ['codeName', codeName('Data')],
])('refuses %s from a streamed value, as it is written before the rows', async (_, feature) => {
  await expect(addingLate(feature).toBytes()).rejects.toThrow(refusal('ROW_FLUSHED', 'before saving'));
});

it('takes from a streamed value what is written after the rows', async () => {
  const opened = await openPackage(addingLate(pageSetup({ rowBreaks: [3000] })));
  expect(opened.xml('xl/worksheets/sheet1.xml').find('brk').attributes.id).toBe('3000');
});
