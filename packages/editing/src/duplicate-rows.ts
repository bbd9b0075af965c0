import { MAX_ROWS } from '@cellwright/a1';
import type { Address, Worksheet } from '@cellwright/core';
import { checkValue, integerRule, rowSettingsOf } from '@cellwright/core/plugin';
import { checkInBook } from './apply-change.js';
import { linesAt } from './lines-at.js';
import { repeatRows } from './repeat-rows.js';

const FILTERING_KINDS = /^(table|(retained-)?autofilter)$/;

/** A file doesn't say why a row is hidden, so any hidden row of a table or a filter counts. */
function filteredOutRows(sheet: Worksheet, top: number, bottom: number): number[] {
  const areas = sheet.features.flatMap(({ kind, ranges }) => (FILTERING_KINDS.test(kind) && ranges) || []);
  const rows: number[] = [];
  for (let row = top; row <= bottom; row++) {
    const isHidden = rowSettingsOf(sheet).get(row)?.hidden;
    if (isHidden && areas.some((area) => row > area.top && row <= area.bottom)) rows.push(row);
  }
  return rows;
}

/**
 * Puts copies of a row, or of rows such as `'5:6'`, directly below them, with their formats, heights, formulas,
 * merges, rules, notes and sparklines. A range that ends on those rows grows over the copies, so a total below
 * covers them all. Copies of a row that a filter hides are shown. Throws as `insertRows` does.
 *
 * @example
 * duplicateRows(sheet, '5:5', 7); // rows 5 to 12 are now alike, and =SUM(B5) has become =SUM(B5:B12)
 */
export function duplicateRows(sheet: Worksheet, rows: number | Address, copies = 1): void {
  checkInBook(sheet);
  const { top, bottom } = linesAt(sheet, 'rows', rows, undefined);
  checkValue('The number of copies', copies, integerRule(0, MAX_ROWS));
  if (!copies) return;
  const filteredOut = filteredOutRows(sheet, top, bottom);
  repeatRows(sheet, [{ first: top, last: bottom, count: copies + 1 }]);
  // The copies are about to get other values, and nobody would see them.
  for (const row of filteredOut)
    for (let copy = 1; copy <= copies; copy++)
      sheet.setRow(row + copy * (bottom - top + 1), { hidden: false });
}
