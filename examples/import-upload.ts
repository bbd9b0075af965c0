// Importing an upload
// Reads orders as typed records, from your own workbook or a made-up one, and marks the cells to correct in a copy.
import { areaName } from '@cellwright/a1';
import { Workbook } from '@cellwright/core';
import { save } from '@cellwright/core/node';
import { removeFeature } from '@cellwright/editing';
import { format } from '@cellwright/formats';
import { loadedNotesOf, loadWorkbook } from '@cellwright/loader';
import { note } from '@cellwright/notes';
import { type ReadCell, readRecords } from '@cellwright/reader';
import { readFile } from 'node:fs/promises';

class Money {
  readonly cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }

  static readFromCell({ value }: ReadCell): Money {
    if (typeof value !== 'number' || value < 0) throw new Error('Give an amount of 0 or more.');
    return new Money(Math.round(value * 100));
  }
}

/** An order form as a customer might fill it in, under a title and with a few slips. */
function madeUpUpload(): Promise<Uint8Array> {
  return new Workbook()
    .addWorksheet('Orders')
    .appendRow(['Spring orders'])
    .appendRow(['Order no.', 'DATE', 'Units ', 'Price'])
    .appendRow([1001, new Date('2024-04-02'), 3, 19.99])
    .appendRow(['A-17', '2024-04-05', '12', 4.5])
    .appendRow([1003, '03/04/2024', 2, 7])
    .appendRow([1004, null, 'a dozen', 'free'])
    .book.toBytes();
}

const path = process.argv[2];
const upload = path ? await readFile(path) : await madeUpUpload();

const { records, errors } = await readRecords(upload, {
  columns: {
    id: { header: 'Order no.', type: 'text', required: true },
    day: { header: 'Date', type: 'date', required: true },
    units: { type: 'integer', required: true },
    price: { type: Money, required: true },
  },
});

for (const { id, day, units, price } of records)
  console.log(`Order ${id} of ${day.toISOString().slice(0, 10)} comes to ${(units * price.cents) / 100}.`);
for (const { message } of errors) console.log(message);

// The sender gets their own file back, with a note on each cell to correct.
const book = await loadWorkbook(upload);
const sheet = book.worksheet(errors[0]?.sheet ?? 0);
const notes = new Map(loadedNotesOf(sheet).map((each) => [areaName(each.ranges[0]), each]));
// The errors of one row may name the same cell.
const messages = new Map<string, string[]>();
for (const { cell, message } of errors) messages.set(cell, [...(messages.get(cell) ?? []), message]);

for (const [cell, lines] of messages) {
  // A cell has one note, so a note of the sender's becomes the start of ours.
  const earlier = notes.get(cell);
  if (earlier) removeFeature(sheet, earlier);
  sheet.add(note(cell, (earlier ? [earlier.text, ...lines] : lines).join('\n')));
  sheet.formatRange(cell, format({ fill: '#FFC7CE' }));
}
await save(book, `import-upload${book.fileType.extension}`);
