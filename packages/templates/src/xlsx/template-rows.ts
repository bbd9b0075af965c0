import { type Area, areaName, cellArea } from '@cellwright/a1';
import { AreaIndex, escapeXml, overlaps, type Steps } from '@cellwright/core/plugin';
import type { Plan, SheetPlan } from './plan.js';
import type { SourceCell, SourceRow, Span } from './read-sheet.js';
import { withAttributes } from './xml-patch.js';

/** A row of the saved sheet, as far as the template fills it. */
export interface PlacedRow {
  /** The template's row whose height and style it has. */
  source: SourceRow | undefined;
  /** The template's cells, by column, with their XML as it is to be saved. */
  readonly cells: Map<number, [SourceCell, xml: string]>;
  /** Whether its XML can be copied as it is. */
  isIntact: boolean;
}

function editedCell(
  text: string,
  cell: SourceCell,
  row: number,
  formulaXml: string | undefined,
  dropsValue: boolean,
): string {
  const { formula, value } = cell;
  const edits: [Span, string][] = [];
  if (formulaXml !== undefined) edits.push([formula!, formulaXml]);
  if (dropsValue && value) edits.push([value, '']);
  const address = { r: areaName(cellArea(row, cell.col)) };
  let xml = withAttributes(
    text.slice(cell.start, cell.contentStart),
    dropsValue ? { ...address, t: undefined, vm: undefined } : address,
  );
  let at = cell.contentStart;
  for (const [span, replacement] of edits.sort(([a], [b]) => a.start - b.start)) {
    xml += text.slice(at, span.start) + replacement;
    at = span.end;
  }
  return xml + text.slice(at, cell.end);
}

/** The XML of each formula on a sheet that has to change. */
function changedFormulas({ relayout }: Plan, { sheet, draft, tables }: SheetPlan): Map<SourceCell, string> {
  const { text, formulaCells } = sheet.grid!;
  const followed = formulaCells.map((cell) => {
    const here = cellArea(cell.row, cell.col);
    const own = tables.find(({ table }) => overlaps(table.area, here));
    const isInData = !!own && overlaps(own.table.dataArea, here);
    const row = relayout.cellRow(sheet.name, cell.row, cell.col);
    const before = cell.formula!.text;
    const after = relayout.isEmpty
      ? before
      : relayout.references(
          before,
          { sheet: sheet.name, table: own?.table.name },
          isInData ? 'absolute' : 'ranges',
        );
    return { cell, after, differs: after !== before || row !== cell.row || !!draft.read(row, cell.col) };
  });
  // A shared formula is spelled out in all its cells once any of them differs.
  const broken = new Set(
    followed.filter(({ differs }) => differs).map(({ cell }) => cell.formula!.sharedIndex),
  );
  const changed = new Map<SourceCell, string>();
  for (const { cell, after, differs } of followed) {
    const { type, sharedIndex, area, start, contentStart } = cell.formula!;
    if (type === 'shared' ? !broken.has(sharedIndex) : !differs && type !== 'dataTable') continue;
    let tag = text.slice(start, contentStart);
    if (type === 'shared') tag = withAttributes(tag, { t: undefined, si: undefined, ref: undefined });
    else if (area) tag = withAttributes(tag, { ref: areaName(relayout.fixedArea(sheet.name, area) ?? area) });
    // A data table names its input cells in attributes.
    tag = tag.replace(
      /(\sr[12]=["'])([^"']+)/g,
      (_, name: string, input: string) => name + relayout.references(input, { sheet: sheet.name }, 'ranges'),
    );
    changed.set(cell, `${tag.replace(/\/>$/, '>')}${escapeXml(after)}</${/[^<\s/>]+/.exec(tag)![0]}>`);
  }
  return changed;
}

/** The rows of a template's sheet by their new indexes, with cells moved, formulas followed and stale results dropped. */
export function* placedRows(plan: Plan, sheetPlan: SheetPlan): Steps<Map<number, PlacedRow>> {
  const { relayout, staleness } = plan;
  const { sheet } = sheetPlan;
  const { text, rows, formulaCells } = sheet.grid!;
  const formulas = changedFormulas(plan, sheetPlan);
  const staleArrays = new AreaIndex<Area>();
  for (const cell of formulaCells) {
    const { type, area } = cell.formula!;
    if (area && type !== 'shared' && staleness.cells.has(cell)) staleArrays.add(area, area);
  }

  const placed = new Map<number, PlacedRow>();
  const rowAt = (index: number) => {
    if (!placed.has(index)) placed.set(index, { source: undefined, cells: new Map(), isIntact: true });
    return placed.get(index)!;
  };
  for (const source of rows.values()) {
    yield;
    const index = relayout.wholeRow(sheet.name, source.index);
    const home = index === undefined ? undefined : rowAt(index);
    if (home)
      Object.assign(home, { source, isIntact: home.isIntact && index === source.index && source.hasAddress });
    for (const cell of source.cells.values()) {
      const row = relayout.cellRow(sheet.name, cell.row, cell.col);
      const isStale =
        !!cell.value && (staleness.cells.has(cell) || !!staleArrays.find(cellArea(cell.row, cell.col)));
      const isSame = row === cell.row && !isStale && !formulas.has(cell);
      if (!isSame && home) home.isIntact = false;
      if (row === undefined) continue;
      const target = rowAt(row);
      target.isIntact &&= isSame;
      const xml =
        isSame && cell.hasAddress
          ? text.slice(cell.start, cell.end)
          : editedCell(text, cell, row, formulas.get(cell), isStale);
      target.cells.set(cell.col, [cell, xml]);
    }
  }
  return placed;
}
