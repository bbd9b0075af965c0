import { type Area, MAX_COLUMNS } from '@cellwright/a1';
import type { Worksheet } from '@cellwright/core';
import { rowSettingsOf, type Steps, storedValueAt } from '@cellwright/core/plugin';
import { type TableRecord, tablesOf } from '@cellwright/tables';
import { Totals } from '../values/totals.js';
import type { Calculation } from './calculation.js';
import { isSubtotal } from './cell-reader.js';
import { cellKey, type FormulaTask, OPAQUE, tasksIn } from './formula-task.js';
import type { ColumnTotals } from './streams.js';

const rowsBetween = (top: number, bottom: number): Area => ({ top, bottom, left: 0, right: MAX_COLUMNS - 1 });

/** Calculates streamed formulas that read only their own row and written cells, and keeps up tables' totals. */
export class StreamedRows {
  readonly #calculation: Calculation;
  readonly #finish: (task: FormulaTask) => void;
  readonly #totals = new Map<string, ColumnTotals[]>();
  #lastAreas: Area[] | undefined;

  constructor(calculation: Calculation, finish: (task: FormulaTask) => void) {
    this.#calculation = calculation;
    this.#finish = finish;
  }

  /** Takes the rows from `start` up to `end`, before they are written. */
  *pass(sheet: Worksheet, start: number, end: number): Steps {
    const { streams, tasks, catalog } = this.#calculation.cells;
    if (!tasks.has(sheet) && this.#lastAreas) {
      // A stream has overflowed into a new sheet, which repeats the written rows.
      streams.areas.set(sheet, this.#lastAreas);
      yield* this.#calculation.collect(
        sheet,
        rowsBetween(0, Math.min(...this.#lastAreas.map(({ top }) => top)) - 1),
      );
    }
    const areas = (this.#lastAreas = streams.areas.get(sheet));
    if (!areas) return;
    catalog.readTables(sheet);
    const known = tasks.get(sheet)!;
    const first = Math.max(start, Math.min(...areas.map(({ top }) => top)));
    const added = [...tasksIn(sheet, catalog, rowsBetween(first, end - 1))].filter(
      ([key]) => !known.has(key),
    );
    for (const [key, task] of added) known.set(key, task);
    const formulas = added.flatMap(([, task]) => (task === OPAQUE ? [] : task));
    const tables = tablesOf(sheet).filter(({ name, totalRow }) => totalRow && streams.unfinished.has(name));

    for (let row = first, next = 0; row < end; row++) {
      streams.current = { sheet, row };
      for (const table of tables) if (row === table.area.bottom) this.#reachTotalRow(sheet, table);
      const from = next;
      for (; formulas[next]?.row === row; next++) yield* this.#calculation.settle(formulas[next]!);
      formulas.slice(from, next).forEach(this.#finish);
      for (const table of tables)
        if (row >= table.dataArea.top && row <= table.dataArea.bottom) this.#addRow(sheet, table, row);
      streams.finished = undefined;
    }
    streams.current = undefined;
    for (const [key] of added) known.delete(key);
  }

  #totalsOf({ name, columns }: TableRecord): ColumnTotals[] {
    if (!this.#totals.has(name))
      this.#totals.set(
        name,
        columns.map(() => ({ all: new Totals(), unfiltered: new Totals(), visible: new Totals() })),
      );
    return this.#totals.get(name)!;
  }

  #reachTotalRow(sheet: Worksheet, table: TableRecord): void {
    const { streams } = this.#calculation.cells;
    streams.unfinished.delete(table.name);
    streams.finished = { data: { sheet, ...table.dataArea }, columns: this.#totalsOf(table) };
  }

  #addRow(sheet: Worksheet, table: TableRecord, row: number): void {
    const columns = this.#totalsOf(table);
    const tasks = this.#calculation.cells.tasks.get(sheet)!;
    const isHidden = rowSettingsOf(sheet).get(row)?.hidden;
    columns.forEach((totals, index) => {
      const col = table.area.left + index;
      const task = tasks.get(cellKey(row, col));
      if (!totals || task === OPAQUE || task?.unknown) return void (columns[index] = undefined);
      const value = storedValueAt(sheet, row, col);
      totals.all.add(value);
      if (isSubtotal(task)) return;
      totals.unfiltered.add(value);
      if (!isHidden) totals.visible.add(value);
    });
  }
}
