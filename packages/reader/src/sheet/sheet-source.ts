import type { Book } from '../book/book.js';
import { nameList } from '../name-list.js';
import type { AreaOptions } from '../options.js';
import { wantedColumns } from '../records/columns.js';
import type { RecordOptions } from '../records/record-options.js';
import type { RowSource } from '../records/row-source.js';
import type { PassedRow } from './passed-row.js';
import { select } from './selection.js';
import { SheetFormulas } from './sheet-formulas.js';
import { SheetPass } from './sheet-pass.js';

/** A sheet as a source of records. It works out no more about each cell than the columns' types need. */
export async function sheetSource(
  book: Book,
  sheet: string | number | undefined,
  options: AreaOptions & RecordOptions,
): Promise<RowSource<PassedRow>> {
  const selection = await select(book, sheet, options);
  const { table } = selection;
  const types = options.columns ? wantedColumns(options.columns).map(({ type }) => type) : [];
  const hasOwnType = types.some((type) => type !== undefined && typeof type !== 'string');
  const text = hasOwnType || types.includes('text');
  // Only the cells of a total row are left out, as a longer table may stand beside it.
  const blanked = (await book.tablesOf(selection.sheet))
    .filter(({ totalRow }) => totalRow)
    .map(({ area }) => ({ ...area, top: area.bottom }));
  const needs = {
    cells: text || types.includes('date'),
    formulas: hasOwnType ? SheetFormulas : undefined,
    text,
    blanked,
  };
  const pass = await SheetPass.open(book, selection, options, needs);
  const values = await book.values(pass.signal);
  const columnAt = (position: number) => pass.builder.columnAt(position);
  const others = book.lists.sheets.filter(
    (each) => each !== selection.sheet && each.kind === 'worksheet' && each.state === 'visible',
  );
  return {
    advice: others.length
      ? `Only this sheet was read. The others are: ${nameList(others.map(({ name }) => name))}.`
      : undefined,
    name: selection.sheet.name,
    batches: pass.batches(),
    headings: table && !table.headerRow ? table.columns : undefined,
    columnAt,
    cellAt(row, position, withText) {
      const col = columnAt(position);
      return pass.readCell(
        row.cells!.findLast((cell) => cell.col === col)!,
        row.index,
        withText,
      );
    },
    lacksResult: (row, position) => !!row.missingResults?.includes(columnAt(position)),
    ownTextBytes: () => pass.ownTextBytes,
    dateOf: (serial) => values.dateOf(serial),
  };
}
