import { fail } from '@cellwright/core/plugin';
import { checkLimits, exceeded, type ReadLimits } from '../limits.js';
import { MemoryBudget } from '../memory-budget.js';
import { isSpreadsheetTag } from '../namespaces.js';
import type { Package } from '../open-package.js';
import { type SignalLike, throwIfAborted } from '../source.js';
import type { XmlTag } from '../xml-tag.js';
import { type ItemReader, ListScanner } from './list-scanner.js';
import { RowBytes } from './row-bytes.js';
import { RowEvents } from './row-events.js';
import { RowBuffer, type ScannedRow } from './scanned-row.js';

/** What to do along a sheet, and what to gather. */
export interface SheetScanOptions {
  /** Called for each `<row>`, in the file's order. What it throws is passed on. */
  readonly row: (row: ScannedRow) => void;
  /** Called for each start tag outside the rows, such as `<col>`, `<sheetData>` and `<mergeCell>`. */
  readonly tag?: (tag: XmlTag) => void;
  /** Fills each row's `details`: formulas, rich inline strings, `cm`, `vm` and `ph`. */
  readonly details?: boolean;
  /** Keeps the XML around the rows. */
  readonly frame?: boolean;
  /** How many shared strings there are. A cell that refers past them is refused. */
  readonly stringCount?: number;
  /** What messages start with, best the sheet's name. A cell is added as `!B2`. */
  readonly location?: string;
  /** @internal */
  readonly parserOnly?: boolean;
}

/** The XML of a sheet without its rows. `head` and `tail` are empty unless `frame` is set. */
export interface SheetFrame {
  /** Up to the `<sheetData>`. In a sheet without one, this is all the XML. */
  readonly head: string;
  /** From just after the `</sheetData>`. */
  readonly tail: string;
  /** The prefix of `sheetData`, without its colon, or `undefined` if the sheet has no such element. */
  readonly prefix: string | undefined;
}

/** Takes the bytes of a sheet part, cut anywhere. Both calls throw `INVALID_FILE` and `LIMIT_EXCEEDED`. */
export interface SheetScanner {
  write(chunk: Uint8Array): void;
  end(): SheetFrame;
}

/** A scanner for a caller that sets the pace itself. {@link scanSheet} runs one over a whole part. */
export function sheetScanner(options: SheetScanOptions, readLimits?: ReadLimits): SheetScanner {
  const { location = 'The sheet', details = false, stringCount = Infinity, frame, parserOnly } = options;
  const limits = checkLimits(readLimits);
  const row = new RowBuffer();
  const budget = new MemoryBudget(limits.maxKeptBytes);
  let sheetData: XmlTag | undefined;
  let isInRows = false;
  let head = '';
  let cells = 0;

  function report(): void {
    if ((cells += row.count || 1) > limits.maxCells)
      exceeded(`The sheet has more than ${limits.maxCells} cells.`, 'maxCells', location);
    options.row(row);
  }

  function itemReader(prefix: string): ItemReader {
    const rows = new RowBytes(prefix, row, details, stringCount);
    return (bytes, start) => {
      const end = rows.read(bytes, start);
      if (end >= 0) report();
      return end;
    };
  }

  function open(tag: XmlTag): void {
    if (isInRows) return events.open(tag);
    scanner.countOther();
    options.tag?.(tag);
    if (tag.depth !== 2 || tag.name !== 'sheetData' || !isSpreadsheetTag(tag)) return;
    if (sheetData)
      fail('INVALID_FILE', 'The sheet has two lists of rows. Save it again from Excel.', location);
    sheetData = tag;
    isInRows = true;
    if (frame) head = scanner.release(tag.start);
  }

  function close(tag: XmlTag, contentEnd: number, end: number): void {
    if (tag === sheetData) {
      isInRows = false;
      if (frame) scanner.hold(end);
    } else if (isInRows) events.close(tag, contentEnd);
  }

  const scanner: ListScanner = new ListScanner(
    {
      listName: 'sheetData',
      listDepth: 2,
      itemName: 'row',
      itemReader,
      place: () => `row ${row.index + 1} or after it`,
      handlers: { open, text: (text) => events.text(text), close },
    },
    { location, limits, parserOnly },
  );
  const events = new RowEvents(row, scanner, { location, limits, details, stringCount }, report);
  if (frame) scanner.hold(0);

  return {
    write(chunk) {
      scanner.write(chunk);
      // Joining the pieces of the frame takes as much again.
      if (frame && !isInRows) budget.take(4 * chunk.length, location);
    },
    end() {
      scanner.end();
      const rest = frame ? scanner.release() : '';
      return sheetData
        ? { head, tail: rest, prefix: sheetData.prefix }
        : { head: rest, tail: '', prefix: undefined };
    },
  };
}

/**
 * Goes through the rows of a sheet part as it inflates. No object is made for a plain cell.
 * Throws `INVALID_FILE` and `LIMIT_EXCEEDED`.
 *
 * @example
 * let cells = 0;
 * await scanSheet(opened, 'xl/worksheets/sheet1.xml', { row: ({ count }) => (cells += count) });
 */
export async function scanSheet(
  opened: Package,
  path: string,
  options: SheetScanOptions & { readonly signal?: SignalLike },
): Promise<SheetFrame> {
  const scanner = sheetScanner({ location: path, ...options }, opened.limits);
  for await (const chunk of opened.chunks(path)) {
    throwIfAborted(options.signal);
    scanner.write(chunk);
  }
  return scanner.end();
}
