import { Workbook } from '@cellwright/core';
import { table } from '@cellwright/tables';
import { refusal } from '@cellwright/testing';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { fileOf, listOf, rowsOf } from './files.fixture.js';
import { openReader, readRecords } from './index.js';
import { collectRecords } from './plugin.js';

const read = (rows, options) => readRecords(fileOf(rowsOf(...rows)), options);
const recordsOf = async (rows, options) => (await read(rows, options)).records;

/** What a column of this type makes of a value: the result, or the reason for its error. */
async function converted(type, value, options) {
  const { records, errors } = await read([['A'], [value]], { columns: { a: { type } }, ...options });
  return errors.length ? { reason: errors[0].reason } : records[0].a;
}
const [WRONG, AMBIGUOUS] = [{ reason: 'type' }, { reason: 'ambiguous' }];

describe('the header', () => {
  const rows = [
    [],
    ['Orders, by Qty'],
    ['Qty'],
    [],
    [null, 'Item', 'Qty'],
    [null, 'Tea', 2],
    [' '],
    [null, 'Jam', 3],
  ];
  const orders = [
    { Item: 'Tea', Qty: 2 },
    { Item: 'Jam', Qty: 3 },
  ];

  it('is the first row with a value, a given row, or the first with the wanted headings', async () => {
    expect(await recordsOf([[], ...rows.slice(4)])).toEqual(orders);
    expect(await recordsOf(rows, { headerRow: 4 })).toEqual(orders);
    expect(await recordsOf(rows, { range: 'B5:C99' })).toEqual(orders);
    expect(await recordsOf(rows, { columns: ['Item', 'Qty'] })).toEqual(orders);
    expect(await recordsOf(rows.slice(5), { headerRow: false })).toEqual([
      { B: 'Tea', C: 2 },
      { B: 'Jam', C: 3 },
    ]);
    await expect(read(rows, { headerRow: 3 })).rejects.toThrow(refusal('NOT_FOUND', /row 4.*from 0/));
  });

  it('may be a table’s, whose total row is no record', async () => {
    const sheet = new Workbook().addWorksheet().write('A1', 'Title');
    sheet.add(
      table('A3:B6', {
        name: 'Orders',
        columns: ['Item', { header: 'Qty', totalFunction: 'sum' }],
        totalRow: true,
      }),
    );
    sheet.add(table('D4:E5', { name: 'Bare', columns: ['Item', 'Qty'], headerRow: false }));
    orders.forEach(({ Item, Qty }, at) =>
      [0, 3].forEach((col) => sheet.write(3 + at, col, Item).write(3 + at, col + 1, Qty)),
    );
    sheet.write('A6', 'Total');
    const file = await sheet.book.toBytes();
    for (const options of [{ table: 'Orders' }, { table: 'Bare' }, { columns: ['Item', 'Qty'] }])
      expect(await readRecords(file, options)).toEqual({ records: orders, errors: [] });
  });

  it('loses no column', async () => {
    expect(
      await recordsOf([
        ['Qty', 'Qty', 'Qty_2', null, null, 'E'],
        [1, 2, 3, null, null, 6],
        [1, 2, 3, null, 5, 6, 7],
      ]),
    ).toEqual([
      { Qty: 1, Qty_3: 2, Qty_2: 3, E_2: null, E: 6, G: null },
      { Qty: 1, Qty_3: 2, Qty_2: 3, E_2: 5, E: 6, G: 7 },
    ]);
    await expect(read([['Qty', 'Qty']], { columns: { qty: 'Qty' } })).rejects.toThrow(
      refusal('DUPLICATE_NAME', /A and B/),
    );
    expect(
      await recordsOf(
        [
          ['Qty', 'Qty'],
          [1, 2],
        ],
        { columns: { qty: { column: 'B' } } },
      ),
    ).toEqual([{ qty: 2 }]);
  });

  it('gives every record every key, and one error for missing columns', async () => {
    const columns = { item: 'Item', qty: 'Qty', note: { optional: true, required: true } };
    expect(await recordsOf([['Item', 'Qty'], ['Tea']], { columns })).toEqual([
      { item: 'Tea', qty: null, note: null },
    ]);
    await expect(read(rows, { columns: ['Item', 'Price', 'Tax'] })).rejects.toThrow(
      refusal(
        'NOT_FOUND',
        'Data: The columns "Price", "Tax" are missing. The headings found are: "Item", "Qty".',
      ),
    );
    await expect(read([], { columns: { qty: 'number' } })).rejects.toThrow(
      refusal('NOT_FOUND', /\{ type: "number" \}/),
    );
    expect(await read([])).toEqual({ records: [], errors: [] });
  });

  it('is not trusted', async () => {
    const messy = [
      ['__proto__', 2024, ' Unit\u00a0\nPRICE ', 'constructor'],
      ['a', 'b', 'c', 'd'],
    ];
    const [record] = await recordsOf(messy);
    expect(Object.entries(record)).toEqual([
      ['2024', 'b'],
      ['__proto__', 'a'],
      ['Unit PRICE', 'c'],
      ['constructor', 'd'],
    ]);
    const columns = { unitPrice: {}, year: { header: ['Year', '2024'] } };
    expect(await recordsOf(messy, { columns })).toEqual([{ unitPrice: 'c', year: 'b' }]);
    const dated = fileOf(`<row><c s="1"><v>45292</v></c></row>${rowsOf([1])}`, { formats: [14] });
    expect((await readRecords(dated, { timeZone: 'Asia/Tokyo' })).records).toEqual([{ '2024-01-01': 1 }]);
  });
});

describe('a column’s type', () => {
  it.each([
    ['3', 3],
    [' -1.5 ', -1.5],
    ['1,5', 1.5],
    ['0.125', 0.125],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234,5', 1234.5],
    ["1'234", 1234],
    ['1,234,567', 1234567],
    ['12,34,567', 1234567],
    ['1e3', 1000],
    ['15.7%', 0.157],
    ['-$5', -5],
    ['$-5', -5],
    ['12,50 €', 12.5],
    ['(3)', -3],
    ['5,-', 5],
    ['5.--', 5],
    ['1.299,- €', 1299],
    ['€ 25,–', 25],
    ['-5,-', -5],
    ['5,50-', -5.5],
    ['9,90 EUR', 9.9],
    ["CHF 1'234.50", 1234.5],
    ['12,50 zł', 12.5],
    ['kr. 12,50', 12.5],
    ['3-', -3],
    ['−２', -2],
    ['1,234', AMBIGUOUS],
    ['1.234', AMBIGUOUS],
    ['1,2,3', WRONG],
    ['0x10', WRONG],
    ['Infinity', WRONG],
    ['2²', WRONG],
    ['12 34', WRONG],
    ['-', WRONG],
    ['12345678901234567890', WRONG],
    [true, WRONG],
  ])('number: %j', async (value, result) => {
    expect(await converted('number', value)).toEqual(result);
  });

  it.each([
    ['number', '1,234', { locale: 'en-US' }, 1234],
    ['number', '1,234', { locale: 'de-DE' }, 1.234],
    ['number', '1.5', { locale: 'de-DE' }, WRONG],
    ['integer', '7', {}, 7],
    ['integer', 0.1 * 3 * 10, {}, 3],
    ['integer', 2.5, {}, WRONG],
    ['boolean', ' Yes', {}, true],
    ['boolean', 0, {}, false],
    ['boolean', 'maybe', {}, WRONG],
    ['text', 123456789012345, {}, '123456789012345'],
    ['text', 0.1 + 0.2, {}, '0.3'],
    ['text', ' a ', {}, ' a '],
    ['text', ' a ', { trim: true }, 'a'],
    ['date', '03/04/2024', {}, AMBIGUOUS],
    ['date', '13/04/24', {}, AMBIGUOUS],
    ['date', '03/04/2024', { dateOrder: 'dmy' }, new Date('2024-04-03')],
    ['date', '3/4/24', { locale: 'en-US' }, new Date('2024-03-04')],
    ['date', '04/13/2024', { locale: 'en-GB' }, WRONG],
    ['date', '13.04.2024 2:30 pm', {}, new Date('2024-04-13T14:30Z')],
    ['date', '2024/4/3', {}, new Date('2024-04-03')],
    ['date', '2024-04-03 09:00', { timeZone: 'Asia/Tokyo' }, new Date('2024-04-03T00:00Z')],
    ['date', '2024-04-03T09:00:00+02:00', { timeZone: 'Asia/Tokyo' }, new Date('2024-04-03T07:00Z')],
    ['date', 'April 3rd, 2024', {}, new Date('2024-04-03')],
    ['date', '03-Apr-24', {}, new Date('2024-04-03')],
    ['date', '3. März 2024', { locale: 'de' }, new Date('2024-03-03')],
    ['date', '2023-02-29', {}, WRONG],
    ['date', 45292, {}, new Date('2024-01-01')],
    ['date', 2024, {}, WRONG],
  ])('%s: %j with %j', async (type, value, options, result) => {
    expect(await converted(type, value, options)).toEqual(result);
  });

  it('text gives a number as it is shown', async () => {
    const file = fileOf(`${rowsOf(['Zip'])}<row><c s="1"><v>123</v></c></row>`, { formats: ['00000'] });
    expect((await readRecords(file, { columns: { zip: { type: 'text' } } })).records).toEqual([
      { zip: '00123' },
    ]);
  });

  it('may be one’s own, which is given the whole cell', async () => {
    const cells = [];
    const type = {
      readFromCell(cell) {
        cells.push(cell);
        if (cell.kind !== 'number') throw new Error('Give an amount.');
        return Math.round(cell.value * 100);
      },
    };
    const rows = `${rowsOf(['Price', 'Item'])}<row><c s="1"><f>1+0.5</f><v>1.5</v></c></row>${rowsOf(['free'], [null, 'Jam'])}`;
    const { records, errors } = await readRecords(fileOf(rows, { formats: [2] }), {
      columns: { price: { type } },
    });
    expect(records).toEqual([{ price: 150 }, { price: null }]);
    expect(errors.map(({ message }) => message)).toEqual(['Cell A3 (Price): Give an amount.']);
    expect(cells[0]).toEqual({
      address: 'A2',
      row: 1,
      col: 0,
      value: 1.5,
      kind: 'number',
      numberFormat: '0.00',
      formula: '1+0.5',
      text: '1.50',
    });
  });
});

describe('errors', () => {
  const rows = [
    ['Title'],
    [null, 'Name', 'Hidden', 'Age'],
    [null, 'Ada', 0, '36'],
    [null, null, 0, 'old'],
    [null, 'Bo', 0, -1],
    [null, 'Cy'],
  ];
  const columns = { name: { type: 'text', required: true }, age: { type: 'integer' } };
  const file = fileOf(rowsOf(...rows), { before: '<cols><col min="3" max="3" hidden="1"/></cols>' });

  it('name their cells, and the good rows are still given', async () => {
    const { records, errors } = await readRecords(file, { columns, range: 'B:D', skipHiddenColumns: true });
    expect(records.map(({ name }) => name)).toEqual(['Ada', 'Bo', 'Cy']);
    expect(errors).toEqual([
      {
        cell: 'B4',
        sheet: 'Data',
        row: 3,
        key: 'name',
        value: null,
        reason: 'required',
        message: 'Cell B4 (Name): The cell is empty. Fill it in.',
      },
      {
        cell: 'D4',
        sheet: 'Data',
        row: 3,
        key: 'age',
        value: 'old',
        reason: 'type',
        message: 'Cell D4 (Age): "old" is not a number.',
      },
    ]);
  });

  it.each([
    ['zod', z.object({ name: z.string().toUpperCase(), age: z.number().min(0, 'Too young').default(18) })],
    [
      'zod, async',
      z.object({
        name: z.string().toUpperCase(),
        age: z
          .number()
          .refine(async (age) => age >= 0, 'Too young')
          .default(18),
      }),
    ],
    [
      'Valibot',
      v.object({
        name: v.pipe(v.string(), v.toUpperCase()),
        age: v.optional(v.pipe(v.number(), v.minValue(0, 'Too young')), 18),
      }),
    ],
  ])('come from a schema too, once for a cell: %s', async (_, schema) => {
    const { records, errors } = await readRecords(file, { columns, schema });
    expect(records).toEqual([
      { name: 'ADA', age: 36 },
      { name: 'CY', age: 18 },
    ]);
    expect(errors.map(({ cell }) => cell)).toEqual(['B4', 'D4', 'D5']);
    expect(errors[2]).toMatchObject({ reason: 'schema', value: -1, message: 'Cell D5 (Age): Too young' });
  });

  it('may be about a whole row', async () => {
    const schema = z
      .object({ From: z.number(), To: z.number() })
      .refine(({ From, To }) => From < To, 'It ends too soon.');
    const { errors } = await read([['From', 'To'], [2, 1], [1]], { schema });
    expect(errors.map(({ message }) => message)).toEqual([
      'Row 2: It ends too soon.',
      'Cell B3 (To): The cell is empty. Fill it in.',
    ]);
  });

  it('come with their rows when records are streamed', async () => {
    const streamed = await listOf((await openReader(file)).sheet().records({ columns, maxRows: 2 }));
    expect(streamed).toMatchObject([
      { index: 2, record: { name: 'Ada', age: 36 }, errors: [] },
      { index: 3, record: undefined, errors: [{ cell: 'B4' }, { cell: 'D4' }] },
    ]);
  });

  it('are the same from any other source of rows', async () => {
    const batches = rows.map((values, index) => [{ index, values }]);
    expect(await collectRecords({ name: 'Data', batches }, { columns })).toEqual(
      await readRecords(file, { columns }),
    );
  });
});

describe('a formula without a saved result', () => {
  const file = fileOf(
    `${rowsOf(['a', 'b'])}<row r="2"><c><v>1</v></c><c><f>A2*2</f></c></row>` +
      '<row r="3"><c><v>2</v></c><c><f>A3*2</f><v/></c></row>' +
      '<row r="4"><c><v>3</v></c><c t="str"><f>""</f><v></v></c></row><row r="5"><c/><c><f>A5*2</f></c></row>',
  );

  it.each([{ type: 'number' }, { required: true }, { type: 'date' }])(
    'is an error in a column %o',
    async (b) => {
      const { errors } = await readRecords(file, { columns: { a: 'a', b } });
      const found = errors.filter(({ reason }) => reason === 'noResult');
      expect(found.map(({ cell }) => cell)).toEqual(['B2', 'B3']);
      expect(found[0].message).toMatch(/^Cell B2 \(b\): The formula has no saved result/);
    },
  );

  it('is an error in the last row that maxRows allows', async () => {
    const { errors } = await readRecords(file, { columns: { b: { type: 'number' } }, maxRows: 2 });
    expect(errors.map(({ cell }) => cell)).toEqual(['B2', 'B3']);
  });

  it('is null in rows, and is reported if it is among the chosen cells', async () => {
    const sheet = (await openReader(file)).sheet();
    const reported = async (range) => {
      const cells = [];
      await listOf(sheet.rows({ range, onMissingResult: (cell) => cells.push(cell) }));
      return cells;
    };
    expect(await reported()).toEqual(['B2', 'B3', 'B5']);
    expect(await reported('3:4')).toEqual(['B3']);
    expect(await reported('A:A')).toEqual([]);
  });
});

it('says which decimal mark the locale wants', async () => {
  const { errors } = await read([['a'], ['3.99']], { locale: 'de-DE', columns: { a: { type: 'number' } } });
  expect(errors[0].message).toMatch(/Write it like 1234,50\./);
});
