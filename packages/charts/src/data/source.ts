import { type Area, fromArea, quoteSheetName, readAreas, type Reference } from '@cellwright/a1';
import type { Address } from '@cellwright/core';
import { parseAddress, type Rule, textRule } from '@cellwright/core/plugin';

/** The data cells of a table's column, however many there turn out to be. */
export interface TableColumnReference {
  readonly table: string;
  readonly column: string;
}

/** Cells to draw, or values to keep in the chart itself. A range without a sheet name is on the chart's own sheet. */
export type ChartData<T = number | null> = Address | TableColumnReference | readonly T[];

/** Cells as a chart's record has them: absolute, with their sheet. After an edit that deletes them, `#REF!`. */
export interface Cells {
  readonly ref: string;
}

/** Text: a string is shown as it is, and a reference shows that cell. */
export type ChartText = string | Reference | Cells;

/** Longer text is cut off by Excel. */
export const plainTextRule: Rule = textRule(255);

export function isReference(value: unknown): value is Reference {
  return Array.isArray((value as Reference | null | undefined)?.areas);
}

export function isCells(value: unknown): value is Cells {
  return typeof (value as Cells | null | undefined)?.ref === 'string';
}

export function isTableColumn(value: unknown): value is TableColumnReference {
  const { table, column } = Object(value) as Partial<TableColumnReference>;
  return typeof table === 'string' && typeof column === 'string';
}

/** People paste references from Excel's dialog, which has them as `=Sheet1!$A$1` or `(A1:A2,A4:A5)`. */
function bare(text: string): string {
  return text.replace(/^=/, '').replace(/^\((.*)\)$/, '$1');
}

export function dataRule(takesText: boolean): Rule {
  const isItem = (item: unknown) =>
    item === null || Number.isFinite(item) || (takesText && !plainTextRule(item));
  return (data) => {
    if (typeof data === 'string') return void parseAddress(bare(data));
    if (
      isReference(data) ||
      isTableColumn(data) ||
      (Array.isArray(data) && data.length && data.every(isItem))
    )
      return undefined;
    return `a range, { table, column }, or an array of numbers${takesText ? ' or strings' : ''}`;
  };
}

export const chartTextRule: Rule = (text) => {
  if (isCells(text)) return void parseAddress(bare(text.ref));
  return isReference(text) || !plainTextRule(text)
    ? undefined
    : 'text of at most 255 characters, or a reference such as { ref: "A1" }';
};

/** A series' name is a cell only if it is marked as one by `=`, `!` or `$`, as `Q1` is a likely name. */
export function namesCell(name: string): boolean {
  return /^=|[!$]/.test(name) && !!readAreas(bare(name));
}

export function referenceText(sheet: string | undefined, areas: readonly Area[]): string {
  const prefix = sheet === undefined ? '' : `${quoteSheetName(sheet)}!`;
  return areas.map((area) => prefix + fromArea(area).absolute().toString()).join(',');
}

export function toCells(address: Address): Cells {
  const { sheet, areas } = parseAddress(typeof address === 'string' ? bare(address) : address);
  return { ref: referenceText(sheet, areas) };
}

export function namesSheet({ ref }: Cells): boolean {
  return ref.includes('!');
}

/** Gives cells that name no sheet this one. */
export function onSheet(cells: Cells, sheet: string): Cells {
  return namesSheet(cells) ? cells : { ref: referenceText(sheet, parseAddress(cells.ref).areas) };
}
