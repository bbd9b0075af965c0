import { expect, test } from 'vitest';
import { table } from './index.js';
import { failure, newSheet, tableXml } from './tables.fixture.js';

test.each(['.a', 'C', 'RC', 'false', 'XFD1048576', '_xlnm.Print_Area', '_xlnm._FilterDatabase'])(
  'a table is not named %s, as no defined name is',
  (name) => expect(() => table('A1', { name })).toThrow(failure('INVALID_NAME')),
);

test('a range of one row is saved with a blank row under its headers', async () => {
  const xml = await tableXml(newSheet().add(table('A1:B1', { columns: ['a', 'b'] })).book);
  expect([xml.attributes.ref, xml.find('autoFilter').attributes.ref]).toEqual(['A1:B2', 'A1:B2']);
});
