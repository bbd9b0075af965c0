import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { countedRows, newSheet } from '../books.fixture.js';
import { storeObject } from '../plugin.js';

// The clock is the tests' own, so that nothing here depends on the machine's speed.
let now = 0;
beforeEach(() => void vi.spyOn(Date, 'now').mockImplementation(() => now));
afterEach(() => vi.restoreAllMocks());

/** The longest stretch, by that clock, in which a save lets nothing else run. */
async function longestPause(book) {
  let [last, longest, isSaving] = [now, 0, true];
  const tick = () => {
    [last, longest] = [now, Math.max(longest, now - last)];
    if (isSaving) setImmediate(tick);
  };
  tick();
  await book.toBytes();
  isSaving = false;
  tick();
  return longest;
}

function* slowly(make) {
  for (let index = 0; index < 200; index++, now += 5) yield make(index);
}

test('rows that are slow to write let other work in between them', async () => {
  const slow = {
    kind: 'slow',
    writeToSheet: (sheet, row, col) => storeObject(sheet, row, col, slow),
    serialize: (cell) => cell.value((now += 5)),
    shownValue: () => null,
  };
  expect(await longestPause(newSheet().writeColumn('A1', Array(200).fill(slow)).book)).toBeLessThan(50);
});

test('so do rows that are slow to come', async () => {
  expect(await longestPause(newSheet().streamRows(slowly((index) => [index])).book)).toBeLessThan(50);
});

test("so do the pieces of a plugin's part", async () => {
  const { book } = newSheet();
  const part = { path: 'xl/slow.txt', contentType: 'text/plain', content: () => slowly(String) };
  book.use({ name: 'slow', bookEnd: (bookPart) => void bookPart.addPart(part) });
  expect(await longestPause(book)).toBeLessThan(50);
});

test('the bytes are the same wherever the turns end', async () => {
  const { book } = newSheet()
    .writeRows(
      'A1',
      Array.from({ length: 3000 }, (_, row) => [row, `${row}`.repeat(300), new Date(row)]),
    )
    .streamRows(() => countedRows(60_000).rows);
  const inOneTurn = await book.toBytes();
  vi.mocked(Date.now).mockImplementation(() => (now += 0.1));
  expect(Buffer.compare(await book.toBytes(), inOneTurn)).toBe(0);
});

test('the empty rows above a lone cell are skipped', async () => {
  const reported: number[] = [];
  await newSheet()
    .write('XFD1048576', 1)
    .book.toBytes({ onProgress: ({ rows }) => void reported.push(rows) });
  expect(new Set(reported)).toEqual(new Set([1_048_576]));
});
