import { type Area, cellName, columnIndex, MAX_ROWS } from '@cellwright/a1';
import { nextTurn } from '@cellwright/core/plugin';
import {
  CellType,
  exceeded,
  type MemoryBudget,
  type ScannedRow,
  sheetScanner,
  type SignalLike,
  textBytes,
  throwIfAborted,
} from '@cellwright/package-reader';
import type { Book } from '../book/book.js';
import type { CellContent, CellValues } from '../book/cell-values.js';
import type { RowOptions } from '../options.js';
import type { ReadCell, ReadValue } from '../read-value.js';
import { MergeFiller } from './merge-filler.js';
import { joinRows, type PassedRow } from './passed-row.js';
import { RowBuilder } from './row-builder.js';
import type { Selection } from './selection.js';
import type { SheetCell } from './sheet-cell.js';
import type { SheetFormulas } from './sheet-formulas.js';
import { HiddenColumns, readLayout } from './sheet-layout.js';
import { shownText } from './shown-text.js';

/** What a caller needs beyond the values. */
export interface PassNeeds {
  readonly cells?: boolean;
  /** The class is passed in, so that a program that reads only values is without it. */
  readonly formulas?: typeof SheetFormulas;
  readonly text?: boolean;
  /** Rows as long as the longest before them. */
  readonly padding?: boolean;
  /** Areas of one row each whose cells are left out. */
  readonly blanked?: readonly Area[];
}

/** A few bytes can make a row 16,384 cells long, so the scanner is given little between two looks at the batch. */
const SLICE_BYTES = 2 ** 14;
const BATCH_BYTES = 2 ** 22;

/** One reading of a sheet, from its first row to the last that is wanted. */
export class SheetPass {
  readonly builder: RowBuilder;
  /** The memory of the text so far that is not shared strings. */
  ownTextBytes = 0;
  readonly #book: Book;
  readonly #selection: Selection;
  readonly #options: RowOptions;
  readonly #needs: PassNeeds;
  readonly #values: CellValues;
  readonly #blanked = new Map<number, Area[]>();
  readonly #textColumns: ReadonlySet<number> | undefined;
  readonly #budget: MemoryBudget;
  readonly #formulas: SheetFormulas | undefined;
  #filler: MergeFiller | undefined;
  #shownText: ((content: CellContent) => string) | undefined;
  #batch: PassedRow[] = [];
  #batchBytes = 0;
  #batchBudget: MemoryBudget;
  #rowCount = 0;
  #cellCount = 0;
  #skippedRows = 0;
  #lastSkipped = -1;
  #lastIndex = -1;
  #isInOrder = true;
  /** Those of the row at `#lastIndex`. */
  #missingResults: readonly number[] | undefined;

  private constructor(
    book: Book,
    selection: Selection,
    options: RowOptions,
    needs: PassNeeds,
    values: CellValues,
  ) {
    this.#book = book;
    this.#selection = selection;
    this.#options = options;
    this.#needs = needs;
    this.#values = values;
    this.builder = new RowBuilder(values, selection.area);
    this.#budget = book.opened.budget.branch();
    this.#batchBudget = this.#budget.branch();
    this.#formulas = needs.formulas ? new needs.formulas(book, selection, this.#budget) : undefined;
    for (const area of needs.blanked ?? []) {
      if (!this.#blanked.has(area.top)) this.#blanked.set(area.top, []);
      this.#blanked.get(area.top)!.push(area);
    }
    const { text } = options;
    this.#textColumns =
      typeof text === 'object'
        ? new Set(text.map((col) => (typeof col === 'string' ? columnIndex(col) : col)))
        : undefined;
  }

  static async open(
    book: Book,
    selection: Selection,
    options: RowOptions,
    needs: PassNeeds,
  ): Promise<SheetPass> {
    const signal = options.signal ?? book.options.signal;
    const values = await book.values(signal);
    const pass = new SheetPass(book, selection, options, needs, values);
    if (needs.text || options.text) {
      const { format } = await import('./number-text.js');
      pass.#shownText = (content) => shownText(format, content, values.date1904, book.clock);
    }
    if (options.fillMerges) {
      const { merges } = await readLayout(book, selection, signal);
      for (const { top, left, bottom, right } of merges)
        pass.#countCells((bottom - top + 1) * (right - left + 1));
      pass.#filler = new MergeFiller(merges);
    }
    return pass;
  }

  get signal(): SignalLike | undefined {
    return this.#options.signal ?? this.#book.options.signal;
  }

  /** The rows, in the file's order. No more is inflated until the caller asks for the next batch. */
  async *batches(): AsyncGenerator<PassedRow[], void> {
    const { opened } = this.#book;
    const { sheet, path, area } = this.#selection;
    const hiddenColumns = new HiddenColumns();
    let hasNewHiddenColumns = false;
    const scanner = sheetScanner(
      {
        location: sheet.name,
        stringCount: this.#values.strings.length,
        details: !!this.#formulas,
        tag: (tag) =>
          (hasNewHiddenColumns =
            (this.#options.skipHiddenColumns && hiddenColumns.take(tag)) || hasNewHiddenColumns),
        row: (row) => {
          if (hasNewHiddenColumns) this.builder.leaveOut(hiddenColumns.flags ?? new Uint8Array());
          hasNewHiddenColumns = false;
          this.#take(row);
        },
      },
      opened.limits,
    );
    if (this.#options.maxRows === undefined && area.bottom === MAX_ROWS - 1) opened.reserve(path);

    let bytes = 0;
    for await (const chunk of opened.chunks(path)) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        scanner.write(chunk.subarray(at, at + SLICE_BYTES));
        // Excel's rows are in order. Where some were not, a wanted one may still follow.
        if (this.#isInOrder && this.#lastIndex > area.bottom)
          return yield* this.#flush(bytes + chunk.length, true);
        if (this.#batchBytes > BATCH_BYTES) yield* this.#flush(bytes);
      }
      yield* this.#flush((bytes += chunk.length));
      await nextTurn();
    }
    scanner.end();
    this.#fillRowsBefore(MAX_ROWS);
    yield* this.#flush(bytes, true);
  }

  /** A row's values, with the shown text in the columns that ask for it. */
  shownValues({ values, cells }: PassedRow): ReadValue[] {
    if (!this.#options.text) return values;
    for (const { col, content } of cells!) {
      if (content.value !== null && this.showsText(col))
        values[this.builder.positionOf(col)] = this.#shownText!(content);
    }
    return values;
  }

  showsText(col: number): boolean {
    return this.#textColumns?.has(col) ?? !!this.#options.text;
  }

  readCell(cell: SheetCell, row: number, withText: boolean): ReadCell {
    const { col, content } = cell;
    const text = withText ? this.#shownText?.(content) : undefined;
    if (text !== undefined && text !== content.value) this.ownTextBytes += textBytes(text);
    return {
      address: cellName(row, col),
      row,
      col,
      value: content.value,
      kind: content.kind,
      numberFormat: content.format.code,
      formula: this.#formulas?.shown(cell, row),
      text,
    };
  }

  async *#flush(bytes: number, isLast = false): AsyncGenerator<PassedRow[], void> {
    const batch = this.#batch;
    // The last row waits, as the next may be more of it.
    this.#batch = !isLast && batch.at(-1)?.index === this.#lastIndex ? batch.splice(-1) : [];
    this.#batchBytes = 0;
    this.#batchBudget = this.#budget.branch();
    this.#batchBudget.take(this.#batch[0]?.bytes ?? 0, this.#selection.sheet.name);
    await this.#formulas?.prepare(this.signal);
    const { sheet, path } = this.#selection;
    const onProgress = this.#options.onProgress ?? this.#book.options.onProgress;
    onProgress?.({
      sheet: sheet.name,
      rows: this.#rowCount,
      bytes,
      totalBytes: this.#book.opened.size(path),
    });
    throwIfAborted(this.signal);
    if (batch.length) yield batch;
  }

  #take(row: ScannedRow): void {
    const { index, isHidden } = row;
    this.#isInOrder &&= index >= this.#lastIndex;
    this.#lastIndex = index;
    this.#missingResults = row.missingResults.length ? this.#reportMissingResults(row) : undefined;
    for (let slot = 0; slot < row.count; slot++)
      if (row.types[slot]! >= CellType.text) this.ownTextBytes += textBytes(row.texts[slot]!);
    const isPlain = !this.#needs.cells && !this.#options.text && !this.#filler && !this.#blanked.has(index);
    if (isPlain) {
      const values = this.#wants(index, isHidden) ? this.builder.valuesOf(row) : undefined;
      if (values) this.#add(index, isHidden, values, undefined);
      return;
    }
    const cells: SheetCell[] = [];
    for (let slot = 0; slot < row.count; slot++) {
      const formula = this.#formulas?.take(row, slot);
      if (formula || row.types[slot] !== CellType.blank)
        cells.push({ col: row.cols[slot]!, content: this.#values.contentAt(row, slot), formula });
    }
    this.#fillRowsBefore(index);
    this.#takeCells(index, isHidden, cells);
  }

  #reportMissingResults({ index, isHidden, missingResults }: ScannedRow): number[] | undefined {
    const { onMissingResult, maxRows = Infinity } = this.#options;
    if (!this.#wants(index, isHidden)) return undefined;
    const cols = missingResults.filter((col) => this.builder.positionOf(col) >= 0);
    // For records, maxRows doesn't count the header, so it limits only what is reported.
    if (this.#rowCount < maxRows) for (const col of cols) onMissingResult?.(cellName(index, col));
    return cols;
  }

  #fillRowsBefore(end: number): void {
    const last = Math.min(end, this.#selection.area.bottom + 1);
    for (const index of this.#filler?.rowsBefore(last) ?? []) this.#takeCells(index, false, []);
  }

  #takeCells(index: number, isHidden: boolean, own: SheetCell[]): void {
    const all = this.#filler?.fill(index, own) ?? own;
    if (!this.#wants(index, isHidden)) return;
    const blanked = this.#blanked.get(index);
    const cells = all.filter(
      ({ col }) =>
        this.builder.positionOf(col) >= 0 && !blanked?.some(({ left, right }) => col >= left && col <= right),
    );
    if (cells.length) this.#add(index, isHidden, this.builder.valuesOfCells(cells), cells);
  }

  #wants(index: number, isHidden: boolean): boolean {
    const { top, bottom } = this.#selection.area;
    if (index < top || index > bottom) return false;
    if (!isHidden || !this.#options.skipHiddenRows) return true;
    if (index !== this.#lastSkipped) this.#skippedRows++;
    this.#lastSkipped = index;
    return false;
  }

  #add(index: number, hidden: boolean, values: ReadValue[], cells: SheetCell[] | undefined): void {
    const { bytes } = this.builder;
    const position = index - this.#selection.area.top - this.#skippedRows;
    if (this.#needs.padding) this.builder.minWidth = values.length;
    this.#countCells(values.length);
    this.#batchBudget.take(bytes, this.#selection.sheet.name);
    this.#batchBytes += bytes;
    const missingResults = index === this.#lastIndex ? this.#missingResults : undefined;
    const row = { index, position, hidden, values, cells, missingResults, bytes };
    if (this.#batch.at(-1)?.index !== index) {
      this.#rowCount++;
      this.#batch.push(row);
    } else this.#batch.push(joinRows(this.#batch.pop()!, row));
  }

  #countCells(count: number): void {
    const { maxCells } = this.#book.opened.limits;
    if ((this.#cellCount += count) > maxCells)
      exceeded(
        `There are more than ${maxCells} cells to read, with the blank ones. Give a range.`,
        'maxCells',
        this.#selection.sheet.name,
      );
  }
}
