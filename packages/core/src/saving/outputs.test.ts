import { expectValid, libreOffice, needs, openPackage, readBack, refusal } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { newSheet, partText, SHEET } from '../books.fixture.js';

const rows = Array.from({ length: 12_000 }, (_, index) => [index, null, `row ${index % 700}`, index / 8]);
const filled = () => newSheet().writeRows('A1', rows).book;

test('every output has the same bytes, run after run', async () => {
  const book = filled();
  const blob = await book.toBlob();
  expect(blob.type).toBe('application/vnd.openxmlformats-officedocument.spreadsheetml.sheet');
  const bytes = await book.toBytes();
  expect(bytes.constructor).toBe(Uint8Array);
  for (const other of [
    await blob.arrayBuffer(),
    await new Response(book.toStream()).arrayBuffer(),
    await filled().toBytes(),
  ]) {
    expect(Buffer.compare(new Uint8Array(other), bytes)).toBe(0);
  }
});

test('a save has the workbook as it was at the call', async () => {
  const sheet = newSheet().write('A1', 'before');
  const saving = sheet.book.toBytes();
  sheet.write('A1', 'after').appendRow([1]).book.addWorksheet();
  const read = await readBack(await saving);
  expect([read.sheetNames, read.sheet().rows()]).toEqual([['Data'], [['before']]]);
});

test('compression changes the size and not the content', async () => {
  const files = await Promise.all([0, 1, 9].map((compression) => filled().toBytes({ compression })));
  const texts = await Promise.all(files.map(async (bytes) => (await openPackage(bytes)).text(SHEET)));
  expect(new Set(texts).size).toBe(1);
  expect(files[0].length).toBeGreaterThan(texts[0].length);
  expect(files[2].length).toBeLessThan(files[1].length);
});

test('without cell references, only cells after a gap have one', async (context) => {
  const { book } = newSheet().writeRows('A1', [
    [1, 2, null, 3],
    [null, 4],
  ]);
  expect((await partText(book, SHEET, { cellReferences: false })).match(/<c( .*?)?>/g)).toEqual([
    '<c>',
    '<c>',
    '<c r="D1">',
    '<c r="B2">',
  ]);
  const bytes = await expectValid(await book.toBytes({ cellReferences: false }));
  needs.libreOffice(context);
  expect((await libreOffice.read([bytes]))[0].sheet().rows()).toEqual([
    [1, 2, null, 3],
    [null, 4, null, null],
  ]);
});

test('bad options are refused', async () => {
  const { book } = newSheet();
  await expect(book.toBytes({ compression: 10 })).rejects.toThrow(refusal('INVALID_OPTION', '0 to 9'));
  expect(() => book.toStream({ level: 1 })).toThrow(refusal('UNKNOWN_OPTION', 'compression'));
  await expect(book.toBytes({ signal: AbortSignal.abort('no') })).rejects.toBe('no');
});
