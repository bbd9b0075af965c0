import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  areaName,
  cellName,
  columnName,
  fromJSON,
  parse,
  parseR1C1,
  quoteSheetName,
  readAreas,
  tryParse,
} from './index.js';

const seeded = { seed: 1, numRuns: 500 };
const sign = fc.constantFrom('', '$');
const col = fc.tuple(sign, fc.nat(16383)).map(([s, n]) => s + columnName(n));
const row = fc.tuple(sign, fc.nat(1048575)).map(([s, n]) => s + (n + 1));
const corner = fc.tuple(col, row).map((pair) => pair.join(''));
const pair = (end) => fc.tuple(end, end).map((ends) => ends.join(':'));
const areas = fc.array(fc.oneof(corner, pair(corner), pair(col), pair(row)), { minLength: 1, maxLength: 3 });
const sheet = fc.oneof(
  fc.constantFrom("It's", '2024', 'A1', 'Q1-Q2', '東京', "a'!b,c", "''"),
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ minLength: 1 }),
);
const reference = fc.tuple(areas, sheet).map(([list, name]) => parse(list.join()).withSheet(name));

describe('parse', () => {
  it.each([
    ['b2', 'B2', 'cell'],
    ['$a$1:c$9', '$A$1:C$9', 'range'],
    ['$C1:A$9', 'A1:$C$9', 'range'],
    ['A1:A1', 'A1', 'cell'],
    ['$A$1:A1', '$A$1:A1', 'range'],
    ['c:$a', '$A:C', 'columns'],
    ['5:2', '2:5', 'rows'],
    ['XFD1048576', 'XFD1048576', 'cell'],
    ["'Data'!A1, B:B", 'Data!A1,Data!B:B', 'union'],
    ["'It''s'!A1,'IT''S'!B2", "'It''s'!A1,'It''s'!B2", 'union'],
  ])('reads %s as %s', (text, printed, kind) => {
    expect([String(parse(text)), parse(text).kind]).toEqual([printed, kind]);
  });

  it.each([
    ['', 'SYNTAX', 0],
    ['A', 'SYNTAX', 0],
    ['A1:', 'SYNTAX', 3],
    ['A1,', 'SYNTAX', 3],
    ['A1:B', 'SYNTAX', 3],
    ['A1:B2:C3', 'SYNTAX', 5],
    ['A1 ', 'SYNTAX', 2],
    ['65bq', 'SYNTAX', 2],
    ["'Open!A1", 'SYNTAX', 0],
    ['My sheet!A1', 'SYNTAX', 0],
    ['A0', 'OFF_SHEET', 0],
    ['A1:XFE1', 'OFF_SHEET', 3],
    ['S!A1048577', 'OFF_SHEET', 2],
    ['S!A1,T!A1', 'MIXED_SHEETS', 5],
  ])('refuses %j', (text, code, position) => {
    expect(() => parse(text)).toThrow(expect.objectContaining({ name: 'A1Error', code, position }));
    expect(() => parse(text)).toThrow(`character ${position + 1}`);
    expect(tryParse(text)).toBeUndefined();
    expect(readAreas(text)).toBeUndefined();
  });

  it('is lenient only on request', () => {
    for (const text of ['65bq', '6B5q', ' bq 65 '])
      expect(String(parse(text, { lenient: true }))).toBe('BQ65');
    expect(String(parse('$2b:c$4', { lenient: true }))).toBe('B$2:C$4');
    expect(tryParse('6-5bq', { lenient: true })).toBeUndefined();
    expect(() => tryParse('A1', { lenent: true })).toThrow('Unknown option "lenent"');
  });

  it('reads back what it prints, on any sheet', () => {
    fc.assert(
      fc.property(reference, corner, (original, origin) => {
        // Spread, as toEqual would otherwise walk every cell of a range.
        expect({ ...parse(String(original)) }).toEqual({ ...original });
        expect({ ...fromJSON(JSON.parse(JSON.stringify(original))) }).toEqual({ ...original });
        expect({ ...parseR1C1(original.toR1C1(origin), origin) }).toEqual({ ...original });
        expect({ ...parseR1C1(original.toR1C1()) }).toEqual({ ...original.absolute() });
        expect(readAreas(String(original))).toEqual({ sheet: original.sheet, areas: original.areas });
      }),
      seeded,
    );
  });

  it('stores a reference as its A1 text', () => {
    expect(JSON.stringify([parse("'Q1 Sales'!$A1:B2")])).toBe(`["'Q1 Sales'!$A1:B2"]`);
    expect(() => fromJSON({})).toThrow('Expected a reference as text');
  });
});

describe('readAreas', () => {
  it('agrees with parse on any text', () => {
    const unit = fc.constantFrom('A', 'b2', 'XFD', '0', '7', '$', ':', ',', ' ', '!', "'", 'S!', 'C3');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 7 }), (text) => {
        const quick = readAreas(text);
        if (!quick) expect(() => parse(text)).toThrow("Can't read");
        else expect(parse(text)).toMatchObject(quick);
      }),
      { ...seeded, numRuns: 10000 },
    );
  });

  it('gives whole rows and columns their corner cells', () => {
    expect(readAreas('$b$2,c9:a1,A:A,2:3').areas.map(areaName)).toEqual([
      'B2',
      'A1:C9',
      'A1:A1048576',
      'A2:XFD3',
    ]);
  });
});

describe('R1C1', () => {
  it.each([
    ['$B$3', 'R3C2'],
    ['C3', 'RC'],
    ['B5', 'R[2]C[-1]'],
    ['$A3:D$9', 'RC1:R9C[1]'],
    ['$2:$2', 'R2'],
    ['3:4', 'R:R[1]'],
    ['$A:$C', 'C1:C3'],
    ["'RC'!C:C", "'RC'!C"],
  ])('%s from C3 is %s', (a1, r1c1) => {
    expect(parse(a1).toR1C1('C3')).toBe(r1c1);
    expect(
      String(
        parseR1C1(
          r1c1.replace(/[RC](?!.*!)/g, (letter) => letter.toLowerCase()),
          [2, 2],
        ),
      ),
    ).toBe(a1);
  });

  it('refuses what it cannot place', () => {
    expect(() => parseR1C1('R[1]C')).toThrow('give an origin');
    expect(() => parseR1C1('R[-1]C', 'A1')).toThrow('off the sheet');
    expect(() => parseR1C1('R1C1', 'A1:B2')).toThrow('Expected one cell');
    expect(() => parseR1C1('R1C[')).toThrow('character 4');
  });
});

describe('quoteSheetName', () => {
  it.each(['Q1 Sales', '2024', 'A1', 'R', 'c', 'RC', 'R1C1x', 'RC2', 'Q1-Q2', 'TRUE', '.x'])(
    'quotes %s',
    (name) => {
      expect(quoteSheetName(name)).toBe(`'${name}'`);
    },
  );

  it.each(['Sheet1', 'Costs', 'Q1_Sales', '東京', 'Zürich'])('leaves %s bare', (name) => {
    expect(quoteSheetName(name)).toBe(name);
  });
});

it('names a cell by its zero-based row and column', () => {
  expect([cellName(0, 0), cellName(1, 2), cellName(1_048_575, 16_383)]).toEqual(['A1', 'C2', 'XFD1048576']);
});
