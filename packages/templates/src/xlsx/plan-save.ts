import { cellArea } from '@cellwright/a1';
import {
  cellObjectsOf,
  type Edit,
  moveCells,
  replaceValue,
  runSteps,
  type Steps,
} from '@cellwright/core/plugin';
import type { Job } from '../engine.js';
import { addAppends, contentEnd } from './plan-appends.js';
import { collectRows, describeTables, placeTables, planTables } from './plan-tables.js';
import type { Plan, SheetPlan } from './plan.js';
import { Relayout } from './relayout.js';
import type { Source } from './source.js';
import { Staleness } from './staleness.js';

/** Moves the cells that were written, and the references in them, to where the template's own go. */
function moveWrittenCells({ sheet, draft }: SheetPlan, relayout: Relayout): void {
  const edit: Edit = {
    shift: undefined,
    area: (area) => relayout.fixedArea(sheet.name, area),
    anchor: (row, col) => [relayout.anchorRow(sheet.name, row, col), col],
    references: (text) => relayout.references(text, { sheet: sheet.name }, 'ranges'),
  };
  for (const [object, row, col] of [...cellObjectsOf(draft)])
    if (object.edited) replaceValue(draft, row, col, object.edited(edit, row, col));
  for (const { shift } of relayout.on(sheet.name)) moveCells(draft, shift);
}

function* noteWrittenCells(source: Source, { draft }: Job, staleness: Staleness): Steps {
  for (const [index, sheet] of source.sheets.entries())
    for (const { row, col } of draft.worksheet(index).cells())
      yield staleness.change(sheet, cellArea(row, col));
}

/** Works out a save. Throws for changes that conflict, before anything is written. */
export async function planSave(source: Source, job: Job): Promise<Plan> {
  const relayout = new Relayout();
  const staleness = new Staleness(source);
  const newRows = await collectRows(source, job);
  await runSteps(noteWrittenCells(source, job, staleness));
  let changesValues = job.appends.size + job.tableRows.size + job.names.size > 0;
  const sheets = source.sheets.map((sheet, index): SheetPlan => {
    const draft = job.draft.worksheet(index);
    changesValues ||= draft.nextRow > 0;
    const tables = planTables(sheet, draft, newRows, { source, relayout, staleness });
    return { sheet, draft, tables, nextRow: sheet.nextRow, runs: [] };
  });

  for (const plan of sheets) {
    if (!relayout.isEmpty) moveWrittenCells(plan, relayout);
    placeTables(plan, newRows, relayout);
    plan.nextRow = contentEnd(plan, relayout);
    addAppends(plan, { job, relayout, staleness });
    describeTables(plan);
  }
  for (const name of job.names.keys()) staleness.redefined.add(name);
  if (changesValues) {
    // Only these give another result for having moved.
    staleness.spread(
      (_, { formula }) => !relayout.isEmpty && /ROWS?\(|ADDRESS\(|FORMULATEXT\(/i.test(formula!.text),
    );
  }
  return { source, job, relayout, staleness, sheets, changesValues };
}
