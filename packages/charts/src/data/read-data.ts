import type { Area } from '@cellwright/a1';
import type { Workbook } from '@cellwright/core';
import { fail, type StoredValue } from '@cellwright/core/plugin';
import { numberFormatCode } from '@cellwright/formats/plugin';
import { failMissing, findSource } from './locate-source.js';
import { type Cells, isCells, referenceText, type TableColumnReference } from './source.js';
import { cellReader } from './streamed-cells.js';

export type Point = readonly [index: number, value: NonNullable<StoredValue>];

/** A source with its values, ready to be written. */
export interface Data {
  /** Absent for values that are kept in the chart. */
  readonly formula?: string;
  readonly count: number;
  /** The points that aren't blank, by level of category, innermost first. Absent if they aren't known. */
  readonly levels?: readonly (readonly Point[])[];
  readonly isNumeric: boolean;
  readonly formatCode: string;
}

const height = (area: Area) => area.bottom - area.top + 1;
const width = (area: Area) => area.right - area.left + 1;
const areNumbers = (points: readonly Point[]) => points.every(([, value]) => typeof value === 'number');

/** Splits categories of several rows and columns into a line of cells for each level, innermost first. */
function levelsOf(area: Area, pointCount: number): Area[] {
  const isDown = height(area) === pointCount || (width(area) !== pointCount && height(area) >= width(area));
  return Array.from({ length: isDown ? width(area) : height(area) }, (_, level) =>
    isDown
      ? { ...area, left: area.right - level, right: area.right - level }
      : { ...area, top: area.bottom - level, bottom: area.bottom - level },
  );
}

/** Reads a source of a chart's record. `pointCount` is given for categories, which alone may have levels. */
export function readData(book: Workbook, given: unknown, pointCount?: number): Data {
  if (Array.isArray(given)) {
    const points = (given as StoredValue[]).flatMap((value, index): Point[] =>
      value === null ? [] : [[index, value]],
    );
    return { count: given.length, levels: [points], isNumeric: areNumbers(points), formatCode: 'General' };
  }
  const source = given as Cells | TableColumnReference;
  if (isCells(source) && source.ref === '#REF!')
    return { formula: '#REF!', count: 0, isNumeric: true, formatCode: 'General' };

  const { sheet, areas } = findSource(book, source) ?? failMissing(book, source);
  const text = referenceText(sheet.name, areas);
  const isBlock = areas.some((area) => height(area) > 1 && width(area) > 1);
  if (isBlock && (pointCount === undefined || areas.length > 1)) {
    fail(
      'INVALID_REFERENCE',
      `The chart draws ${text}, which has several rows and columns. Give one row or column, and a series for each.`,
    );
  }
  const lines = isBlock ? levelsOf(areas[0]!, pointCount!).map((level) => [level]) : [areas];
  const read = cellReader(sheet);
  let formatCode: string | undefined;

  const pointsOf = (line: readonly Area[]) => {
    const points: Point[] = [];
    let first = 0;
    for (const area of line) {
      // A whole column is mostly empty.
      for (let row = area.top; row <= area.bottom && row < sheet.nextRow; row++) {
        for (let col = area.left; col <= area.right; col++) {
          const cell = read!(row, col);
          if (!cell) continue;
          points.push([first + row - area.top + col - area.left, cell.value!]);
          if (typeof cell.value === 'number') formatCode ??= numberFormatCode(cell.numberFormat);
        }
      }
      first += height(area) * width(area);
    }
    return points;
  };

  const levels = read && lines.map(pointsOf);
  return {
    formula: areas.length > 1 ? `(${text})` : text,
    count: lines[0]!.reduce((count, area) => count + height(area) * width(area), 0),
    levels,
    isNumeric: !isBlock && areNumbers(levels?.[0] ?? []),
    formatCode: formatCode ?? 'General',
  };
}

/** Whether categories are whole days, which Excel draws on a date axis. */
export function areDates({ isNumeric, formatCode, levels }: Data): boolean {
  return (
    isNumeric &&
    /[dy]|mmm/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')) &&
    !!levels?.[0]!.every(([, value]) => Number.isInteger(value))
  );
}
