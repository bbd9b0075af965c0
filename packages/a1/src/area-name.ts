import type { Area } from './area.js';
import { columnName } from './column-name.js';

/**
 * The name of the cell at a zero-based row and column: `cellName(1, 2)` is `C2`.
 * @throws RangeError if the column is negative or fractional.
 */
export function cellName(row: number, col: number): string {
  return columnName(col) + (row + 1);
}

/**
 * An area by its corner cells, as a file's `ref` attributes want it: `B2`, `A1:C9`, `A1:A1048576`.
 * @throws RangeError if a column is negative or fractional.
 */
export function areaName({ top, left, bottom, right }: Area): string {
  const first = cellName(top, left);
  return top === bottom && left === right ? first : `${first}:${cellName(bottom, right)}`;
}
