import type { ReadValue } from '../read-value.js';
import type { SheetCell } from './sheet-cell.js';

/** A row that has a value, or a formula if those are asked for. */
export interface PassedRow {
  readonly index: number;
  /** Its place among the chosen rows, blank ones included. */
  readonly position: number;
  readonly hidden: boolean;
  readonly values: ReadValue[];
  /** Absent if nothing but the values is needed. */
  readonly cells: SheetCell[] | undefined;
  /** The columns of its formulas that have no saved result. */
  readonly missingResults: readonly number[] | undefined;
  /** The memory of its values. Without `cells`, shared strings are left out. */
  readonly bytes: number;
}

/** Puts later values over earlier ones, in the longer of the two arrays. */
export function overlaid(earlier: ReadValue[], later: ReadValue[]): ReadValue[] {
  const [shorter, longer] = earlier.length < later.length ? [earlier, later] : [later, earlier];
  for (let at = 0; at < shorter.length; at++) longer[at] = later[at] ?? earlier[at] ?? null;
  return longer;
}

/** Some producers write a `<row>` for each cell, all with one number. */
export function joinRows(earlier: PassedRow, later: PassedRow): PassedRow {
  for (const cell of later.cells ?? []) earlier.cells?.push(cell);
  const missingResults = later.missingResults?.concat(earlier.missingResults ?? []) ?? earlier.missingResults;
  return {
    ...earlier,
    missingResults,
    values: overlaid(earlier.values, later.values),
    bytes: earlier.bytes + later.bytes,
  };
}
