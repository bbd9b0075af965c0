/** After this many new strings in a row, a column is taken to hold keys or the like. */
const NEW_IN_A_ROW = 2048;
/** Of such a column's strings, one in this many is still looked up, to notice if they start to repeat. */
const SAMPLE = 17;

/**
 * Numbers strings. It has a hash table of its own because a `Map` takes 1.5 times as long on newly built
 * strings, and stops at 2²⁴ entries.
 */
export class StringPool {
  readonly strings: string[] = [];
  /** Pairs of a hash and an id plus one, at most half full. */
  #table = new Int32Array(64);
  /** Random, so that no fixed input can make every string collide. Ids don't depend on it. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  #inTable = 0;
  /** By column. */
  readonly #newInARow: number[] = [];

  /** An id for a cell's text. Strings that never repeat are slow to look up, so among them one may get a second id. */
  idInColumn(text: string, col: number): number {
    const run = this.#newInARow[col] ?? 0;
    const next = this.strings.length;
    // Reading a character also joins a concatenated string into one, which is less for the collector to move.
    const isKey = run > NEW_IN_A_ROW && run % SAMPLE && text.charCodeAt(0);
    const id = isKey ? this.strings.push(text) - 1 : this.idOf(text, true);
    this.#newInARow[col] = id < next ? 0 : run + 1;
    return id;
  }

  /** The id of `text`, or -1 if it is new and `mayAdd` is false. Ids count up from zero. */
  idOf(text: string, mayAdd: boolean): number {
    let hash = this.#seed;
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1) ^ (hash >>> 15);
    const slot = this.#slotFor(hash, text);
    const table = this.#table;
    if (table[slot + 1] || !mayAdd) return table[slot + 1]! - 1;

    const count = this.strings.push(text);
    table[slot] = hash;
    table[slot + 1] = count;
    if (++this.#inTable * 4 > table.length) this.#grow();
    return count - 1;
  }

  /** Where `text` is, or else the free slot for it. */
  #slotFor(hash: number, text?: string): number {
    const table = this.#table;
    const mask = table.length - 2;
    // The high bits of the hash are the well-mixed ones.
    let slot = (hash >>> (Math.clz32(mask) + 1)) << 1;
    while (table[slot + 1] && (table[slot] !== hash || this.strings[table[slot + 1]! - 1] !== text))
      slot = (slot + 2) & mask;
    return slot;
  }

  #grow(): void {
    const old = this.#table;
    const table = (this.#table = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue;
      const slot = this.#slotFor(old[from]!);
      table[slot] = old[from]!;
      table[slot + 1] = old[from + 1]!;
    }
  }
}
