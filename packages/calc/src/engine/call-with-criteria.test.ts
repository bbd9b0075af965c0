import { excelError } from '@cellwright/core';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { Grid } from '../values/value.js';
import { engineFunction } from './engine-function.js';
import { Engine } from './engine.js';
import { loadEngine } from './load-engine.js';

const engine = new Engine(await loadEngine(undefined));
afterAll(() => engine.close());

/** The result, or the reason for none, and the size of the first range as the engine got it. */
function call(name, args) {
  let cells;
  const watched = { call: (_, given) => ((cells = given[0].values.length), engine.call(name, given)) };
  try {
    return { result: engineFunction({ name })(args, { engine: watched }), cells };
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return { result: error };
  }
}

const copied = (args) =>
  args.map((value) => (value instanceof Grid ? new Grid(value.rows, value.cols, value.values) : value));

const NUMBERS = [0, 1e-20, 0.3, 0.1 + 0.2, 2 ** -41, 2 ** -41 - 1e-17, -1, 4, 4 - 2 ** -51, 7, 1e15];
const TEXTS = [
  'a',
  'A',
  'a ',
  'ab',
  'a*',
  'a~b',
  '=a',
  '>a',
  'ß',
  'ẞ',
  'ss',
  'ΟΔΟΣ',
  'οδος',
  'οδοσ',
  'İ',
  '€7',
];
const OTHERS = [null, '', true, false, 'TRUE', 'nan', excelError('#N/A')];
const NUMERALS = ['7', '007', '7.0', ' 7', '1e15'];
const PATTERNS = ['a*', '?', '*', 'a~*', '=', '<>', '<>a', '<>7', '>0', '<=b', '=A', '==a', '=7', '=0.3'];

it('gives the same results with an index as without', () => {
  const cells = fc.constantFrom(
    [...NUMBERS, ...OTHERS],
    [...TEXTS, ...OTHERS],
    [...NUMBERS, ...TEXTS],
    [...NUMBERS, ...NUMERALS, ...TEXTS],
  );
  // Ranges may be shorter than they say, as whole columns are.
  const values = (value) => fc.array(value, { minLength: 90, maxLength: 120 });
  const tested = cells.chain((kinds) => values(fc.oneof(fc.constantFrom(...kinds), fc.constant('other'))));
  const amounts = values(
    fc.oneof(
      { weight: 20, arbitrary: fc.integer({ min: -999, max: 999 }).map((n) => n / 7) },
      fc.constantFrom(...OTHERS),
    ),
  );
  const criterion = fc.oneof(
    fc.constantFrom(...NUMBERS, ...TEXTS),
    fc.constantFrom(...OTHERS, ...NUMERALS, ...PATTERNS),
  );
  const criteria = fc.array(fc.tuple(criterion, criterion), { minLength: 12, maxLength: 12 });
  const narrowed = { found: 0, empty: 0 };
  fc.assert(
    fc.property(fc.constantFrom(1, 3), tested, tested, amounts, criteria, (cols, a, b, c, pairs) => {
      const [first, second, summed] = [a, b, c].map((each) => new Grid(120 / cols, cols, each));
      for (const [x, y] of pairs) {
        const calls = {
          COUNTIF: [first, x],
          SUMIF: [first, x, summed],
          AVERAGEIF: [first, x],
          COUNTIFS: [first, x, second, y],
          SUMIFS: [summed, first, x, second, y],
          AVERAGEIFS: [summed, second, y, first, '<>7'],
          MAXIFS: [summed, first, x],
          MINIFS: [summed, first, x, summed, '>0'],
        };
        for (const [name, args] of Object.entries(calls)) {
          const indexed = call(name, args);
          // Ranges that are new have no index.
          expect(indexed.result, `${name} ${x} ${y}`).toEqual(call(name, copied(args)).result);
          if (indexed.cells < 90) narrowed[indexed.cells ? 'found' : 'empty']++;
        }
      }
    }),
    { seed: 20_260, numRuns: 16 },
  );
  expect(narrowed.found).toBeGreaterThan(100);
  expect(narrowed.empty).toBeGreaterThan(100);
});

it.each([[NUMBERS], [[...TEXTS, ...NUMERALS]]])('finds by its index every near match among %j', (values) => {
  const range = Grid.from(200, 1, (row) => values[row] ?? null);
  for (const criterion of ['first', ...values, ...OTHERS, ...PATTERNS]) {
    const args = [range, criterion];
    expect(call('COUNTIF', args).result, String(criterion)).toEqual(call('COUNTIF', copied(args)).result);
  }
});

it('gives the engine each cell about twice, however many criteria there are', () => {
  const names = Grid.from(600, 1, (row) => `${row % 2 ? 'Name' : 'NAME'} ${row >> 1}`);
  const calls = names.values.map((name) => call('COUNTIF', [names, name]));
  expect(new Set(calls.map(({ result }) => result))).toEqual(new Set([2]));
  expect(calls.reduce((sum, { cells }) => sum + cells, 0)).toBe(600 + 599 * 2);
});
