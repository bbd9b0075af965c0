import type { Area } from '@cellwright/a1';
import { BLOCK_ROWS, BLOCK_SHIFT, columnsInOrder } from '../model/cell-store.js';
import { MODEL } from '../model/model-key.js';
import type { Worksheet } from '../model/worksheet.js';
import { BLANK, KIND_MASK, POOLED_TEXT, TEXT } from '../values/kind.js';

type Placed = readonly [value: number, row: number, col: number];

/** What a column has had so far, among its cells of one kind and format. */
interface Seen {
  /** Absent where only the extremes count. */
  readonly values: Set<number> | undefined;
  /** The last text of each length. */
  readonly texts: string[];
  least: Placed;
  most: Placed;
}

/** Whether two texts of one length differ in nothing but digits. */
function isAlike(text: string, other: string): boolean {
  for (let at = 0; at < text.length; at++) {
    // This makes the digits 0 to 9, and all else more.
    const [one, two] = [text.charCodeAt(at) ^ 48, other.charCodeAt(at) ^ 48];
    if (one !== two && (one > 9 || two > 9)) return false;
  }
  return true;
}

/**
 * The positions of an area's cells, for work that needs to see how wide a column's values are. In rows that are
 * `isPlain` and have no format, it passes over repeated values and text that differs only in its digits. Where
 * `isRanged`, it gives only the zeros, and at the end the least and the greatest number. That is many times as quick
 * as reading every cell.
 */
export function* tellingCells(
  sheet: Worksheet,
  { top, left, bottom, right }: Area,
  isPlain: (row: number) => boolean,
  isRanged: (row: number, col: number) => boolean,
): Generator<[row: number, col: number]> {
  const { store, rows, book } = sheet[MODEL];
  const known: Seen[][] = [];
  /** For each pooled string, the last column and format that had it. */
  const owners = new Array<Seen | undefined>(book.strings.strings.length);
  let columns: number[] = [];
  for (let row = top; row <= bottom && row < store.top; row++) {
    const block = store.blocks[row >> BLOCK_SHIFT];
    if (!block) continue;
    if (row === top || !(row % BLOCK_ROWS))
      columns = columnsInOrder(block).filter((col) => col >= left && col <= right);
    const mayPass = !rows.get(row)?.format && isPlain(row);
    for (let index = 0; index < columns.length; index++) {
      const col = columns[index]!;
      const slot = block.starts[col]! + (row % BLOCK_ROWS);
      const tag = block.tags[slot]!;
      const kind = tag & KIND_MASK;
      if (kind <= BLANK) continue;
      if (mayPass && kind < TEXT) {
        const value = block.numbers[slot]!;
        const seen = ((known[col] ??= [])[tag] ??= {
          values: isRanged(row, col) ? undefined : new Set(),
          texts: [],
          least: [value, row, col],
          most: [value, row, col],
        });
        if (kind === POOLED_TEXT) {
          if (owners[value] === seen) continue;
          owners[value] = seen;
          const text = book.strings.strings[value]!;
          const earlier = seen.texts[text.length];
          if (earlier && isAlike(text, earlier)) continue;
          seen.texts[text.length] = text;
        } else if (seen.values) {
          if (seen.values.has(value)) continue;
          seen.values.add(value);
        } else {
          if (value < seen.least[0]) seen.least = [value, row, col];
          if (value > seen.most[0]) seen.most = [value, row, col];
          if (value) continue;
        }
      }
      yield [row, col];
    }
  }
  for (const { least, most } of known.flat()) for (const [, row, col] of [least, most]) yield [row, col];
}
