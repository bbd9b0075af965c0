import type { Workbook } from '@cellwright/core';
import { escapeText } from '@cellwright/core/plugin';
import { tag, val } from '../tags.js';
import { deferPoints } from './deferred-points.js';
import type { Data, Point } from './read-data.js';

/** Values in the chart itself, or a reference with its cache where that is known. */
function sourceXml(prefix: string, { formula, levels }: Data, content: string): string {
  if (formula === undefined) return tag(`${prefix}Lit`, content);
  return tag(`${prefix}Ref`, tag('f', escapeText(formula)), levels && tag(`${prefix}Cache`, content));
}

/** Excel draws text as zero and an error as no point. */
function* asNumbers(points: Iterable<Point>): Generator<Point> {
  for (const [index, value] of points)
    if (typeof value !== 'object') yield [index, typeof value === 'string' ? 0 : +value];
}

export function numbersXml(book: Workbook, data: Data): string {
  return sourceXml(
    'num',
    data,
    tag('formatCode', escapeText(data.formatCode)) +
      val('ptCount', data.count) +
      deferPoints(book, asNumbers(data.levels?.[0] ?? [])),
  );
}

export function stringsXml(book: Workbook, data: Data): string {
  return sourceXml('str', data, val('ptCount', data.count) + deferPoints(book, data.levels?.[0] ?? []));
}

export function categoriesXml(book: Workbook, data: Data): string {
  if (!data.levels?.[1]) return data.isNumeric ? numbersXml(book, data) : stringsXml(book, data);
  return sourceXml(
    'multiLvlStr',
    data,
    val('ptCount', data.count) + data.levels.map((level) => tag('lvl', deferPoints(book, level))).join(''),
  );
}
