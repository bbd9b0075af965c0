import { runInNewContext } from 'node:vm';
import { format } from '@cellwright/formats';
import { libreOffice, needs, readBack, refusal } from '@cellwright/testing';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';
import { newSheet, partText } from '../books.fixture.js';
import { numberFormat } from '../index.js';
import { storedValueAt } from '../plugin.js';

const stored = (value, options?) => storedValueAt(newSheet(options).write(0, 0, value), 0, 0);
const shown = async (sheet) => (await readBack(sheet.book)).sheet().cell('A1').text;

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['1900-01-01', 1],
  ['1900-02-28T12:00Z', 59.5],
  ['1900-03-01', 61],
  ['1970-01-01', 25_569],
  ['9999-12-31', 2_958_465],
  ['1899-12-31T23:59:59.999Z', '1899-12-31T23:59:59.999Z'],
  ['+010000-01-01', '+010000-01-01T00:00:00.000Z'],
])('%s is %s', (iso, expected) => {
  expect(stored(new Date(iso))).toBe(expected);
});

test('the 1904 system is 1,462 lower, and is flagged', async () => {
  const dates = ['1904-01-01', '1904-02-29', '1970-01-01', '1903-12-31'];
  expect(dates.map((iso) => stored(new Date(iso), { date1904: true }))).toEqual([
    0,
    59,
    24_107,
    '1903-12-31T00:00:00.000Z',
  ]);
  expect(await partText(newSheet({ date1904: true }).book, 'xl/workbook.xml')).toContain('date1904="1"');
});

test.each([
  ['Europe/Berlin', '2024-06-30T22:00Z', '2024-07-01'],
  ['Europe/Berlin', '2024-03-31T00:59Z', '2024-03-31 01:59:00'],
  ['Europe/Berlin', '2024-03-31T01:00Z', '2024-03-31 03:00:00'],
  ['America/St_Johns', '2024-01-01T00:00Z', '2023-12-31 20:30:00'],
  ['Asia/Shanghai', '1900-06-01T00:00Z', '1900-06-01 08:05:43'],
  ['Europe/London', '2024-01-01T00:00Z', '2024-01-01'],
])('in %s, %s shows as %s and reads back', async (timeZone, iso, text) => {
  const sheet = newSheet({ timeZone }).write('A1', new Date(iso));
  expect(await shown(sheet)).toBe(text);
  expect(sheet.read('A1').value).toEqual(new Date(iso));
});

test("only 'local' follows the host's zone", () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  expect([stored(new Date(0)), stored(new Date(0), { timeZone: 'local' })]).toEqual([25_569, 25_569.375]);
});

test('a date reads back to the millisecond', () => {
  const date = fc.date({ min: new Date('1904-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });
  const sheets = [newSheet(), newSheet({ date1904: true }), newSheet({ timeZone: 'Asia/Kolkata' })];
  fc.assert(
    fc.property(date, (value) =>
      sheets.forEach((sheet) => expect(sheet.write(0, 0, value).read(0, 0).value).toEqual(value)),
    ),
    { seed: 3, numRuns: 500 },
  );
  expect(sheets[0].write(0, 0, new Date('1900-02-01')).read(0, 0).value).toEqual(new Date('1900-02-01'));
});

test('dates from another realm, and at the ends of time, are written', () => {
  expect(stored(runInNewContext('new Date(0)'))).toBe(25_569);
  expect(stored(new Date(8.64e15), { timeZone: 'Asia/Tokyo' })).toBe('+275760-09-13T00:00:00.000Z');
});

test.each([
  [Temporal.PlainDate.from('2024-02-29'), '2024-02-29'],
  [Temporal.PlainDate.from('2024-02-29').withCalendar('gregory'), '2024-02-29'],
  [Temporal.PlainDate.from('0050-01-01'), '0050-01-01'],
  [Temporal.PlainDateTime.from('2024-03-31T02:30'), '2024-03-31 02:30:00'],
  [Temporal.ZonedDateTime.from('2024-01-01T09:00[Asia/Tokyo]'), '2024-01-01 09:00:00'],
  [Temporal.Instant.from('2024-01-01T09:00Z'), '2024-01-01 10:00:00'],
  [Temporal.PlainTime.from('17:00'), '17:00:00'],
  [Temporal.Duration.from({ days: 60, minutes: 90 }), '1441:30:00'],
  [Temporal.Duration.from({ hours: -1 }), '-PT1H'],
])('Temporal value %# shows as it should', async (value, text) => {
  expect(await shown(newSheet({ timeZone: 'Europe/Berlin' }).write('A1', value))).toBe(text);
});

test('times are cut to milliseconds, and a duration must have a length', () => {
  expect(stored(Temporal.PlainTime.from('23:59:59.9999'))).toBe(86_399_999 / 86_400_000);
  expect(stored(Temporal.Duration.from({ days: 60 }))).toBe(60);
  expect(() => stored(Temporal.Duration.from({ months: 1 }))).toThrow(refusal('INVALID_VALUE', 'in days'));
});

test('a date keeps its number format unless some layer sets one', async () => {
  const date = new Date('2024-03-01');
  expect(await shown(newSheet().write('A1', date, format({ bold: true })))).toBe('2024-03-01');
  expect(
    await shown(
      newSheet()
        .write('A1', date)
        .setColumn(0, { format: numberFormat('mmm') }),
    ),
  ).toBe('Mar');
  expect(
    await shown(
      newSheet()
        .write('A1', date)
        .setRow(0, { format: numberFormat('yyyy') }),
    ),
  ).toBe('2024');
  expect(await shown(newSheet({ dateFormats: { date: 'd/m/yy', time: undefined } }).write('A1', date))).toBe(
    '1/3/24',
  );
});

test('a column of dates is wide enough to show them, unless it has a width', async () => {
  const row = [new Date(0), new Date(1000), new Date(0)];
  for (const sheet of [newSheet().appendRow(row), newSheet().streamRows([row])]) {
    const xml = await partText(sheet.setColumn('C', { width: 5 }).book);
    expect(Array.from(xml.matchAll(/ width="(\d+)/g), ([, width]) => +width)).toEqual([11, 20, 5]);
  }
});

test('LibreOffice reads the same day in both systems', async (context) => {
  needs.libreOffice(context);
  const books = [false, true].map(
    (date1904) => newSheet({ date1904 }).write('A1', new Date('2024-02-29T17:00Z')).book,
  );
  expect((await libreOffice.read(books)).map((read) => read.sheet().cell('A1').text)).toEqual(
    Array(2).fill('2024-02-29 17:00:00'),
  );
});

test('an unknown zone is refused', () => {
  expect(() => newSheet({ timeZone: 'Mars/Olympus' })).toThrow(refusal('INVALID_OPTION', 'Europe/Paris'));
});
