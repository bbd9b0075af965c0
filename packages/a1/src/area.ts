/** The number of rows on a sheet. */
export const MAX_ROWS = 1048576;

/** The number of columns on a sheet. */
export const MAX_COLUMNS = 16384;

/**
 * A rectangle of cells, zero-based and inclusive.
 * Whole columns run from row 0 to `MAX_ROWS - 1`, and whole rows from column 0 to `MAX_COLUMNS - 1`.
 */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The area of one cell. The position is not checked. */
export function cellArea(row: number, col: number): Area {
  return { top: row, left: col, bottom: row, right: col };
}

/** Whether an area is a single cell. */
export function isOneCell({ top, left, bottom, right }: Area): boolean {
  return top === bottom && left === right;
}
