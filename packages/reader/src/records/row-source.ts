import type { ReadCell, ReadValue } from '../read-value.js';

/** A row that records are made from. */
export interface SourceRow {
  /** From 0, in the sheet or file. */
  readonly index: number;
  /** Rows may differ in length. A blank is `null`. */
  readonly values: readonly ReadValue[];
}

/** Where records come from: a sheet, a CSV file, or anything else that has rows. */
export interface RowSource<Row extends SourceRow = SourceRow> {
  /** What errors give as their `sheet`, and what messages start with. */
  readonly name: string;
  readonly batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** The headings, if no row has them. */
  readonly headings?: readonly string[];
  /** A sentence to add to the error for missing columns, such as where else they may be. */
  readonly advice?: string;
  /** The column of a position in a row. By default the two are the same. */
  columnAt?(position: number): number;
  /** The cell of a value that is not blank. By default it has no format or formula. */
  cellAt?(row: Row, position: number, withText: boolean): ReadCell;
  /** Whether a blank is a formula whose result the file doesn't have. */
  lacksResult?(row: Row, position: number): boolean;
  /** Why a row's values can't be matched to those of the header row, if they can't. */
  misfit?(row: Row, header: Row): string | undefined;
  /** The memory of the text that it has made so far, if that is less than all its text because rows share some. */
  ownTextBytes?(): number;
  /** The date that a number stands for, if the source counts days as Excel does. */
  dateOf?(serial: number): Date | undefined;
}
