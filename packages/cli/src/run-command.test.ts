import { Workbook } from '@cellwright/core';
import { formula } from '@cellwright/formulas';
import { expectValid, openPackage, readBack } from '@cellwright/testing';
import { macros } from '@cellwright/vba';
import { toXmlSpreadsheet } from '@cellwright/xml-spreadsheet';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { runCommand } from './index.js';
import { Progress } from './terminal/progress.js';

const ORDERS = 'Zip,Day,Price\n01234,13/04/2024,"1,234.50"\n75001,03/04/2024,2.00\n';
const RECORDS = [
  { Zip: '01234', Day: '2024-04-13', Price: 1234.5 },
  { Zip: '75001', Day: '2024-04-03', Price: 2 },
];

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'cellwright-cli-'))));
afterEach(() => rmSync(folder, { recursive: true }));
const put = (name, content) => writeFileSync(join(folder, name), content);
const get = (name) => readFileSync(join(folder, name));

async function run(line, { input = '', ...terminal } = {}) {
  const [out, errors] = [[], []];
  const status = await runCommand(
    line.split(' ').map((word) => (word.includes('.') ? join(folder, word) : word)),
    {
      stdin: Readable.from([Buffer.from(input)]),
      stdout: { write: (chunk, done) => (out.push(Buffer.from(chunk)), done()), on() {} },
      stderr: { write: (text) => errors.push(text) },
      env: {},
      ...terminal,
    },
  );
  return { status, bytes: Buffer.concat(out), text: Buffer.concat(out).toString(), errors: errors.join('') };
}
const recordsIn = async (line, terminal) =>
  JSON.parse((await run(`convert ${line} - --to json`, terminal)).text);

it('makes a fitted table with a frozen header of each input', async () => {
  put('orders.csv', `Spring\n\n${ORDERS}`);
  put(
    'orders.json',
    '[{"id": 12345678901234567890, "who": {"name": "=Ada"}, "tags": [1]}, {"Id": 2, "day": "2024-04-03"}]',
  );
  put('empty.csv', 'a,a,,b\n');
  expect(await run('convert orders.csv orders.json empty.csv out.xlsx')).toMatchObject({
    status: 0,
    errors: '',
  });
  const book = await readBack(await expectValid(get('out.xlsx')));
  expect(book.sheetNames).toEqual(['orders', 'orders (2)', 'empty']);
  expect(['A1', 'A4', 'B5', 'C4'].map((at) => book.sheet().cell(at).text)).toEqual([
    'Spring',
    '01234',
    '2024-04-03',
    '1,234.50',
  ]);
  expect(book.sheet(1).rows()[0]).toEqual(['id', 'who.name', 'tags', 'Id_2', 'day']);
  expect(['A2', 'B2', 'C2', 'E3'].map((at) => book.sheet(1).cell(at).value)).toEqual([
    '12345678901234567890',
    '=Ada',
    '[1]',
    45385,
  ]);
  expect(book.sheet(2).rows()[0]).toEqual(['a', 'a_2', 'C', 'b']);
  const opened = await openPackage(get('out.xlsx'));
  expect(opened.text('xl/worksheets/sheet1.xml')).toMatch(/ySplit="3".*<cols>/);
  expect(opened.xml('xl/tables/table1.xml').attributes.ref).toBe('A3:C5');
  expect(await recordsIn('out.xlsx')).toEqual(RECORDS);
});

it('goes through pipes, from each format to each', async () => {
  const { bytes } = await run('convert - -', { input: ORDERS });
  expect((await run('convert - -', { input: bytes })).text).toBe(
    'Zip,Day,Price\n01234,2024-04-13,1234.5\n75001,2024-04-03,2\n',
  );
  const lines = (await run('convert - - --to jsonl', { input: bytes })).text;
  expect(await recordsIn('-', { input: lines })).toEqual(RECORDS);
  expect(await recordsIn('-', { input: JSON.stringify({ count: 2, data: RECORDS }, null, 1) })).toEqual(
    RECORDS,
  );
  expect(await recordsIn('-', { input: '[["a","b"],[1,2]]' })).toEqual([{ a: 1, b: 2 }]);
  put('list.jsonl', JSON.stringify(RECORDS, null, 1));
  expect(await recordsIn('list.jsonl')).toEqual(RECORDS);
  put('old.xml', await toXmlSpreadsheet(new Workbook().addWorksheet().writeRows('A1', [['a'], [1]]).book));
  await run('convert old.xml new.xlsx');
  expect(await recordsIn('new.xlsx')).toEqual([{ a: 1 }]);
});

it('names the flag that settles a column', async () => {
  const input = 'Day\n03/04/2024\n';
  expect((await run('convert - - --to json', { input })).errors).toMatch(
    /warning: .*stays text.*--date-order/,
  );
  expect(await recordsIn('- --date-order dmy', { input })).toEqual([{ Day: '2024-04-03' }]);
});

it('describes a template, and fills it with its totals', async () => {
  const book = new Workbook().add(macros({ modules: { M: 'Sub Go()\nEnd Sub' } }));
  book.addWorksheet('Bill').writeRows('A1', [['{{day}}'], ['{{items.price}}'], [formula('=SUM(A2:A2)')]]);
  put('design.xlsm', await book.toBytes());
  expect(JSON.parse((await run('info design.xlsm --json')).text)).toMatchObject({
    sheets: [{ name: 'Bill', columns: 1 }],
    placeholders: ['day', 'items.price'],
    macros: expect.arrayContaining([{ name: 'M', kind: 'standard', procedures: ['Go'] }]),
  });
  expect((await run('info design.xlsm')).text).toContain('Macros:\n  M: Go\n');
  put('data.json', '\ufeff{"day": "2024-04-03", "items": [{"price": 2}, {"price": 5}]}');
  expect(await run('fill design.xlsm data.json out.xlsm')).toMatchObject({ status: 0, errors: '' });
  expect((await readBack(get('out.xlsm'))).sheet().rows().flat()).toEqual([45385, 2, 5, 7]);
});

it('takes a password from the environment or a prompt', async () => {
  await run('convert - locked.xlsx --encrypt', { input: ORDERS, env: { CELLWRIGHT_PASSWORD: 'sésame' } });
  expect((await run('info locked.xlsx')).errors).toContain('CELLWRIGHT_PASSWORD');
  const stdin = Object.assign(new PassThrough(), { isTTY: true });
  const shown = [];
  const stderr = { write: (text) => shown.push(text) === 1 && stdin.write('sésame\r') };
  expect(await recordsIn('locked.xlsx', { stdin, stderr })).toEqual(RECORDS);
  expect(shown).toEqual(['Password: ', '\n']);
});

it.each([
  ['convert in.csv kept.xlsx', 1, /--force/],
  ['convert missing.csv out.xlsx', 1, /missing.csv: No such file/],
  ['convert bad.csv out.xlsx', 1, /bad.csv, line 2: A quote/],
  ['convert bad.json out.xlsx', 1, /bad.json, line 2: .*not valid JSON/],
  ['convert long.csv kept.xlsx --force', 1, /A2/],
  ['info in.csv', 1, /not a workbook/],
  ['convert in.csv out.pdf', 2, /--to/],
  ['convert in.csv out.xlsx --password hunter2', 2, /^(?!.*hunter2).*never an argument/],
  ['convert in.csv out.xlsx --delimiter ;', 2, /--separator/],
  ['convert in.csv out.xlsx --date-order x', 2, /--date-order/],
  ['covert', 2, /convert, fill or info/],
])('refuses %s in one line', async (line, status, message) => {
  const files = {
    'in.csv': ORDERS,
    'kept.xlsx': 'kept',
    'bad.csv': 'a\n"b',
    'bad.json': '[{"a": 1\n"b"}]',
    'long.csv': `a\n${'x'.repeat(40_000)}`,
  };
  for (const [name, content] of Object.entries(files)) put(name, content);
  const result = await run(line);
  expect(result).toMatchObject({ status, text: '', errors: expect.stringMatching(/^cellwright: .*\n$/) });
  expect(result.errors).toMatch(message);
  expect([readdirSync(folder).length, get('kept.xlsx').toString()]).toEqual([5, 'kept']);
});

it('leaves no file when it is interrupted while writing', async () => {
  put('in.csv', `a,b\n${'1,x\n'.repeat(150_000)}`);
  const controller = new AbortController();
  const watch = setInterval(() => readdirSync(folder).length > 1 && controller.abort());
  const { status } = await run('convert in.csv out.xlsx', { signal: controller.signal }).finally(() =>
    clearInterval(watch),
  );
  expect([status, readdirSync(folder)]).toEqual([130, ['in.csv']]);
});

it('shows progress only on a terminal, and only for long work', () => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(0);
  const written = [];
  const bars = [true, false].map((isTTY) => new Progress({ isTTY, write: (text) => written.push(text) }));
  for (const time of [100, 1000]) {
    now.mockReturnValue(time);
    for (const bar of bars) bar.show('Reading', 1, 2);
  }
  now.mockRestore();
  expect(written).toEqual([expect.stringMatching(/Reading \[#{15}-{15}\] 50%$/)]);
});

it('goes on in a new sheet past the last row', async () => {
  // A title of blank lines leaves room for two rows on each sheet.
  put('in.csv', `${'\n'.repeat(1_048_573)}n\n1\n2\n3\n`);
  await run('convert in.csv out.xlsx --header-row 1048574');
  const { tables } = JSON.parse((await run('info out.xlsx --json')).text);
  expect(tables.map(({ sheet, range }) => `${sheet} ${range}`)).toEqual([
    'in A1048574:A1048576',
    'in (2) A1048574:A1048575',
  ]);
  expect(await recordsIn('out.xlsx --sheet 2')).toEqual([{ n: 3 }]);
}, 60_000);

it.each(['csv', 'json'])('warns once of formulas without results, on the way to %s', async (format) => {
  const sheet = new Workbook().addWorksheet().appendRow(['a', 'b']);
  put(
    'in.xlsx',
    await sheet
      .appendRow([1, formula('=A2')])
      .appendRow([2, formula('=A3')])
      .book.toBytes(),
  );
  const { status, errors } = await run(`convert in.xlsx out.${format}`);
  expect(status).toBe(0);
  expect(String(errors).match(/in \w+ have no saved result/g)).toEqual(['in B2 have no saved result']);
});
