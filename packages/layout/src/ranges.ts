import {
  type Area,
  areaName,
  cellName,
  columnName,
  MAX_COLUMNS,
  MAX_ROWS,
  quoteSheetName,
} from '@cellwright/a1';
import type { Address, Worksheet } from '@cellwright/core';
import { areasOn, type Edit, parseAddress, type Rule } from '@cellwright/core/plugin';

export const isWholeColumns = ({ top, bottom }: Area): boolean => top === 0 && bottom === MAX_ROWS - 1;
export const isWholeRows = ({ left, right }: Area): boolean => left === 0 && right === MAX_COLUMNS - 1;

/** Accepts an {@link Address}. For text that is none, it throws with the core's advice on notation. */
export const addressRule: Rule = (value) => {
  if (typeof value !== 'string' && !(value as { areas?: unknown } | null)?.areas)
    return 'a cell or range, such as "B2" or "A1:C9"';
  return void parseAddress(value as Address);
};

/** Lets one row or column be given as `'2'` or `'C'`, as `setRow` and `setColumn` do. */
export function asLines(address: Address): Address {
  return typeof address === 'string' ? address.replace(/^([a-z]{1,3}|\d+)$/i, '$1:$1') : address;
}

function shortName(area: Area): string {
  if (isWholeRows(area)) return `${area.top + 1}:${area.bottom + 1}`;
  return isWholeColumns(area) ? `${columnName(area.left)}:${columnName(area.right)}` : areaName(area);
}

/** An address as a record keeps it: plain text with no sheet name, which a renaming would leave stale. */
export function localText(sheet: Worksheet, address: Address): string {
  return areasOn(sheet, address).map(shortName).join(',');
}

/** The {@link localText} of a range after an edit, or `undefined` if none of it is left. */
export function editedText(text: string | undefined, edit: Edit): string | undefined {
  const areas = text ? parseAddress(text).areas.flatMap((area) => edit.area(area) ?? []) : [];
  return areas.map(shortName).join(',') || undefined;
}

/** The row and column of a cell that a record keeps as text. */
export function positionOf(cell: string): [row: number, col: number] {
  const { top, left } = parseAddress(cell).areas[0]!;
  return [top, left];
}

/** Where a cell is after an edit or, if it is deleted, the cell in its place. */
export function editedCell(cell: string | undefined, edit: Edit): string | undefined {
  return cell && cellName(...edit.anchor(...positionOf(cell)));
}

/** Areas as an `sqref` attribute lists them. */
export function areaList(areas: readonly Area[]): string {
  return areas.map(areaName).join(' ');
}

/** Areas as a defined name holds them: `'Q1 Sales'!$A$1:$C$9`. */
export function absoluteText(sheet: Worksheet, areas: readonly Area[], name = shortName): string {
  const prefix = `${quoteSheetName(sheet.name)}!`;
  return areas.map((area) => prefix + name(area).replace(/[A-Z]+|\d+/g, '$$$&')).join(',');
}
