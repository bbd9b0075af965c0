import { cellArea, cellName } from '@cellwright/a1';
import type { CellValue, Worksheet } from '@cellwright/core';
import { cellObjectAt } from '@cellwright/core/plugin';
import { copyingEdit, piecesOf, rangeAt, withoutResult } from '@cellwright/editing/plugin';
import { type Formula, formula } from '@cellwright/formulas';
import { isFormula, movedFormula } from '@cellwright/formulas/plugin';
import type { TableRecord } from '@cellwright/tables';

/** Gives the formula of a cell in any row of one column. */
export type Fill = (row: number) => CellValue;

function formulaAt(sheet: Worksheet, row: number, col: number): Formula | undefined {
  const object = cellObjectAt(sheet, row, col);
  return isFormula(object) ? object : undefined;
}

function readsRowAbove(text: string, row: number): boolean {
  const { parts, rowOffset } = piecesOf(text);
  return parts.some(
    (part) =>
      typeof part !== 'string' &&
      part.range &&
      rangeAt(part.range, rowOffset).corners.some(
        (corner) => corner.row?.isAbsolute === false && corner.row.index < row,
      ),
  );
}

/** The formula in a cell, filled down or up its column. */
export function fillFrom(sheet: Worksheet, from: number, col: number): Fill | undefined {
  const model = formulaAt(sheet, from, col);
  const copyAt = (row: number) =>
    model!.edited!(copyingEdit(cellArea(from, col), sheet, row - from, 0, false), from, col);
  const bare = model && withoutResult(model);
  // A formula that reads only its table is the same in every row.
  return model && (copyAt(from + 1) === model ? () => bare : (row) => withoutResult(copyAt(row)));
}

/** For each column of a table, whether it is calculated: it declares a formula, or its rows all have the same one. */
export function calculatedColumns(
  sheet: Worksheet,
  { columns, dataArea: { top, left, bottom, right } }: TableRecord,
): boolean[] {
  // Blank rows at the foot are spare ones.
  const isBlank = (row: number) =>
    Array.from(
      { length: right - left + 1 },
      (_, index) => sheet.read(row, left + index)?.value ?? null,
    ).every((value) => value === null);
  while (bottom > top && isBlank(bottom)) bottom--;
  return columns.map((column, index) => {
    const modelRow = Math.min(top + 1, bottom);
    const model = formulaAt(sheet, modelRow, left + index)?.text;
    if (column.formula !== undefined || model === undefined) return column.formula !== undefined;
    for (let row = readsRowAbove(model, modelRow) ? modelRow : top; row <= bottom; row++)
      if (formulaAt(sheet, row, left + index)?.text !== movedFormula(model, row - modelRow, 0)) return false;
    return true;
  });
}

/** The formulas that the rows of a table's calculated columns get. A running total keeps that of its first row. */
export function columnFills(
  sheet: Worksheet,
  { columns, dataArea: { top, left, bottom } }: TableRecord,
  isCalculated: readonly boolean[],
): (Fill | undefined)[] {
  return columns.map(({ formula: declared }, index) => {
    const col = left + index;
    if (!isCalculated[index]) return undefined;
    const isModel = (row: number) =>
      row <= bottom &&
      !!formulaAt(sheet, row, col) &&
      (!declared || formulaAt(sheet, row, col)!.text === movedFormula(declared.text, row - top, 0));
    const modelRow = [top + 1, top].find(isModel);
    if (modelRow === undefined && !declared) return undefined;
    const filled = modelRow === undefined && formula(declared!.text, { relativeTo: cellName(top, col) });
    const fill = filled ? () => filled : fillFrom(sheet, modelRow!, col)!;
    const first = formulaAt(sheet, top, col);
    const opening =
      first &&
      readsRowAbove(filled ? declared!.text : formulaAt(sheet, modelRow!, col)!.text, modelRow ?? top) &&
      withoutResult(first);
    return opening ? (row) => (row === top ? opening : fill(row)) : fill;
  });
}
