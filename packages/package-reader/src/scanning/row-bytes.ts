import { MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import { isTrue } from '../stored-text.js';
import { asciiText } from '../utf8.js';
import {
  after,
  afterSpace,
  ByteCursor,
  bytesOf,
  EQUALS,
  GREATER,
  LESS,
  QUOTE,
  SLASH,
  SPACE,
} from './byte-cursor.js';
import { type CellDetails, CellType, otherCellAttributes, type RowBuffer } from './scanned-row.js';

const ZERO = 0x30;
const NINE = 0x39;
const MINUS = 0x2d;
const POINT = 0x2e;
const UPPER_A = 0x41;
const UPPER_Z = 0x5a;
const LOWER_B = 0x62;
const LOWER_D = 0x64;
const LOWER_E = 0x65;
const LOWER_N = 0x6e;
const LOWER_R = 0x72;
const LOWER_S = 0x73;
const LOWER_T = 0x74;
/** Up to this many digits make a whole number that a double holds exactly, so that one division rounds rightly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads rows as producers commonly write them, straight from bytes. As with `ByteCursor`, a method gives the next
 * position, or -1 to leave the row to the parser. So nothing is refused here.
 */
export class RowBytes {
  readonly #row: RowBuffer;
  readonly #wantsDetails: boolean;
  readonly #stringCount: number;
  readonly #cursor: ByteCursor;
  readonly #rowOpen: Uint8Array;
  readonly #rowClose: Uint8Array;
  readonly #cellOpen: Uint8Array;
  readonly #cellClose: Uint8Array;
  readonly #valueOpen: Uint8Array;
  readonly #valueClose: Uint8Array;
  readonly #formulaOpen: Uint8Array;
  readonly #formulaClose: Uint8Array;
  readonly #inlineOpen: Uint8Array;
  readonly #inlineClose: Uint8Array;
  readonly #spans = bytesOf('spans=');
  readonly #descent = bytesOf('dyDescent=');
  readonly #hidden = bytesOf('hidden=');
  readonly #textType = bytesOf('str"');
  readonly #inlineType = bytesOf('inlineStr"');
  #bytes: Uint8Array = new Uint8Array();
  #attributesStart = 0;
  #attributesEnd = 0;
  readonly #attributes = () =>
    this.#cursor.attributesIn(this.#bytes, this.#attributesStart, this.#attributesEnd);
  #index = 0;
  /** What `#readWhole` read last. */
  #whole = 0;

  constructor(prefix: string, row: RowBuffer, wantsDetails: boolean, stringCount: number) {
    this.#row = row;
    this.#wantsDetails = wantsDetails;
    this.#stringCount = stringCount;
    this.#cursor = new ByteCursor(prefix);
    this.#rowOpen = bytesOf(`<${prefix}row`);
    this.#rowClose = bytesOf(`</${prefix}row>`);
    this.#cellOpen = bytesOf(`<${prefix}c`);
    this.#cellClose = bytesOf(`</${prefix}c>`);
    this.#valueOpen = bytesOf(`<${prefix}v`);
    this.#valueClose = bytesOf(`</${prefix}v>`);
    this.#formulaOpen = bytesOf(`<${prefix}f`);
    this.#formulaClose = bytesOf(`</${prefix}f>`);
    this.#inlineOpen = bytesOf(`<${prefix}is>`);
    this.#inlineClose = bytesOf(`</${prefix}is>`);
  }

  /** Fills the row from one `<row>`. Its index changes only if the whole of it could be read. */
  read(bytes: Uint8Array, start: number): number {
    const row = this.#row;
    let at = after(bytes, afterSpace(bytes, start), this.#rowOpen);
    if (at < 0 || (at = this.#readRowAttributes(bytes, at)) < 0) return -1;
    row.clear();
    if (bytes[at] === SLASH && bytes[at + 1] === GREATER) at += 2;
    else if (bytes[at++] !== GREATER) return -1;
    else {
      while (bytes[(at = afterSpace(bytes, at)) + 1] !== SLASH) {
        if ((at = after(bytes, at, this.#cellOpen)) < 0 || (at = this.#readCell(bytes, at)) < 0) return -1;
      }
      if ((at = after(bytes, at, this.#rowClose)) < 0) return -1;
    }
    row.index = this.#index;
    row.attributes = this.#attributes;
    return at;
  }

  #readRowAttributes(bytes: Uint8Array, start: number): number {
    const row = this.#row;
    const cursor = this.#cursor;
    let at = start;
    let index = row.index + 1;
    row.isHidden = row.hasSettings = false;
    while (bytes[at] === SPACE) {
      const name = (at = afterSpace(bytes, at));
      if (bytes[at] === SLASH || bytes[at] === GREATER) break;
      if (bytes[at] === LOWER_R && bytes[at + 1] === EQUALS && bytes[at + 2] === QUOTE) {
        if ((at = this.#readWhole(bytes, at + 3, QUOTE)) < 0) return -1;
        index = this.#whole - 1;
        at++;
        continue;
      }
      if ((at = cursor.readAttribute(bytes, name)) < 0) return -1;
      if (after(bytes, name, this.#spans) >= 0) continue;
      const descent = cursor.nameEnd + 1 - this.#descent.length;
      if (descent >= name && after(bytes, descent, this.#descent) >= 0) continue;
      row.hasSettings = true;
      if (after(bytes, name, this.#hidden) >= 0)
        row.isHidden = isTrue(asciiText(bytes, cursor.nameEnd + 2, at - 1));
    }
    this.#bytes = bytes;
    this.#attributesStart = start;
    this.#attributesEnd = at;
    this.#index = index;
    return index >= 0 && index < MAX_ROWS ? at : -1;
  }

  /** Reads up to nine digits, which `closer` must follow. Gives the position of that. */
  #readWhole(bytes: Uint8Array, start: number, closer: number): number {
    let at = start;
    let whole = 0;
    let byte: number;
    for (; (byte = bytes[at]!) >= ZERO && byte <= NINE; at++) whole = (whole * 10 + byte - ZERO) | 0;
    if (byte !== closer || at === start || at - start > 9) return -1;
    this.#whole = whole;
    return at;
  }

  #readCell(bytes: Uint8Array, start: number): number {
    const row = this.#row;
    const slot = row.count;
    if (slot === row.cols.length && !row.grow()) return -1;
    let at = start;
    let col = slot ? row.cols[slot - 1]! + 1 : 0;
    let style = 0;
    let type: number = CellType.number;
    let hasOthers = false;
    while (bytes[at] === SPACE) {
      const name = bytes[++at]!;
      if (name === SLASH || name === GREATER || name === SPACE) continue;
      if (bytes[at + 1] !== EQUALS || bytes[at + 2] !== QUOTE) {
        if ((at = this.#cursor.readAttribute(bytes, at)) < 0) return -1;
        hasOthers = true;
        continue;
      }
      at += 3;
      if (name === LOWER_R) {
        col = -1;
        for (let letter; (letter = bytes[at]!) >= UPPER_A && letter <= UPPER_Z && col < MAX_COLUMNS; at++)
          col = (col + 1) * 26 + letter - UPPER_A;
        if ((at = this.#readWhole(bytes, at, QUOTE)) < 0 || this.#whole !== this.#index + 1) return -1;
      } else if (name === LOWER_S) {
        if ((at = this.#readWhole(bytes, at, QUOTE)) < 0) return -1;
        style = this.#whole;
      } else if (name !== LOWER_T) return -1;
      else if (bytes[at + 1] === QUOTE) {
        if ((type = typeOfLetter(bytes[at++]!)) < 0) return -1;
      } else {
        type = bytes[at] === LOWER_S ? CellType.text : CellType.inlineString;
        if ((at = after(bytes, at, type === CellType.text ? this.#textType : this.#inlineType) - 1) < 0)
          return -1;
      }
      at++;
    }
    if (col < 0 || col >= MAX_COLUMNS) return -1;
    row.cols[slot] = col;
    row.styles[slot] = style;
    row.types[slot] = CellType.blank;
    row.count = slot + 1;
    if (this.#wantsDetails) {
      row.details[slot] = hasOthers
        ? { attributes: otherCellAttributes(this.#cursor.attributesIn(bytes, start, at)) }
        : undefined;
    }
    if (bytes[at] === SLASH) return bytes[at + 1] === GREATER ? at + 2 : -1;
    return bytes[at] === GREATER ? this.#readContent(bytes, afterSpace(bytes, at + 1), slot, type) : -1;
  }

  #readContent(bytes: Uint8Array, start: number, slot: number, type: number): number {
    let at = start;
    let next = after(bytes, at, this.#valueOpen);
    const hasFormula = next < 0 && (next = after(bytes, at, this.#formulaOpen)) >= 0;
    if (hasFormula) {
      if ((at = this.#readFormula(bytes, next, slot)) < 0) return -1;
      next = after(bytes, (at = afterSpace(bytes, at)), this.#valueOpen);
    }
    if (next >= 0) at = this.#readValue(bytes, next, slot, type);
    else if (type === CellType.inlineString && (next = after(bytes, at, this.#inlineOpen)) >= 0) {
      if ((at = this.#cursor.readTextElement(bytes, next)) < 0) return -1;
      this.#row.types[slot] = type;
      this.#row.texts[slot] = this.#cursor.text;
      at = after(bytes, at, this.#inlineClose);
    }
    if (hasFormula && this.#row.types[slot] === CellType.blank)
      this.#row.missingResults.push(this.#row.cols[slot]!);
    return at < 0 ? -1 : after(bytes, afterSpace(bytes, at), this.#cellClose);
  }

  #readFormula(bytes: Uint8Array, start: number, slot: number): number {
    const cursor = this.#cursor;
    let at = start;
    let hasAttributes = false;
    while (bytes[at] === SPACE) {
      at = afterSpace(bytes, at);
      if (bytes[at] === SLASH || bytes[at] === GREATER) break;
      if ((at = cursor.readAttribute(bytes, at)) < 0) return -1;
      hasAttributes = true;
    }
    const attributesEnd = at;
    cursor.text = '';
    if (bytes[at] === SLASH && bytes[at + 1] === GREATER) at += 2;
    else if (bytes[at] !== GREATER || (at = cursor.readText(bytes, at + 1)) < 0) return -1;
    else at = after(bytes, at, this.#formulaClose);
    if (this.#wantsDetails) {
      const details: CellDetails = (this.#row.details[slot] ??= {});
      details.formula = cursor.text;
      if (hasAttributes) details.formulaAttributes = cursor.attributesIn(bytes, start, attributesEnd);
    }
    return at;
  }

  #readValue(bytes: Uint8Array, start: number, slot: number, type: number): number {
    const row = this.#row;
    let at = bytes[start] === GREATER ? start : this.#cursor.afterPreserve(bytes, start);
    if (bytes[at] === SLASH && bytes[at + 1] === GREATER && type < CellType.text) return at + 2;
    if (bytes[at++] !== GREATER) return -1;
    if (type < CellType.text && bytes[at] === LESS) return after(bytes, at, this.#valueClose);
    if (type === CellType.number) at = this.#readNumber(bytes, at, slot);
    else if (type < CellType.text) {
      at = this.#readWhole(bytes, at, LESS);
      if (this.#whole >= (type === CellType.boolean ? 2 : this.#stringCount)) return -1;
      row.numbers[slot] = this.#whole;
    } else {
      at = this.#cursor.readText(bytes, at);
      const text = (row.texts[slot] = this.#cursor.text);
      if (type >= CellType.error && (!text || text !== text.trim())) return -1;
    }
    row.types[slot] = type;
    return at < 0 ? -1 : after(bytes, at, this.#valueClose);
  }

  #readNumber(bytes: Uint8Array, start: number, slot: number): number {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let digits = 0;
    let point = -1;
    let byte: number;
    for (; ; at++) {
      byte = bytes[at]!;
      if (byte >= ZERO && byte <= NINE) digits = digits * 10 + (byte - ZERO);
      else if (byte === POINT && point < 0) point = at;
      else break;
    }
    const count = at - first - (point < 0 ? 0 : 1);
    if (byte === LESS && count > 0 && count <= EXACT_DIGITS) {
      const size = point < 0 ? digits : digits / POWERS_OF_TEN[at - point - 1]!;
      this.#row.numbers[slot] = first > start ? -size : size;
      return at;
    }
    const isPlain = byte === LESS && count > 0;
    for (; bytes[at] !== LESS; at++) if (bytes[at]! <= SPACE || bytes[at]! >= 0x80) return -1;
    const text = asciiText(bytes, start, at);
    const number = isPlain || DECIMAL.test(text) ? Number(text) : NaN;
    this.#row.numbers[slot] = number;
    return Number.isFinite(number) ? at : -1;
  }
}

function typeOfLetter(letter: number): number {
  if (letter === LOWER_S) return CellType.sharedString;
  if (letter === LOWER_N) return CellType.number;
  if (letter === LOWER_B) return CellType.boolean;
  if (letter === LOWER_E) return CellType.error;
  return letter === LOWER_D ? CellType.isoDate : -1;
}
