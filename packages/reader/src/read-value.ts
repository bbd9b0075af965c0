import type { ExcelError } from '@cellwright/core';

/** What a cell holds. A time of day or a duration is a number of days, and a blank cell is `null`. */
export type ReadValue = string | number | boolean | Date | ExcelError | null;

/** What a value stands for. Only a formula without a saved result gives a `blank` cell. */
export type CellKind = 'text' | 'number' | 'boolean' | 'date' | 'time' | 'duration' | 'error' | 'blank';

/** A cell, with all that is known of its value. */
export interface ReadCell {
  /** Such as `C17`. */
  readonly address: string;
  /** From 0. */
  readonly row: number;
  /** From 0. */
  readonly col: number;
  readonly value: ReadValue;
  readonly kind: CellKind;
  /** The code of its number format, such as `0.00%` or `General`. */
  readonly numberFormat: string;
  /** As Excel shows it, without the `=`. */
  readonly formula: string | undefined;
  /** What the cell shows, if the option `text` asks for it. A column's type is always given it. */
  readonly text: string | undefined;
}

/**
 * A type that reads itself from a cell: the mirror of `IntoExcelData`. It is not called for a blank cell. What it
 * throws becomes an error of that cell.
 *
 * @example
 * class Money {
 *   constructor(readonly cents: number) {}
 *   static readFromCell(cell: ReadCell): Money {
 *     return new Money(Math.round(Number(cell.value) * 100));
 *   }
 * }
 */
export interface FromExcelData<T = unknown> {
  readFromCell(cell: ReadCell): T;
}

/** The kind of a value whose number format is not known. */
export function kindOf(value: ReadValue): CellKind {
  if (value === null) return 'blank';
  if (typeof value === 'object') return value instanceof Date ? 'date' : 'error';
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
}

/** The memory that V8 takes for a value that is not text, beyond its slot. */
export function boxBytes(value: unknown): number {
  if (typeof value === 'number') return (value | 0) === value ? 0 : 16;
  return typeof value === 'object' && value !== null ? 112 : 0;
}
