import { cellName, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import type { Edit } from '@cellwright/core/plugin';
import { childOf, mapChildren, mapNamed, withAttributes, type XmlNode } from '../xml/xml-node.js';
import { areasIn } from './areas.js';

/** How many of the lines from the first there are after an edit. Only whole rows and columns count. */
function followedCount(count: number, isRows: boolean, edit: Edit): number {
  const [start, end, size] = isRows
    ? (['top', 'bottom', MAX_ROWS] as const)
    : (['left', 'right', MAX_COLUMNS] as const);
  const { shift } = edit;
  const across = isRows
    ? shift && shift.area.right - shift.area.left + 1 - MAX_COLUMNS
    : shift && shift.area.bottom - shift.area.top + 1 - MAX_ROWS;
  if (!(count > 0 && count < size) || across || (shift && (shift.axis === 'rows') !== isRows)) return count;
  const lines = {
    top: 0,
    left: 0,
    bottom: MAX_ROWS - 1,
    right: MAX_COLUMNS - 1,
    [start]: 0,
    [end]: count - 1,
  };
  return (edit.area(lines)?.[end] ?? -1) + 1;
}

/** A list of page breaks after an edit. A break goes with the row or column that follows it. */
export function followedBreaks(list: XmlNode, edit: Edit): XmlNode | undefined {
  const isRows = list.name === 'rowBreaks';
  const seen = new Set([0]);
  const after = mapNamed(list, 'brk', (brk) => {
    const before = Number(brk.attributes.id ?? 0);
    const [upTo, withNext] = [before, before + 1].map((count) => followedCount(count, isRows, edit)) as [
      number,
      number,
    ];
    if (before && withNext === upTo && before + 1 < (isRows ? MAX_ROWS : MAX_COLUMNS)) return undefined;
    const id = edit.repeats ? upTo : Math.max(upTo, withNext - 1);
    return id !== before && seen.has(id)
      ? undefined
      : (seen.add(id), withAttributes(brk, id === before ? {} : { id }));
  });
  if (after.children.length === list.children.length) return after;
  const manualBreakCount = after.children.filter(({ attributes }) => attributes.man).length;
  return after.children.length ? withAttributes(after, { manualBreakCount }) : undefined;
}

/** A view after an edit. Frozen lines stay frozen, and a pane goes with the last of them. */
export function followedView(view: XmlNode, edit: Edit): XmlNode {
  const pane = childOf(view, 'pane');
  if (!pane?.attributes.state?.startsWith('frozen')) return view;
  const [rows, columns] = [Number(pane.attributes.ySplit ?? 0), Number(pane.attributes.xSplit ?? 0)];
  if (![rows, columns].every((count) => Number.isInteger(count) && count >= 0)) return view;
  // The frozen lines start at the first one that shows.
  const { top = 0, left = 0 } = areasIn(view.attributes.topLeftCell)[0] ?? {};
  const frozen = (count: number, first: number, isRows: boolean) =>
    count && Math.max(0, followedCount(first + count, isRows, edit) - first);
  const [ySplit, xSplit] = [frozen(rows, top, true), frozen(columns, left, false)];
  if (ySplit === rows && xSplit === columns) return view;
  const activePane =
    ySplit && xSplit ? 'bottomRight' : ySplit ? 'bottomLeft' : xSplit ? 'topRight' : undefined;
  const keepsPanes = !ySplit === !rows && !xSplit === !columns;
  const topLeftCell = cellName(
    Math.min(top + ySplit, MAX_ROWS - 1),
    Math.min(left + xSplit, MAX_COLUMNS - 1),
  );
  return mapChildren(view, (child) => {
    if (child === pane) {
      const changes = { ySplit: ySplit || undefined, xSplit: xSplit || undefined, topLeftCell };
      return activePane && withAttributes(pane, keepsPanes ? changes : { ...changes, activePane });
    }
    if (child.name !== 'selection' || keepsPanes) return child;
    return child.attributes.pane === pane.attributes.activePane
      ? withAttributes(child, { pane: activePane })
      : undefined;
  });
}
