import { openPackage, readBack } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { newSheet } from '../books.fixture.js';

const keys = Array.from({ length: 5000 }, (_, index) => `key ${index}`);

async function saved(texts: string[]) {
  const sheet = newSheet().writeColumn('A1', texts);
  expect(Array.from(sheet.cells(), ({ value }) => value)).toEqual(texts);
  const bytes = await sheet.book.toBytes();
  expect((await readBack(bytes)).sheet().rows().flat()).toEqual(texts);
  return (await openPackage(bytes)).xml('xl/sharedStrings.xml').children.length;
}

test('text that starts to repeat after many keys is shared again', async () => {
  expect(await saved([...keys, ...Array(5000).fill('none')])).toBeLessThan(keys.length + 40);
});

test('keys that come round again and again are stored twice at most', async () => {
  expect(await saved([...keys, ...keys, ...keys, ...keys])).toBeLessThanOrEqual(keys.length * 2);
});
