import { MAX_COLUMNS } from '@cellwright/a1';

/** What a scanned cell holds, and in which of its row's arrays. */
export const CellType = {
  /** No value: a cell with only a style, or a formula without a saved result. */
  blank: 0,
  /** In `numbers`. */
  number: 1,
  /** Its index is in `numbers`. */
  sharedString: 2,
  /** In `numbers`, as 1 or 0. */
  boolean: 3,
  /** In `texts`: `t="str"`, which is what a formula's result has. */
  text: 4,
  /** In `texts`. */
  inlineString: 5,
  /** Its code is in `texts`. */
  error: 6,
  /** In `texts`, for `parseIsoDate`. */
  isoDate: 7,
} as const;

/** Attributes by their names as written. */
export type ScannedAttributes = Readonly<Record<string, string>>;

/** What few cells have. */
export interface CellDetails {
  /** The text of `<f>`, as stored. It is empty in a cell that shares another's formula. */
  formula?: string;
  /** The attributes of `<f>`, if it has any. */
  formulaAttributes?: ScannedAttributes;
  /** The attributes of `<c>` other than `r`, `s` and `t`, such as `cm`, `vm` and `ph`. */
  attributes?: ScannedAttributes;
  /** The XML inside an `<is>` that has runs or phonetics. */
  richXml?: string;
}

/** A row and its cells, in the file's order. The scanner uses one for all rows, so copy what you keep. */
export interface ScannedRow {
  /** From 0. */
  readonly index: number;
  readonly isHidden: boolean;
  /** Whether it has attributes other than `r`, `spans` and `dyDescent`. */
  readonly hasSettings: boolean;
  /** All its attributes. They are decoded by this call, which must be made before the handler returns. */
  attributes(): ScannedAttributes;
  /** How many cells it has. The arrays may be longer. */
  readonly count: number;
  readonly cols: Int32Array;
  readonly styles: Int32Array;
  /** Each is a {@link CellType}. */
  readonly types: Uint8Array;
  readonly numbers: Float64Array;
  /** With entities and `_xHHHH_` resolved. */
  readonly texts: readonly string[];
  /** The columns of the cells that have a formula and no saved result. */
  readonly missingResults: readonly number[];
  /** Filled only if the scan asks for `details`. */
  readonly details: readonly (CellDetails | undefined)[];
}

const FIRST_CAPACITY = 64;

/** The row that both ways of scanning fill. */
export class RowBuffer implements ScannedRow {
  index = -1;
  isHidden = false;
  hasSettings = false;
  attributes: () => ScannedAttributes = () => ({});
  count = 0;
  cols = new Int32Array(FIRST_CAPACITY);
  styles = new Int32Array(FIRST_CAPACITY);
  types = new Uint8Array(FIRST_CAPACITY);
  numbers = new Float64Array(FIRST_CAPACITY);
  texts = new Array<string>(FIRST_CAPACITY).fill('');
  details = new Array<CellDetails | undefined>(FIRST_CAPACITY).fill(undefined);
  missingResults: number[] = [];

  /** Starts again without cells. */
  clear(): void {
    this.count = 0;
    if (this.missingResults.length) this.missingResults = [];
  }

  /** Makes room for more cells, unless there is already room for every column. */
  grow(): boolean {
    const capacity = this.cols.length * 4;
    if (capacity > MAX_COLUMNS) return false;
    const moved = <T extends Int32Array | Uint8Array | Float64Array>(from: T, to: T) => (to.set(from), to);
    this.cols = moved(this.cols, new Int32Array(capacity));
    this.styles = moved(this.styles, new Int32Array(capacity));
    this.types = moved(this.types, new Uint8Array(capacity));
    this.numbers = moved(this.numbers, new Float64Array(capacity));
    while (this.texts.length < capacity) {
      this.texts.push('');
      this.details.push(undefined);
    }
    return true;
  }
}

/** The attributes of `<c>` that belong in its details, if it has any. */
export function otherCellAttributes(all: ScannedAttributes): ScannedAttributes | undefined {
  const others = Object.entries(all).filter(([name]) => name !== 'r' && name !== 's' && name !== 't');
  return others.length ? Object.fromEntries(others) : undefined;
}
