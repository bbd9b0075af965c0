import { A1Error, show } from './a1-error.js';
import { a1Notation, printA1 } from './a1-notation.js';
import type { Area } from './area.js';
import { areaOf, type Edge, isSingle, mapSpan, type Part, partOf, relativeSpan } from './part.js';
import { printR1C1 } from './r1c1-notation.js';
import { readParts } from './read-parts.js';
import { checkIndex, isWithinSheet } from './sheet-limits.js';
import { checkSheetName, quoteSheetName, shareSheet, sheetKey } from './sheet-name.js';
import { countCells, covers, tile } from './tile.js';

/** A reference, or its A1 text. */
export type ReferenceLike = Reference | string;

/** One cell: a reference, its A1 text, or a zero-based `[row, col]`. */
export type CellLike = ReferenceLike | readonly [row: number, col: number];

/** How a reference is written: `B2`, `B2:C9`, `B:C`, `2:9` or `B2,D4`. */
export type ReferenceKind = 'cell' | 'range' | 'columns' | 'rows' | 'union';

/**
 * An immutable reference to cells on one sheet. It always lies within A1:XFD1048576.
 * A method that takes text throws an `A1Error` if the text does not parse.
 */
export class Reference implements Iterable<Reference> {
  /** The sheet's name, unquoted. */
  readonly sheet: string | undefined;
  /** Its rectangles in the order written: one, unless it is a union. */
  readonly areas: readonly Area[];
  /** The smallest rectangle around all its areas. */
  readonly bounds: Area;
  /** @internal */
  readonly parts: readonly Part[];

  /** @internal */
  constructor(sheet: string | undefined, parts: readonly Part[]) {
    this.sheet = sheet;
    this.parts = parts;
    this.areas = Object.freeze(parts.map(areaOf));
    this.bounds = Object.freeze(
      this.areas.reduce((a, b) => ({
        top: Math.min(a.top, b.top),
        left: Math.min(a.left, b.left),
        bottom: Math.max(a.bottom, b.bottom),
        right: Math.max(a.right, b.right),
      })),
    );
    Object.freeze(this);
  }

  /** How it is written. */
  get kind(): ReferenceKind {
    const [part] = this.parts;
    if (!part || this.parts.length > 1) return 'union';
    if (!part.rows) return 'columns';
    if (!part.columns) return 'rows';
    return isSingle(part.rows) && isSingle(part.columns) ? 'cell' : 'range';
  }

  /** The zero-based top row. */
  get row(): number {
    return this.bounds.top;
  }

  /** The zero-based left column. */
  get col(): number {
    return this.bounds.left;
  }

  /** The height of its bounds. */
  get rowCount(): number {
    return this.bounds.bottom - this.bounds.top + 1;
  }

  /** The width of its bounds. */
  get columnCount(): number {
    return this.bounds.right - this.bounds.left + 1;
  }

  /** How many cells `cells()` gives. Where areas overlap, a cell counts once for each. */
  get cellCount(): number {
    return countCells(this.areas);
  }

  /** Its A1 text, with the sheet before each area. */
  toString(): string {
    return this.print(printA1);
  }

  /** Its stored form, which is its A1 text. `fromJSON` reads it back. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * Its R1C1 text. With an origin, rows and columns that have no `$` become offsets; without, all are absolute.
   * @throws A1Error if `origin` is not one cell.
   */
  toR1C1(origin?: CellLike): string {
    const base = origin === undefined ? undefined : positionOf(origin);
    return this.print((part) => printR1C1(part, base));
  }

  /** Whether every cell of `other` is in this. A reference with no sheet counts as on the other's. */
  contains(other: CellLike): boolean {
    const { sheet, areas } = toReference(other);
    return shareSheet(this.sheet, sheet) && covers(this.areas, areas);
  }

  /** The cells in both, without `$`, or `undefined` if there are none. */
  intersect(other: ReferenceLike): Reference | undefined {
    const { sheet, areas } = toReference(other);
    const shared = shareSheet(this.sheet, sheet) ? tile(this.areas, areas) : [];
    return shared.length ? new Reference(this.sheet ?? sheet, shared.map(partOf)) : undefined;
  }

  /** Whether both are written the same, `$` included, apart from the case of the sheet's name. */
  equals(other: ReferenceLike): boolean {
    return this.compare(other) === 0;
  }

  /** For sorting: by sheet, then top, left, bottom and right of each area. Zero only if they are equal. */
  compare(other: ReferenceLike): number {
    const that = toReference(other);
    const bySheet = compareText(sheetKey(this.sheet), sheetKey(that.sheet));
    if (bySheet) return bySheet;
    for (const [i, a] of this.areas.entries()) {
      const b = that.areas[i];
      const byPlace = b ? a.top - b.top || a.left - b.left || a.bottom - b.bottom || a.right - b.right : 1;
      if (byPlace) return byPlace;
    }
    return (
      this.areas.length - that.areas.length ||
      compareText(this.parts.map(printA1).join(), that.parts.map(printA1).join())
    );
  }

  /** Moves it up, `$` or not. Whole columns stay put. @throws A1Error if it would leave the sheet. */
  shiftUp(count = 1): Reference {
    return this.shift(-checkCount(count), 0);
  }

  /** Moves it down, `$` or not. Whole columns stay put. @throws A1Error if it would leave the sheet. */
  shiftDown(count = 1): Reference {
    return this.shift(checkCount(count), 0);
  }

  /** Moves it left, `$` or not. Whole rows stay put. @throws A1Error if it would leave the sheet. */
  shiftLeft(count = 1): Reference {
    return this.shift(0, -checkCount(count));
  }

  /** Moves it right, `$` or not. Whole rows stay put. @throws A1Error if it would leave the sheet. */
  shiftRight(count = 1): Reference {
    return this.shift(0, checkCount(count));
  }

  /**
   * Moves it so that its top is the zero-based `row`. Whole columns narrow to that row.
   * @throws A1Error if it would leave the sheet.
   */
  withRow(row: number): Reference {
    const top = checkIndex('row', row);
    return this.shift(top - this.row, 0).map((part) => ({
      ...part,
      rows: part.rows ?? relativeSpan(top, top),
    }));
  }

  /**
   * Moves it so that its left is the zero-based `col`. Whole rows narrow to that column.
   * @throws A1Error if it would leave the sheet.
   */
  withColumn(col: number): Reference {
    const left = checkIndex('column', col);
    return this.shift(0, left - this.col).map((part) => ({
      ...part,
      columns: part.columns ?? relativeSpan(left, left),
    }));
  }

  /** The same cells on the sheet of this unquoted name. @throws A1Error if the name is empty. */
  withSheet(name: string): Reference {
    return new Reference(checkSheetName(name), this.parts);
  }

  /** The same cells with no sheet. */
  withoutSheet(): Reference {
    return new Reference(undefined, this.parts);
  }

  /** The same cells with every `$`. */
  absolute(): Reference {
    return this.anchor(true);
  }

  /** The same cells with no `$`. */
  relative(): Reference {
    return this.anchor(false);
  }

  /** Lazily gives a range's cells row by row, whole columns by column and whole rows by row, without `$`. */
  *[Symbol.iterator](): Generator<Reference, void, undefined> {
    const alone = this.parts.length === 1 && this.parts.every(isPlainPiece);
    // Giving itself, not a copy, lets deep comparisons that follow iterators come to an end.
    if (alone) yield this;
    else for (const part of this.parts) yield* this.split(part);
  }

  /** Lazily gives every cell, area by area and row by row, even of whole rows and columns. */
  *cells(): Generator<Reference, void, undefined> {
    for (const { top, left, bottom, right } of this.areas) {
      yield* this.split({ rows: relativeSpan(top, bottom), columns: relativeSpan(left, right) });
    }
  }

  /** @internal */
  private *split({ rows, columns }: Part): Generator<Reference, void, undefined> {
    for (let row = rows?.[0].index ?? 0; row <= (rows?.[1].index ?? 0); row++) {
      for (let col = columns?.[0].index ?? 0; col <= (columns?.[1].index ?? 0); col++) {
        const piece = { rows: rows && relativeSpan(row, row), columns: columns && relativeSpan(col, col) };
        yield new Reference(this.sheet, [piece]);
      }
    }
  }

  /** @internal */
  private print(printPart: (part: Part) => string): string {
    const prefix = this.sheet === undefined ? '' : `${quoteSheetName(this.sheet)}!`;
    return this.parts.map((part) => prefix + printPart(part)).join(',');
  }

  /** @internal */
  private map(change: (part: Part) => Part): Reference {
    return new Reference(this.sheet, this.parts.map(change));
  }

  /** @internal */
  private anchor(absolute: boolean): Reference {
    const change = ({ index }: Edge) => ({ index, absolute });
    return this.map(({ rows, columns }) => ({
      rows: mapSpan(rows, change),
      columns: mapSpan(columns, change),
    }));
  }

  /** @internal */
  private shift(down: number, right: number): Reference {
    const moved = this.map(({ rows, columns }) => ({
      rows: mapSpan(rows, (edge) => ({ ...edge, index: edge.index + down })),
      columns: mapSpan(columns, (edge) => ({ ...edge, index: edge.index + right })),
    }));
    const { bounds } = moved;
    if (isWithinSheet(bounds.top, bounds.left) && isWithinSheet(bounds.bottom, bounds.right)) return moved;
    const direction = down ? (down > 0 ? 'down' : 'up') : right > 0 ? 'right' : 'left';
    throw new A1Error(
      'OFF_SHEET',
      `Moving ${show(this.toString())} ${direction} by ${Math.abs(down || right)} takes it off the sheet. Keep it within A1:XFD1048576.`,
    );
  }
}

const isPlainPiece = ({ rows, columns }: Part) =>
  [rows, columns].every((edges) => !edges || (isSingle(edges) && !edges[0].absolute));

const compareText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

function checkCount(count: number): number {
  if (Number.isInteger(count)) return count;
  throw new A1Error('INVALID_ARGUMENT', `Can't shift by ${show(count)}. Use an integer.`);
}

const isPosition = (value: CellLike): value is readonly [number, number] => Array.isArray(value);

export function toReference(value: CellLike): Reference {
  if (value instanceof Reference) return value;
  if (isPosition(value)) {
    const row = checkIndex('row', value[0]);
    const col = checkIndex('column', value[1]);
    return new Reference(undefined, [{ rows: relativeSpan(row, row), columns: relativeSpan(col, col) }]);
  }
  // A reference from another copy of this package is read through its text.
  const { sheet, parts } = readParts(isReference(value) ? String(value) : value, a1Notation);
  return new Reference(sheet, parts);
}

export function isReference(value: unknown): value is Reference {
  return typeof value === 'object' && value !== null && 'toR1C1' in value;
}

export function positionOf(cell: CellLike): readonly [row: number, col: number] {
  const reference = toReference(cell);
  if (reference.cellCount === 1) return [reference.row, reference.col];
  throw new A1Error('INVALID_ARGUMENT', `Expected one cell, such as B2, but got ${show(String(reference))}.`);
}
