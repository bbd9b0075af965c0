import { Workbook } from '@cellwright/core';
import { expectValid, openPackage, refusal } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { chart } from './index.js';

const values = [1, 2];
const column = (more, options = {}) => ({ type: 'column', series: [{ values, ...more }], ...options });
const pie = (rotation) => ({ type: 'pie', series: [{ values }], rotation });
const polynomial = (order) => column({ trendline: { type: 'polynomial', order } });
const gradient = (stops) => column({ fill: { gradient: Array(stops).fill('red') } });
const bookOf = (...charts) =>
  new Workbook().addWorksheet().add(...charts.map((each) => chart('E1', each))).book;

test.each([
  [column({}, { style: 0 }), '1 to 48'],
  [pie(-1), '0 to 360'],
  [polynomial(1), '2 to 6'],
  [gradient(11), '2 to 10'],
  [column({}, { altText: 'x'.repeat(256) }), '255'],
  [column({}, { font: { font: 'x'.repeat(32) } }), '31'],
  [column({}, { yAxis: { numberFormat: '0'.repeat(256) } }), '255'],
])('chart %# is just past a limit', (options, limit) => {
  expect(() => chart('E1', options)).toThrow(refusal('INVALID_OPTION', limit));
});

test('charts at the limits are valid', async () => {
  const most = { type: 'line', series: Array(255).fill({ values }), style: 48 };
  const book = bookOf(
    most,
    column({}, { style: 1 }),
    pie(0),
    pie(360),
    ...[2, 6].map(polynomial),
    gradient(10),
  );
  const opened = await openPackage(await expectValid(book));
  expect(opened.xml('xl/charts/chart1.xml').findAll('c:ser')).toHaveLength(255);
});

test('a number format that looks like an escape is read back as it is', async () => {
  const opened = await openPackage(bookOf(column({}, { yAxis: { numberFormat: '0"_x0041_"' } })));
  expect(opened.xml('xl/charts/chart1.xml').find('c:valAx').find('c:numFmt').attributes.formatCode).toBe(
    '0"_x005F_x0041_"',
  );
});
