import { type Area, areaName, cellName, MAX_ROWS } from '@cellwright/a1';
import { conditionalFormat } from '@cellwright/conditional-formats';
import type { CellValue, Worksheet } from '@cellwright/core';
import { autofit, freeze, sheetView } from '@cellwright/layout';
import { sparkline } from '@cellwright/sparklines';
import { type Table, table, type TableData } from '@cellwright/tables';
import { entriesOf, sparklineColumnOf, sparklineOptionsOf } from './check-options.js';
import type { DataframeOptions } from './options.js';
import type { Plan } from './plan.js';

/** A frame's top-left cell. */
export type Corner = readonly [row: number, col: number];

export function tableFor(
  sheet: Worksheet,
  corner: Corner,
  plan: Plan,
  options: DataframeOptions,
  data: TableData<CellValue[]>,
): Table {
  return table(cellName(...corner), {
    name: options.tableName,
    style: options.tableStyle,
    headerRow: options.header,
    autofilter: options.autofilter,
    columns: plan.tableColumns(sheet.book),
    data,
  });
}

/** Applies the options that come before the rows in the file. A stream's last row isn't known by then. */
export function setUpSheet(
  sheet: Worksheet,
  [top, left]: Corner,
  plan: Plan,
  options: DataframeOptions,
  bottom = MAX_ROWS - 1,
): void {
  const { columnWidths, hiddenColumns = [], header = true } = options;
  if (typeof columnWidths === 'number')
    plan.columns.forEach(({ width = columnWidths }, index) => sheet.setColumn(left + index, { width }));
  else
    for (const [name, width] of entriesOf(columnWidths))
      sheet.setColumn(left + plan.indexOf(name, 'columnWidths'), { width });
  for (const name of hiddenColumns)
    sheet.setColumn(left + plan.indexOf(name, 'hiddenColumns'), { hidden: true });
  if (options.autofit)
    sheet.add(autofit(areaName({ top, left, bottom, right: left + plan.columns.length - 1 })));
  if (options.hideGridlines) sheet.add(sheetView({ gridlines: false }));
  const frozen = options.freeze === true ? top + +header > 0 && cellName(top + +header, 0) : options.freeze;
  if (frozen) sheet.add(freeze(frozen));
}

/** Adds the conditional formats and sparklines, which need to know where the data ends. */
export function decorateData(sheet: Worksheet, data: Area, plan: Plan, options: DataframeOptions): void {
  const columnsName = (first: number, last = first) =>
    areaName({ ...data, left: data.left + first, right: data.left + last });
  for (const [name, given] of entriesOf(options.conditionalFormats)) {
    const range = columnsName(plan.indexOf(name, 'conditionalFormats'));
    sheet.add(...[given].flat().map((each) => conditionalFormat(range, each)));
  }
  for (const [name, given] of entriesOf(options.sparklines)) {
    const column = sparklineColumnOf(given);
    const sources = columnsName(...plan.spanOf(name, column.columns));
    sheet.add(sparkline(columnsName(plan.indexOf(name, 'sparklines')), sparklineOptionsOf(column, sources)));
  }
}
