import { openPackage } from '@cellwright/testing';
import { Workbook, type WorkbookOptions } from './index.js';

export const SHEET = 'xl/worksheets/sheet1.xml';

export function newSheet(options?: WorkbookOptions) {
  return new Workbook({ created: new Date(0), ...options }).addWorksheet('Data');
}

export async function partText(book, path = SHEET, options?) {
  return (await openPackage(await book.toBytes(options))).text(path);
}

/** A source of numbered rows that tells how far it has been pulled and whether it was closed. */
export function countedRows(count: number, row = (index: number): unknown[] => [index, `text ${index}`]) {
  const seen = { pulled: 0, closed: false };
  async function* rows() {
    try {
      while (seen.pulled < count) yield row(seen.pulled++);
    } finally {
      seen.closed = true;
    }
  }
  return { seen, rows: rows() };
}
