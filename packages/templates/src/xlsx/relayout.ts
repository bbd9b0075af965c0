import { type Area, cellArea, MAX_COLUMNS } from '@cellwright/a1';
import { sameName, type Shift } from '@cellwright/core/plugin';
import {
  followedReferences,
  type Home,
  isTorn,
  shiftedAnchor,
  shiftedArea,
} from '@cellwright/editing/plugin';
import {
  type Corner,
  rangeToText,
  readRange,
  readTableReference,
  rewriteTokens,
  splitQualifier,
  tableReferenceText,
} from '@cellwright/formulas/plugin';

/** A table's data growing or shrinking at its foot. */
export interface Resize {
  readonly shift: Shift & { readonly sheet: string };
  /** The table's data rows before it. */
  readonly data: Area;
}

/**
 * Which references that end on a table's last row grow with it. A chart's or name's all do, even a single cell. In a formula
 * only ranges do; in one that is repeated down the table's own rows, only those that end on a `$` row.
 */
export type Reach = 'all' | 'ranges' | 'absolute';

/** Where a formula stands. */
export interface Place extends Home {
  /** For one that is repeated over a range, the cell that it is written for. */
  readonly origin?: readonly [row: number, col: number];
}

function addedRows({ shift }: Resize): number {
  return shift.type === 'insert' ? shift.area.bottom - shift.area.top + 1 : 0;
}

function growsWith(area: Area, resize: Resize): boolean {
  const { data } = resize;
  const spansRows = area.top <= data.top || area.top < area.bottom;
  return (
    !!addedRows(resize) &&
    area.bottom === data.bottom &&
    spansRows &&
    area.left <= data.right &&
    area.right >= data.left
  );
}

function grownRange(text: string, resize: Resize, reach: Reach): string | undefined {
  const { corners, separator } = readRange(text);
  const [start, end = start] = corners;
  if (!start?.row || !end?.row || (reach !== 'all' && corners.length < 2)) return undefined;
  const area = {
    top: start.row.index,
    left: start.col?.index ?? 0,
    bottom: end.row.index,
    right: end.col?.index ?? MAX_COLUMNS,
  };
  if (!growsWith(area, resize) || (reach === 'absolute' && !end.row.isAbsolute)) return undefined;
  const row = { ...end.row, index: end.row.index + addedRows(resize) };
  return rangeToText({ corners: [start, { ...end, row }], separator });
}

function isRepeatedIn({ data, shift }: Resize, [row, col]: readonly [number, number]): boolean {
  return row >= data.top - 1 && row <= data.bottom && col >= shift.area.left && col <= shift.area.right;
}

/** In a formula that is repeated down the table, a row without a `$` means "this row" or "the next", however many there are. */
function shiftedRange(text: string, resize: Resize, isRepeated: boolean): string {
  const { shift, data } = resize;
  const shifted = followedReferences(text, { shift }, { sheet: shift.sheet });
  if (!isRepeated || shifted === text) return shifted;
  const stays = ({ row }: Corner) => !!row && !row.isAbsolute && row.index <= data.bottom + 1;
  const { corners, separator } = readRange(text);
  if (corners.every(stays)) return text;
  if (shifted === '#REF!') return shifted;
  const moved = readRange(shifted).corners;
  return rangeToText({
    corners: corners.map((each, index) => (stays(each) ? each : moved[index]!)),
    separator,
  });
}

/** A formula with each of its ranges on a sheet replaced by what `rewrite` gives for it, if anything. */
function rewriteRanges(
  text: string,
  home: Home,
  sheet: string,
  rewrite: (range: string) => string | undefined,
): string {
  return rewriteTokens(text, (token) => {
    if (token.type !== 'range') return undefined;
    const { sheets, workbook, prefix, rest } = splitQualifier(token.text);
    const isOnSheet =
      workbook === undefined && sheets.length < 2 && sameName(sheets[0] ?? home.sheet ?? '', sheet);
    return isOnSheet ? prefix + (rewrite(rest) ?? rest) : undefined;
  });
}

/** How places and references in a template move as its tables are resized, one after another. */
export class Relayout {
  readonly resizes: Resize[] = [];
  /** New headers by old ones in lower case, for each table by its name in lower case. */
  readonly renamedColumns = new Map<string, Map<string, string>>();

  /** Tables growing over appended rows, after the resizes. That moves nothing. */
  #extensions: readonly Resize[] = [];

  /** A copy in which ranges also grow with tables that have taken in appended rows. */
  extendedBy(extensions: readonly Resize[]): Relayout {
    const copy = Object.assign(new Relayout(), this);
    copy.#extensions = extensions;
    return copy;
  }

  get isEmpty(): boolean {
    return !this.resizes.length && !this.renamedColumns.size;
  }

  on(sheet: string): Resize[] {
    return this.resizes.filter(({ shift }) => sameName(shift.sheet, sheet));
  }

  /** Where a range ends up, or `undefined` if it is deleted. */
  area(sheet: string, area: Area): Area | undefined {
    return this.on(sheet).reduce<Area | undefined>((now, resize) => now && resized(now, resize), area);
  }

  /** As `area`, for what can be split where only some of its columns move. */
  areas(sheet: string, area: Area): Area[] {
    const step = (each: Area, resize: Resize) => {
      const band = resize.shift.area;
      const pieces = isTorn(each, resize.shift)
        ? [
            { ...each, right: band.left - 1 },
            { ...each, left: Math.max(each.left, band.left), right: Math.min(each.right, band.right) },
            { ...each, left: band.right + 1 },
          ].filter(({ left, right }) => left <= right)
        : [each];
      return pieces.flatMap((piece) => resized(piece, resize) ?? []);
    };
    const extend = (each: Area, extension: Resize) =>
      sameName(extension.shift.sheet, sheet) && growsWith(each, extension) ? resized(each, extension)! : each;
    return this.on(sheet)
      .reduce((now, resize) => now.flatMap((each) => step(each, resize)), [area])
      .map((each) => this.#extensions.reduce(extend, each));
  }

  /** As `area`, for what doesn't grow with a table. */
  fixedArea(sheet: string, area: Area): Area | undefined {
    return this.on(sheet).reduce<Area | undefined>((now, { shift }) => now && shiftedArea(now, shift), area);
  }

  /** The row that a cell ends up in, or `undefined` if it is deleted. */
  cellRow(sheet: string, row: number, col: number): number | undefined {
    return this.resizes.length ? this.fixedArea(sheet, cellArea(row, col))?.top : row;
  }

  /** As `cellRow`, for a row's own height and style. */
  wholeRow(sheet: string, row: number): number | undefined {
    return this.fixedArea(sheet, { top: row, left: 0, bottom: row, right: MAX_COLUMNS - 1 })?.top;
  }

  /** The row of a cell or, if it is deleted, of the one that takes its place. */
  anchorRow(sheet: string, row: number, col: number): number {
    return this.on(sheet).reduce((now, { shift }) => shiftedAnchor(now, col, shift)[0], row);
  }

  /** The row that `references` leaves a repeated formula written for. If its origin is deleted, it stays put. */
  originRow(sheet: string, row: number, col: number): number {
    return this.on(sheet).reduce((now, { shift }) => shiftedArea(cellArea(now, col), shift)?.top ?? now, row);
  }

  references(text: string, home: Place, reach: Reach): string {
    const grow = (resize: Resize) =>
      rewriteRanges(text, home, resize.shift.sheet, (range) => grownRange(range, resize, reach));
    for (const resize of this.resizes) {
      const { sheet } = resize.shift;
      const isRepeated =
        reach === 'absolute' &&
        !!home.origin &&
        sameName(home.sheet ?? '', sheet) &&
        isRepeatedIn(resize, home.origin);
      text = rewriteRanges(text, home, sheet, (range) => shiftedRange(range, resize, isRepeated));
      if (addedRows(resize)) text = grow(resize);
    }
    for (const extension of this.#extensions) text = grow(extension);
    return this.renamedColumns.size ? this.#withNewHeaders(text, home) : text;
  }

  #withNewHeaders(text: string, home: Home): string {
    return rewriteTokens(text, (token) => {
      const reference = token.type === 'table' ? readTableReference(token.text) : undefined;
      const renamed =
        reference && this.renamedColumns.get((reference.table || (home.table ?? '')).toLowerCase());
      if (!renamed || !reference.columns.some((column) => renamed.has(column.toLowerCase())))
        return undefined;
      const columns = reference.columns.map((column) => renamed.get(column.toLowerCase()) ?? column);
      return tableReferenceText({ ...reference, columns });
    });
  }
}

function resized(area: Area, resize: Resize): Area | undefined {
  return growsWith(area, resize)
    ? { ...area, bottom: area.bottom + addedRows(resize) }
    : shiftedArea(area, resize.shift);
}
