import { type Area, areaName, readAreas } from '@cellwright/a1';
import type { Edit } from '@cellwright/core/plugin';
import { isTorn } from '@cellwright/editing/plugin';
import { sheetPrefix, splitQualifier } from '@cellwright/formulas/plugin';

/** The areas of a `ref` or `sqref`. What is no range is left out. */
export function areasIn(list: string | undefined): Area[] {
  return (list?.match(/[^\s,]+/g) ?? []).flatMap((text) => readAreas(text)?.areas ?? []);
}

export const listOf = (areas: readonly Area[]): string => areas.map((area) => areaName(area)).join(' ');

export function isSameArea(a: Area | undefined, b: Area | undefined): boolean {
  return (
    a === b ||
    (!!a && !!b && a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right)
  );
}

/** An area cut where an edit moves only some of its columns or rows, as Excel cuts the range of a rule. */
function untorn(area: Area, { shift }: Edit): Area[] {
  if (!shift || !isTorn(area, shift)) return [area];
  const [near, far] = shift.axis === 'rows' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const [first, last] = [Math.max(area[near], shift.area[near]), Math.min(area[far], shift.area[far])];
  const bands = [
    [area[near], first - 1],
    [first, last],
    [last + 1, area[far]],
  ] as const;
  return bands.flatMap(([from, to]) => (from <= to ? { ...area, [near]: from, [far]: to } : []));
}

/** Some areas in the pieces that an edit can move whole. */
export function piecesFor(areas: readonly Area[], edit: Edit): Area[] {
  return areas.flatMap((area) => untorn(area, edit));
}

/** Areas after an edit. If none changes, it is the list itself. */
export function followedAreas(areas: readonly Area[], edit: Edit): readonly Area[] {
  const after = piecesFor(areas, edit).flatMap((area) => edit.area(area) ?? []);
  return after.length === areas.length && after.every((area, index) => isSameArea(area, areas[index]))
    ? areas
    : after;
}

/** A `ref` or `sqref` after an edit. It is empty if all of it is deleted. */
export function followedList(list: string, edit: Edit): string {
  const areas = areasIn(list);
  const after = followedAreas(areas, edit);
  return after === areas ? list : listOf(after);
}

/** The name that a sheet has after an edit, or `undefined` if it is deleted. */
export function followedSheet(name: string, edit: Edit): string | undefined {
  return splitQualifier(edit.references(`${sheetPrefix([name])}$1:$1048576`, 'fixed')).sheets[0];
}

/** Whether a reference runs along one row. Repeating that row must not make a series of several. */
export function isAlongRow(reference: string): boolean {
  const [area, other] = areasIn(splitQualifier(reference).rest);
  return !!area && !other && area.top === area.bottom && area.left < area.right;
}
