import { A1Error, show } from './a1-error.js';
import { MAX_COLUMNS, MAX_ROWS } from './area.js';

const isIndex = (index: number, count: number) => Number.isInteger(index) && index >= 0 && index < count;

/** Whether a zero-based row and column name a cell from A1 to XFD1048576. Never throws. */
export function isWithinSheet(row: number, col: number): boolean {
  return isIndex(row, MAX_ROWS) && isIndex(col, MAX_COLUMNS);
}

export function checkIndex(axis: 'row' | 'column', index: number): number {
  const count = axis === 'row' ? MAX_ROWS : MAX_COLUMNS;
  // Adding 0 turns -0 into 0.
  if (isIndex(index, count)) return index + 0;
  throw new A1Error(
    Number.isInteger(index) ? 'OFF_SHEET' : 'INVALID_ARGUMENT',
    `The ${axis} index is ${show(index)}. Use an integer from 0 to ${count - 1}.`,
  );
}
