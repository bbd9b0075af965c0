import { type Area, areaName, cellArea, fromArea, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import type { Worksheet } from '@cellwright/core';
import { fail, overlaps } from '@cellwright/core/plugin';
import { isTorn } from '@cellwright/editing/plugin';
import { readArea } from './read-area.js';
import type { SourceTable } from './read-table.js';
import type { Relayout, Resize } from './relayout.js';
import type { Source, SourceSheet } from './source.js';
import { descendants } from './xml-patch.js';

/** What can't be split: merges, array formulas, other tables and pivot tables. */
function blocksOn(source: Source, sheet: SourceSheet, table: SourceTable): [noun: string, Area][] {
  const merges = descendants(sheet.grid!.frame.root, 'mergeCell');
  const pivots = sheet.relationships.flatMap(({ kind, path }) =>
    kind === 'pivotTable' && path ? descendants(source.document(path).root, 'location') : [],
  );
  const others = source.tables.filter((other) => other !== table && other.sheet === sheet.name);
  const named = (noun: string, areas: readonly Area[]) => areas.map((area): [string, Area] => [noun, area]);
  return [
    ...named(
      'merge',
      merges.map((merge) => readArea(merge.attribute('ref'), sheet.path)),
    ),
    ...named(
      'pivot table',
      pivots.map((pivot) => readArea(pivot.attribute('ref'), sheet.path)),
    ),
    ...named('array formula', sheet.arrays),
    ...named(
      'table',
      others.map(({ area }) => area),
    ),
  ];
}

/** The columns that move with a table: all of them, up to whatever stands beside it. A gap goes with what is left of it. */
function bandOf(
  sheet: SourceSheet,
  { area }: SourceTable,
  blocks: readonly Area[],
  written: Worksheet,
): [number, number] {
  const rows = { ...area, left: 0, right: MAX_COLUMNS - 1 };
  const neighbours = blocks.filter((block) => overlaps(block, rows));
  for (const { row, col } of written.cells(fromArea(rows))) neighbours.push(cellArea(row, col));
  for (let row = area.top; row <= area.bottom; row++)
    for (const cell of sheet.grid!.rows.get(row)?.cells.values() ?? [])
      if (cell.value ?? cell.formula) neighbours.push(cellArea(row, cell.col));
  let [left, right] = [0, MAX_COLUMNS - 1];
  for (const neighbour of neighbours) {
    if (neighbour.right < area.left) left = area.left;
    if (neighbour.left > area.right) right = Math.min(right, neighbour.left - 1);
  }
  for (const block of blocks.toSorted((a, b) => b.left - a.left))
    if (block.left > area.right && block.left <= right && block.right > right) right = block.left - 1;
  return [left, right];
}

/** Throws if the data of a table that has taken in appended rows covers something that a table can't hold. */
export function checkRoomToGrow(source: Source, table: SourceTable, data: Area, relayout: Relayout): void {
  const sheet = source.sheets.find(({ name }) => name === table.sheet)!;
  for (const [noun, block] of blocksOn(source, sheet, table)) {
    const now = relayout.fixedArea(sheet.name, block);
    if (!now || !overlaps(now, data)) continue;
    const problem = `The appended rows would extend it over the ${noun} at ${areaName(block)}.`;
    fail('CONFLICT', `${problem} Use setRows, which moves what is below.`, table.name);
  }
}

/** Adds the step that gives a table `rowCount` data rows. Throws if what lies below it can't move. */
export function resizeTable(
  source: Source,
  table: SourceTable,
  rowCount: number,
  relayout: Relayout,
  written: Worksheet,
): void {
  const sheet = source.sheets.find(({ name }) => name === table.sheet)!;
  const data = table.dataArea;
  const newBottom = data.top + rowCount - 1;
  if (newBottom === data.bottom) return;
  const blocks = blocksOn(source, sheet, table);
  const [left, right] = bandOf(
    sheet,
    table,
    blocks.map(([, area]) => area),
    written,
  );
  const area = {
    top: Math.min(newBottom, data.bottom) + 1,
    left,
    bottom: Math.max(newBottom, data.bottom),
    right,
  };
  const resize: Resize = {
    data,
    shift: { sheet: sheet.name, type: newBottom > data.bottom ? 'insert' : 'delete', axis: 'rows', area },
  };

  const added = relayout
    .on(sheet.name)
    .reduce(
      (sum, { shift }) => sum + (shift.type === 'insert' ? shift.area.bottom - shift.area.top + 1 : 0),
      0,
    );
  if (Math.max(sheet.nextRow, table.area.bottom + 1) + added + newBottom - data.bottom > MAX_ROWS)
    fail(
      'LIMIT_EXCEEDED',
      `${rowCount} rows would push the sheet past row ${MAX_ROWS}. Give fewer.`,
      table.name,
    );
  for (const [noun, block] of blocks) {
    const now = relayout.fixedArea(sheet.name, block);
    if (now && isTorn(now, resize.shift)) {
      const problem = `Resizing it would split the ${noun} at ${areaName(block)}, as other cells stand beside the table.`;
      fail('CONFLICT', `${problem} Move those, or the ${noun}, in the template.`, table.name);
    }
  }
  relayout.resizes.push(resize);
}
