import type { Address } from '@cellwright/core';
import { booleanRule, functionRule, integerRule, rule, type Rules, textRule } from '@cellwright/core/plugin';
import { limitRules, type ReadLimits, type SignalLike } from '@cellwright/package-reader';

/** How far the reading of a sheet has come. */
export interface ReadProgress {
  readonly sheet: string;
  /** The rows with a value so far. */
  readonly rows: number;
  /** Bytes of the sheet's XML: those read, and all of them. */
  readonly bytes: number;
  readonly totalBytes: number;
}

/** Options that any reading takes. */
export interface ProgressOptions {
  /** An `AbortSignal`. Reading stops and throws its reason. */
  readonly signal?: SignalLike;
  readonly onProgress?: (progress: ReadProgress) => void;
}

/** Options for opening a file. */
export interface ReaderOptions extends ReadLimits, ProgressOptions {
  /** On whose wall clock dates are read: `'UTC'` (the default), `'local'` or an IANA name. */
  readonly timeZone?: string;
}

/** Which cells to read. Give at most one of `range`, `table` and `name`. */
export interface AreaOptions extends ProgressOptions {
  /** Such as `'B2:F90'`, `'A:C'` or `'Orders!5:90'`. */
  readonly range?: Address;
  /** The name of a table. */
  readonly table?: string;
  /** A defined name that stands for one range. */
  readonly name?: string;
  /** Leaves out the rows that are hidden, by hand or by a filter. */
  readonly skipHiddenRows?: boolean;
  readonly skipHiddenColumns?: boolean;
  /** Gives every cell of a merged range the value of its first cell. The sheet is then read twice. */
  readonly fillMerges?: boolean;
  /** Stops after this many rows or records. The rest of the sheet is not inflated. */
  readonly maxRows?: number;
}

/** Options for reading rows and cells. */
export interface RowOptions extends AreaOptions {
  /** Gives the text that cells show: in all columns, or in those listed by letter or index. */
  readonly text?: boolean | readonly (string | number)[];
  /** Gets the address of each formula that has no saved result. Such a cell is read as `null`. */
  readonly onMissingResult?: (cell: string) => void;
}

/** Which sheet to read. */
export interface SheetOption {
  /** A name, or an index from 0 among all the tabs. The default is the first visible worksheet. */
  readonly sheet?: string | number;
}

const isColumn = (column: unknown) =>
  typeof column === 'string' ? /^[a-z]{1,3}$/i.test(column) : !integerRule(0, 16_383)(column);

function progressRules(): Rules<ProgressOptions> {
  return {
    signal: rule('an AbortSignal', (signal) => typeof (signal as SignalLike | null)?.aborted === 'boolean'),
    onProgress: functionRule,
  };
}

export function readerRules(): Rules<ReaderOptions> {
  return { timeZone: textRule(), ...progressRules(), ...limitRules() };
}

export function sheetRules(): Rules<SheetOption> {
  return {
    sheet: rule(
      'a name, or an index from 0',
      (sheet) => typeof sheet === 'string' || Number.isInteger(sheet),
    ),
  };
}

export function areaRules(): Rules<AreaOptions> {
  return {
    range: rule(
      'a range, such as "B2:F90"',
      (range) => typeof range === 'string' || 'areas' in Object(range),
    ),
    table: textRule(),
    name: textRule(),
    skipHiddenRows: booleanRule,
    skipHiddenColumns: booleanRule,
    fillMerges: booleanRule,
    maxRows: rule('a whole number from 0', (count) => count === Infinity || !integerRule(0, Infinity)(count)),
    ...progressRules(),
  };
}

export function rowRules(): Rules<RowOptions> {
  return {
    ...areaRules(),
    text: rule(
      'true, or a list of columns such as ["A", "C"]',
      (text) => typeof text === 'boolean' || (Array.isArray(text) && text.every(isColumn)),
    ),
    onMissingResult: functionRule,
  };
}
