import { type Area, cellArea, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import type { Shift } from '@cellwright/core/plugin';

const SIDES = {
  rows: { start: 'top', end: 'bottom', near: 'left', far: 'right', size: MAX_ROWS },
  columns: { start: 'left', end: 'right', near: 'top', far: 'bottom', size: MAX_COLUMNS },
} as const;

function isReached(area: Area, shift: Shift): boolean {
  const { start, end, near, far } = SIDES[shift.axis];
  return area[end] >= shift.area[start] && area[near] <= shift.area[far] && area[far] >= shift.area[near];
}

/** Whether a shift moves one side of an area and leaves the other. */
export function isTorn(area: Area, shift: Shift): boolean {
  const { near, far } = SIDES[shift.axis];
  return isReached(area, shift) && (area[near] < shift.area[near] || area[far] > shift.area[far]);
}

/** A torn area stays, except that it loses a side that is deleted from end to end. */
function trimmed(area: Area, shift: Shift): Area {
  const { start, end, near, far } = SIDES[shift.axis];
  const cut = shift.area;
  if (shift.type === 'insert' || cut[start] > area[start] || cut[end] < area[end]) return area;
  if (cut[near] <= area[near]) return { ...area, [near]: cut[far] + 1 };
  return cut[far] >= area[far] ? { ...area, [far]: cut[near] - 1 } : area;
}

/** Where a reference to an area leads after a shift, or `undefined` if all of it is gone. */
export function shiftedArea(area: Area, shift: Shift): Area | undefined {
  if (!isReached(area, shift)) return area;
  if (isTorn(area, shift)) return trimmed(area, shift);
  const { start, end, size } = SIDES[shift.axis];
  const [first, last] = [shift.area[start], shift.area[end]];
  const count = last - first + 1;
  let [from, to] = [area[start], area[end]];
  if (to - from + 1 === size) return area;
  // A range that runs to the sheet's edge goes on doing so.
  const keepsEnd = to === size - 1 && from < to;
  if (shift.type === 'insert')
    [from, to] = [from < first ? from : from + count, Math.min(to + count, size - 1)];
  else [from, to] = [from < first ? from : Math.max(first, from - count), Math.max(first - 1, to - count)];
  if (keepsEnd) to = size - 1;
  return from > to ? undefined : { ...area, [start]: from, [end]: to };
}

/** Where a cell ends up or, if it is gone, the cell that takes its place. */
export function shiftedAnchor(row: number, col: number, shift: Shift): [row: number, col: number] {
  const cell = cellArea(row, col);
  const { start, size } = SIDES[shift.axis];
  const { top, left } = shiftedArea(cell, shift) ?? {
    ...cell,
    [start]: shift.type === 'insert' ? size - 1 : shift.area[start],
  };
  return [top, left];
}

/** Whether a shift inserts or deletes whole rows. */
export function isWholeRows({ axis, area }: Shift): boolean {
  return axis === 'rows' && area.right - area.left + 1 === MAX_COLUMNS;
}
