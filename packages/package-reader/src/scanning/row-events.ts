import { cellName, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import { describe, fail } from '@cellwright/core/plugin';
import { exceeded } from '../limits.js';
import { isSpreadsheetTag } from '../namespaces.js';
import { detached, isTrue, unprotectText } from '../stored-text.js';
import type { XmlTag } from '../xml-tag.js';
import type { ListOptions, ListScanner } from './list-scanner.js';
import { DECIMAL } from './row-bytes.js';
import {
  type CellDetails,
  CellType,
  otherCellAttributes,
  type RowBuffer,
  type ScannedAttributes,
} from './scanned-row.js';
import { StringContent } from './string-content.js';

export interface RowEventOptions extends ListOptions {
  readonly details: boolean;
  readonly stringCount: number;
}

interface OpenCell {
  readonly tag: XmlTag;
  readonly col: number;
  details?: CellDetails;
  value?: string;
  inline?: string;
}

const ROW_DEPTH = 3;
const SAVE_AGAIN = 'Open the file in Excel and save it again.';

function attributesOf({ attributes }: XmlTag): ScannedAttributes {
  return Object.fromEntries(Object.values(attributes).map(({ name, value }) => [name, detached(value)]));
}

/** Reads rows from the parser's events, in any spelling that XML allows, and says what is wrong with a bad one. */
export class RowEvents {
  readonly #row: RowBuffer;
  readonly #scanner: ListScanner;
  readonly #options: RowEventOptions;
  readonly #report: () => void;
  #rowTag: XmlTag | undefined;
  #cell: OpenCell | undefined;
  #content: StringContent | undefined;
  /** The `<v>` or `<f>` that is open. */
  #textTag: XmlTag | undefined;
  #text = '';
  #rowLength = 0;

  constructor(row: RowBuffer, scanner: ListScanner, options: RowEventOptions, report: () => void) {
    this.#row = row;
    this.#scanner = scanner;
    this.#options = options;
    this.#report = report;
  }

  open(tag: XmlTag): void {
    if (this.#content) return this.#content.open(tag);
    const name = isSpreadsheetTag(tag) ? tag.name : '';
    const cell = tag.depth === ROW_DEPTH + 2 ? this.#cell : undefined;
    if (name === 'row' && tag.depth === ROW_DEPTH) this.#openRow(tag);
    else if (name === 'c' && tag.depth === ROW_DEPTH + 1 && this.#rowTag) this.#openCell(tag);
    else if (name === 'c' || name === 'row')
      this.#refuse(`A <${name}> is out of place near row ${this.#row.index + 1}.`);
    else if (cell && name === 'is' && cell.inline === undefined)
      this.#content = new StringContent(tag, this.#scanner, this.#options);
    else if (
      cell &&
      ((name === 'v' && cell.value === undefined) || (name === 'f' && cell.details?.formula === undefined))
    ) {
      this.#textTag = tag;
      this.#text = '';
    } else this.#scanner.countOther();
  }

  text(text: string): void {
    if (this.#content) this.#content.text(text);
    else if (this.#textTag) this.#text += text;
    else return;
    this.#count(text.length);
  }

  close(tag: XmlTag, contentEnd: number): void {
    const cell = this.#cell;
    if (tag === this.#rowTag) {
      this.#rowTag = undefined;
      this.#report();
    } else if (!cell) return;
    else if (tag === this.#content?.tag) {
      const [text, richXml] = this.#content.finish(contentEnd);
      cell.inline = text;
      if (richXml !== undefined) (cell.details ??= {}).richXml = richXml;
      this.#count(richXml?.length ?? 0);
      this.#content = undefined;
    } else if (this.#content) this.#content.close(tag);
    else if (tag === this.#textTag) this.#closeText(tag, cell);
    else if (tag === cell.tag) this.#closeCell(cell);
  }

  /** A row is held whole, so its text is limited as a whole. */
  #count(length: number): void {
    const { limits, location } = this.#options;
    if ((this.#rowLength += length) > 4 * limits.maxNodeLength)
      exceeded(`Row ${this.#row.index + 1} has too much text.`, 'maxNodeLength', location);
  }

  #refuse(problem: string, col?: number): never {
    const { location } = this.#options;
    const cell = col === undefined ? '' : `!${cellName(this.#row.index, col)}`;
    return fail('INVALID_FILE', `${problem} ${SAVE_AGAIN}`, location + cell);
  }

  #openRow(tag: XmlTag): void {
    const row = this.#row;
    const number = tag.attribute('r')?.trim() || String(row.index + 2);
    if (!/^\d+$/.test(number) || +number < 1 || +number > MAX_ROWS)
      this.#refuse(`There is a row ${describe(number)}, but rows run from 1 to ${MAX_ROWS}.`);
    this.#rowTag = tag;
    this.#rowLength = 0;
    row.index = +number - 1;
    row.clear();
    row.isHidden = isTrue(tag.attribute('hidden'));
    row.hasSettings = Object.keys(tag.attributes).some((name) => !/^(r|spans)$|dyDescent$/.test(name));
    row.attributes = () => attributesOf(tag);
  }

  #openCell(tag: XmlTag): void {
    const row = this.#row;
    const address = tag.attribute('r')?.trim();
    let col = row.count ? row.cols[row.count - 1]! + 1 : 0;
    // One producer gives a cell's index in place of its address.
    if (address && address !== String(col)) {
      const [, letters = '', digits] = /^\$?([A-Z]{1,3})\$?(\d*)$/.exec(address.toUpperCase()) ?? [];
      const index = digits ? +digits - 1 : row.index;
      col = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
      if (col < 0 || col >= MAX_COLUMNS || index < 0 || index >= MAX_ROWS)
        this.#refuse(`There is a cell ${describe(address)}, which is not within A1:XFD1048576.`);
      if (index !== row.index) this.#moveTo(index);
    }
    if (col >= MAX_COLUMNS || (row.count === row.cols.length && !row.grow()))
      this.#refuse(`Row ${row.index + 1} has more cells than a sheet has columns.`);
    this.#count(tag.contentStart - tag.start);
    this.#cell = { tag, col };
  }

  /** A cell's own address wins over that of the `<row>` that it is in. */
  #moveTo(index: number): void {
    const row = this.#row;
    if (row.count || this.#rowTag!.attribute('r')) {
      this.#report();
      row.clear();
      row.isHidden = row.hasSettings = false;
      row.attributes = () => ({});
    }
    row.index = index;
  }

  #closeText(tag: XmlTag, cell: OpenCell): void {
    const text = detached(unprotectText(this.#text));
    this.#textTag = undefined;
    if (tag.name === 'v') return void (cell.value = text);
    this.#count(tag.contentStart - tag.start);
    (cell.details ??= {}).formula = text;
    if (Object.keys(tag.attributes).length) cell.details.formulaAttributes = attributesOf(tag);
  }

  #closeCell(cell: OpenCell): void {
    const row = this.#row;
    const slot = row.count++;
    const style = cell.tag.attribute('s')?.trim() ?? '';
    this.#cell = undefined;
    row.cols[slot] = cell.col;
    row.styles[slot] = /^\d{1,9}$/.test(style) ? +style : 0;
    const [type, content] = this.#contentOf(cell);
    row.types[slot] = type;
    if (typeof content === 'string') row.texts[slot] = content;
    else row.numbers[slot] = content;
    if (type === CellType.blank && cell.details?.formula !== undefined) row.missingResults.push(cell.col);
    if (!this.#options.details) return;
    const attributes = otherCellAttributes(attributesOf(cell.tag));
    row.details[slot] = attributes ? { ...cell.details, attributes } : cell.details;
  }

  #contentOf({ tag, col, value, inline }: OpenCell): [type: number, content: number | string] {
    const type = tag.attribute('t')?.trim() || 'n';
    if (inline !== undefined && (type === 'inlineStr' || !value)) return [CellType.inlineString, inline];
    if (value === undefined) return [CellType.blank, 0];
    if (type === 'str') return [CellType.text, value];
    if (type === 'inlineStr') return [CellType.inlineString, value];
    const text = value.trim();
    if (!text) return [CellType.blank, 0];
    switch (type) {
      case 'e':
        return [CellType.error, text];
      case 'd':
        return [CellType.isoDate, text];
      case 'b':
        if (!/^(-?\d+|true|false)$/i.test(text)) this.#refuse(`${describe(text)} is not true or false.`, col);
        return [CellType.boolean, /^(0+|false)$/i.test(text) ? 0 : 1];
      case 's':
        if (!/^\d+$/.test(text) || +text >= this.#options.stringCount)
          this.#refuse(`The cell refers to the shared string ${describe(text)}, which the file lacks.`, col);
        return [CellType.sharedString, +text];
      case 'n':
        if (DECIMAL.test(text) && Number.isFinite(+text)) return [CellType.number, +text];
        // Some producers print whatever they were given. Neither NaN nor a guess would be the cell's value.
        return DECIMAL.test(text) || /^[+-]?(nan|inf|infinity)$/i.test(text)
          ? [CellType.error, '#NUM!']
          : [CellType.text, value];
      default:
        return this.#refuse(`The cell has the unknown type ${describe(type)}.`, col);
    }
  }
}
