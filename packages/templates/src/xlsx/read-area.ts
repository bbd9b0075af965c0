import { type Area, readAreas } from '@cellwright/a1';
import { describe, fail } from '@cellwright/core/plugin';

/** The range that an attribute of a part holds. Throws `INVALID_FILE` if it holds none. */
export function readArea(text: string | undefined, path: string): Area {
  return (
    readAreas(text ?? '')?.areas[0] ??
    fail('INVALID_FILE', `${describe(text)} is not a cell or range. Save the file again from Excel.`, path)
  );
}

/** One number for a cell's position. */
export function cellKey(row: number, col: number): number {
  return row * 16_384 + col;
}
