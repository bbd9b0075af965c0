import { type Area, cellArea, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import { overlaps, replaceValue } from '@cellwright/core/plugin';
import { EMPTIED } from '../emptied.js';
import { streamAppends } from '../stream-appends.js';
import { columnFormulas } from './column-formulas.js';
import type { Plan, SheetPlan } from './plan.js';
import type { SourceGrid } from './read-sheet.js';
import type { SourceTable } from './read-table.js';
import type { Relayout, Resize } from './relayout.js';

/** Whether a table has only the one row that Excel can't do without, with nothing in it but its formulas. */
function isUnfilled({ area, dataArea, columns }: SourceTable, grid: SourceGrid): boolean {
  const cells = columns.map((_, index) => grid.rows.get(dataArea.top)?.cells.get(area.left + index));
  return (
    dataArea.top === area.bottom &&
    cells.some((cell) => !cell?.formula) &&
    cells.every((cell) => cell?.formula ?? !cell?.value)
  );
}

/** The row below what the template has on a sheet, leaving out the rows of tables that are replaced or unfilled. */
export function contentEnd({ sheet, tables }: SheetPlan, relayout: Relayout): number {
  const vacant = tables.filter(({ table, isReplaced }) => isReplaced || isUnfilled(table, sheet.grid!));
  if (!vacant.length) return sheet.nextRow;
  let end = 0;
  for (const { index, cells } of sheet.grid!.rows.values()) {
    for (const { col, value, formula } of cells.values()) {
      if ((value ?? formula) && !vacant.some(({ table }) => overlaps(table.dataArea, cellArea(index, col))))
        end = Math.max(end, (relayout.cellRow(sheet.name, index, col) ?? -1) + 1);
    }
  }
  return end;
}

/** Places the appended rows, with the formulas of the tables that take them in. */
export function addAppends(
  plan: SheetPlan,
  { job, relayout, staleness }: Pick<Plan, 'job' | 'relayout' | 'staleness'>,
): void {
  const { sheet, draft, tables } = plan;
  const appends = job.appends.get(sheet);
  if (!appends) return;
  const first = Math.max(plan.nextRow, draft.nextRow);
  staleness.change(sheet, {
    top: Math.min(first, sheet.nextRow),
    left: 0,
    bottom: MAX_ROWS - 1,
    right: MAX_COLUMNS - 1,
  });
  const growing = tables.filter(
    ({ table, data }) =>
      table.area.bottom === table.dataArea.bottom && data.top <= first && data.bottom >= first - 1,
  );
  const fills = growing.flatMap((each) => {
    each.takesAppends = true;
    staleness.redefined.add(each.table);
    // Names and chart ranges over its rows grow with it.
    staleness.change(sheet, each.table.dataArea);
    const formulas = columnFormulas(each.table, sheet.grid!, relayout, each.data.top);
    return formulas.flatMap((formula, index) =>
      formula ? [[each.data.left + index, formula] as const] : [],
    );
  });
  plan.runs = streamAppends(draft, appends, first, (row, { like }) => {
    for (const [col, formula] of fills)
      if ((draft.read(row, col)?.value ?? null) === null) replaceValue(draft, row, col, formula);
    if (like === undefined) return;
    for (const { col, style } of sheet.grid!.rows.get(like)?.cells.values() ?? [])
      if (style && !draft.read(row, col)) draft.write(row, col, EMPTIED);
  });
}

/** A range that reaches the last row of a sheet's content, with the rows that were appended below that. */
export function withAppended({ runs }: SheetPlan, area: Area): Area {
  const start = Math.min(...runs.map((run) => run.start));
  const bottom = Math.max(area.bottom, ...runs.map((run) => run.end - 1));
  return area.top <= start && area.bottom >= start - 1 ? { ...area, bottom } : area;
}

/** How a sheet's tables have grown over appended rows, once those are written. */
export function extensionsOf(plan: SheetPlan): Resize[] {
  return plan.tables.flatMap(({ data, takesAppends }): Resize[] => {
    const area = { ...withAppended(plan, data), top: data.bottom + 1 };
    return takesAppends && area.top <= area.bottom
      ? [{ data, shift: { sheet: plan.sheet.name, type: 'insert', axis: 'rows', area } }]
      : [];
  });
}
