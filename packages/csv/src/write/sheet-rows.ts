import { cellName } from '@cellwright/a1';
import type { PlacedCell, Worksheet } from '@cellwright/core';
import { effectiveFormatAt, fail, isCellObject, storedValueAt } from '@cellwright/core/plugin';
import { numberFormatCode, numberFormatKind } from '@cellwright/formats/plugin';
import { CellValues, WallClock } from '@cellwright/reader/plugin';

const BATCH_CELLS = 4096;

/** Gives a number that has a date format as a date, as a reader of the saved file would. */
function dateFinder(sheet: Worksheet): (serial: number, cell: PlacedCell) => Date | undefined {
  const { date1904, timeZone } = sheet.book.settings;
  const calendar = new CellValues([], [], date1904, new WallClock(timeZone));
  const verdicts = new Map<string, boolean>();
  return (serial, cell) => {
    const code = formatCodeAt(sheet, cell);
    if (!verdicts.has(code)) verdicts.set(code, numberFormatKind(code) === 'date');
    return verdicts.get(code) ? calendar.dateOf(serial) : undefined;
  };
}

function formatCodeAt(sheet: Worksheet, { row, col }: PlacedCell): string {
  const format = effectiveFormatAt(sheet, row, col)?.properties.numberFormat ?? 0;
  return typeof format === 'string' ? format : numberFormatCode(format);
}

async function shownValues(sheet: Worksheet, cells: readonly PlacedCell[]): Promise<unknown[]> {
  const { displayedTexts } = await import('./shown-text.js');
  const stored = cells.map(({ row, col }) => storedValueAt(sheet, row, col));
  const numbers = cells.flatMap((cell, index) => {
    const value = stored[index];
    return typeof value === 'number' ? [[value, formatCodeAt(sheet, cell)] as const] : [];
  });
  const texts = (await displayedTexts(sheet.book, numbers)).reverse();
  return stored.map((value) => (typeof value === 'number' ? texts.pop()!.trim() : value));
}

function* cellBatches(sheet: Worksheet): Generator<PlacedCell[]> {
  let batch: PlacedCell[] = [];
  for (const cell of sheet.cells()) {
    if (cell.value === null) continue;
    const previous = batch.at(-1);
    if (previous && previous.row !== cell.row && batch.length >= BATCH_CELLS) {
      yield batch;
      batch = [];
    }
    batch.push(cell);
  }
  yield batch;
}

/** The index of each row that has a value, and its values. */
export async function* worksheetRows(
  sheet: Worksheet,
  text: boolean,
  onMissingResult: (cell: string) => void,
): AsyncGenerator<{ index: number; values: unknown[] }[]> {
  if (sheet.features.some(({ stream }) => stream))
    fail(
      'UNSUPPORTED',
      "Streamed rows can't be read from their sheet. Pass the rows themselves.",
      sheet.name,
    );
  const dateOf = dateFinder(sheet);
  const valueOf = (cell: PlacedCell): unknown => {
    const { row, col, value } = cell;
    const shown = isCellObject(value) ? value.shownValue(row, col) : value;
    if (shown === undefined) onMissingResult(cellName(row, col));
    return typeof shown === 'number' ? (dateOf(shown, cell) ?? shown) : shown;
  };
  for (const cells of cellBatches(sheet)) {
    const plain = cells.map(valueOf);
    const values = text ? await shownValues(sheet, cells) : plain;
    const rows: { index: number; values: unknown[] }[] = [];
    cells.forEach(({ row, col }, at) => {
      if (rows.at(-1)?.index !== row) rows.push({ index: row, values: [] });
      rows.at(-1)!.values[col] = values[at];
    });
    yield rows;
  }
}

export function widthOf(sheet: Worksheet): number {
  let width = 0;
  for (const { col, value } of sheet.cells()) if (value !== null && col >= width) width = col + 1;
  return width;
}
