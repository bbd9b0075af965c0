import { Workbook } from '@cellwright/core';
import { format } from '@cellwright/formats';
import { openPackage, refusal } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { conditionalFormat } from './index.js';

const newSheet = () => new Workbook().addWorksheet('Data');
const showing = (numberFormat) =>
  conditionalFormat('B2', { type: 'blanks', format: format({ numberFormat }) });

test('long text to compare with is stored in pieces', async () => {
  const { book } = newSheet().add(conditionalFormat('A1', { type: 'cell', equalTo: 'x'.repeat(256) }));
  expect((await openPackage(book)).xml('xl/worksheets/sheet1.xml').find('formula').text).toBe(
    `"${'x'.repeat(255)}"&"x"`,
  );
});

test.each([{ percentile: -1 }, { percent: -1 }, { percent: 101 }])('the threshold %j is refused', (min) => {
  expect(() => newSheet().add(conditionalFormat('A1', { type: 'dataBar', min }))).toThrow(
    refusal('INVALID_OPTION', '0 to 100'),
  );
});

test("a rule's number format counts towards the workbook's limit", async () => {
  const sheet = newSheet();
  for (let row = 0; row < 206; row++) sheet.write(row, 0, 1, format({ numberFormat: `0 "${row}"` }));
  await expect(sheet.add(showing('0 "more"')).book.toBytes()).rejects.toThrow(
    refusal('LIMIT_EXCEEDED', /^Data!B2.*206/),
  );
});

test('a number format that looks like an escape is read back as it is', async () => {
  const styles = (await openPackage(newSheet().add(showing('0"_x0041_"')).book)).xml('xl/styles.xml');
  expect(styles.find('dxf').find('numFmt').attributes.formatCode).toBe('0"_x005F_x0041_"');
});
