import { Workbook } from '@cellwright/core';
import { openPackage, refusal } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { autofilter, pageSetup } from './index.js';

const newSheet = () => new Workbook().addWorksheet('Data');

test('breaks between columns have the limit of those between rows', () => {
  const columnBreaks = Array.from({ length: 1024 }, (_, index) => index + 1);
  expect(() => newSheet().add(pageSetup({ columnBreaks }))).toThrow(refusal('LIMIT_EXCEEDED'));
});

test("each sheet's filter has a hidden name of its own", async () => {
  const { book } = newSheet().add(autofilter('A1:B2'));
  book.addWorksheet();
  book.addWorksheet().add(autofilter('C1:C9'));
  const names = (await openPackage(book)).xml('xl/workbook.xml').findAll('definedName');
  expect(names.map(({ attributes }) => attributes)).toEqual(
    ['0', '2'].map((localSheetId) => ({ name: '_xlnm._FilterDatabase', localSheetId, hidden: '1' })),
  );
});
