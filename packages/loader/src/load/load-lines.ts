import { MAX_COLUMNS } from '@cellwright/a1';
import type { ColumnSettings, RowSettings, SheetSettings, Worksheet } from '@cellwright/core';
import {
  gridMetricsOf,
  KEPT,
  KEPT_SIZE,
  pixelsToWidth,
  replaceSettings,
  sheetSettingsOf,
  widthToPixels,
} from '@cellwright/core/plugin';
import { isTrue, type ScannedAttributes, type ScannedRow, type XmlTag } from '@cellwright/package-reader';
import type { Loading } from '../loading.js';

const LINE_BYTES = 60;
const SETTINGS_BYTES = 300;
const ROW_ATTRIBUTES = /^(r|spans|s|customFormat|ht|hidden|customHeight|outlineLevel|collapsed)$/;
const COLUMN_ATTRIBUTES = /^(min|max|width|style|hidden|customWidth|outlineLevel|collapsed)$/;

const sizeIn = (text: string | undefined) =>
  Number(text || NaN) >= 0 && Number(text) < Infinity ? Number(text) : undefined;
const attributesOf = (tag: XmlTag) =>
  Object.fromEntries(Object.entries(tag.attributes).map(([name, { value }]) => [name, value]));

function othersIn(attributes: ScannedAttributes, known: RegExp): ScannedAttributes | undefined {
  const others = Object.entries(attributes).filter(
    ([name, value]) => !known.test(name) && (name.includes(':') || !/^(0|false)$/.test(value)),
  );
  return others.length ? Object.fromEntries(others) : undefined;
}

/** Gives a sheet the sizes, formats and outline levels of its rows and columns, as they are scanned. */
export class SheetLines {
  readonly #sheet: Worksheet;
  readonly #loading: Loading;
  readonly #digitPixels: number;
  /** Rows that are alike share their settings. */
  readonly #known = new Map<string, RowSettings | undefined>();
  #usual: NonNullable<SheetSettings[typeof KEPT_SIZE]>;
  #usualRow: string | undefined;
  #hidesUnused = false;

  constructor(sheet: Worksheet, loading: Loading) {
    this.#sheet = sheet;
    this.#loading = loading;
    const { digitPixels, rowHeight, columnWidth } = gridMetricsOf(sheet.book);
    this.#digitPixels = digitPixels;
    this.#usual = { rowHeight, columnWidth };
  }

  addTag(tag: XmlTag): void {
    if (/^(sheetData|cols)$/.test(tag.name)) this.#noteNamespaces(attributesOf(tag));
    if (tag.name === 'sheetFormatPr' && tag.depth === 2) this.#setUsual(attributesOf(tag));
    if (tag.name === 'col' && tag.depth === 3) this.#addColumns(attributesOf(tag));
  }

  /** Says whether the row has a format. */
  addRow(row: ScannedRow): boolean {
    if (this.#usualRow === undefined) this.#setUsualRow(row.attributes());
    // Among hidden rows, one that is listed shows.
    const isListed = this.#hidesUnused && !row.count;
    if (!row.hasSettings && !isListed) return false;
    const attributes = row.attributes();
    let key = '';
    for (const name in attributes)
      if (name !== 'r' && name !== 'spans') key += `${name}=${attributes[name]} `;
    if (!this.#known.has(key)) {
      this.#take(SETTINGS_BYTES + 4 * key.length);
      this.#noteNamespaces(attributes);
      this.#known.set(key, this.#rowSettings(attributes));
    }
    const settings = this.#known.get(key) ?? (isListed ? {} : undefined);
    if (!settings) return false;
    this.#take(LINE_BYTES);
    replaceSettings(this.#sheet, { rows: [[row.index, settings]] });
    return !!settings.format;
  }

  /** What is kept of a row or cell is saved without the element that declared its prefix, so the root declares it. */
  #noteNamespaces(attributes: ScannedAttributes): void {
    const { sheetNamespaces } = this.#loading.file;
    for (const [name, value] of Object.entries(attributes))
      if (name.startsWith('xmlns:') && !sheetNamespaces.has(name)) sheetNamespaces.set(name, value);
  }

  #take(bytes: number): void {
    this.#loading.parts.opened.budget.take(bytes, this.#sheet.name);
  }

  #set(settings: SheetSettings): void {
    const before = { ...sheetSettingsOf(this.#sheet) };
    delete before.active;
    replaceSettings(this.#sheet, { settings: { ...before, ...settings } });
  }

  /** A file counts the padding in a width, in 256ths of a digit. */
  #widthOf(stored: number): number {
    const digit = this.#digitPixels;
    const pixels = Math.trunc(((256 * stored + Math.trunc(128 / digit)) / 256) * digit);
    return Math.min(Math.round(pixelsToWidth(pixels, digit) * 100) / 100, 255);
  }

  #setUsual(attributes: ScannedAttributes): void {
    const digit = this.#digitPixels;
    const [height, width, digits] = [
      attributes.defaultRowHeight,
      attributes.defaultColWidth,
      attributes.baseColWidth,
    ].map(sizeIn);
    const fromDigits =
      digits === undefined || digits === 8
        ? undefined
        : (Math.ceil(widthToPixels(digits, digit) / 8) * 8) / digit;
    const stored = width ?? fromDigits;
    const columnWidth = stored === undefined ? this.#usual.columnWidth : this.#widthOf(stored);
    const usual = { rowHeight: height ?? this.#usual.rowHeight, columnWidth };
    const isOrdinary = usual.rowHeight === this.#usual.rowHeight && columnWidth === this.#usual.columnWidth;
    const isCustom = isTrue(attributes.customHeight);
    this.#usual = usual;
    this.#hidesUnused = isTrue(attributes.zeroHeight);
    this.#set({
      ...((!isOrdinary || isCustom || width !== undefined) && { [KEPT_SIZE]: usual }),
      ...(isCustom && { rowHeight: usual.rowHeight }),
      ...(width !== undefined && { columnWidth }),
      ...(this.#hidesUnused && { hideUnusedRows: true }),
    });
  }

  /** Excel gives every row the same descent. It is kept once, from the first. */
  #setUsualRow(attributes: ScannedAttributes): void {
    const descent = Object.entries(attributes).find(([name]) => name.endsWith(':dyDescent'));
    const kept = descent && Object.fromEntries([descent]);
    this.#usualRow = JSON.stringify(kept) ?? '';
    if (kept) this.#set({ [KEPT]: kept });
  }

  #lineSettings(attributes: ScannedAttributes, style: string | undefined) {
    const level = Math.min(Math.trunc(sizeIn(attributes.outlineLevel) ?? 0), 7);
    const index = Number(style);
    return {
      ...(Number.isInteger(index) &&
        index > 0 &&
        index < this.#loading.isDateStyle.length && { format: this.#loading.formatOf(index) }),
      ...(isTrue(attributes.hidden) && { hidden: true }),
      ...(level && { level }),
      ...(isTrue(attributes.collapsed) && { collapsed: true }),
    };
  }

  #rowSettings(attributes: ScannedAttributes): RowSettings | undefined {
    const [height, isCustom] = [sizeIn(attributes.ht), isTrue(attributes.customHeight)];
    const others = othersIn(attributes, ROW_ATTRIBUTES);
    const isFormatted = isTrue(attributes.customFormat);
    const settings: RowSettings = {
      // A row of the default style hides the formats of the columns.
      ...(isFormatted && { format: this.#loading.formatOf(0) }),
      ...this.#lineSettings(attributes, isFormatted ? attributes.s : undefined),
      ...(height !== undefined && (isCustom || height !== this.#usual.rowHeight) && { height }),
      // Excel has fitted this height, and goes on fitting it until a program sets one.
      ...(height !== undefined &&
        !isCustom &&
        height !== this.#usual.rowHeight && { [KEPT_SIZE]: { customHeight: undefined } }),
      ...(others && JSON.stringify(others) !== this.#usualRow && { [KEPT]: others }),
    };
    return Reflect.ownKeys(settings).length ? settings : undefined;
  }

  #addColumns(attributes: ScannedAttributes): void {
    const first = Math.max(Math.trunc(Number(attributes.min)), 1);
    const last = Math.min(Math.trunc(Number(attributes.max ?? first)), MAX_COLUMNS);
    if (!(first <= last)) return;
    const [stored, isCustom, digit] = [
      sizeIn(attributes.width),
      isTrue(attributes.customWidth),
      this.#digitPixels,
    ];
    const width = stored === undefined ? undefined : this.#widthOf(stored);
    const isSized = width !== undefined && (isCustom || width !== this.#usual.columnWidth);
    const isExact =
      isSized && isCustom && Math.floor((widthToPixels(width, digit) / digit) * 256) / 256 === stored;
    const others = othersIn(attributes, COLUMN_ATTRIBUTES);
    const settings: ColumnSettings = {
      ...this.#lineSettings(attributes, attributes.style),
      ...(isSized && { width }),
      ...(isSized &&
        !isExact && { [KEPT_SIZE]: { width: attributes.width, customWidth: attributes.customWidth } }),
      ...(others && { [KEPT]: others }),
    };
    if (!Reflect.ownKeys(settings).length) return;
    this.#take(SETTINGS_BYTES + 2 * LINE_BYTES * (last - first + 1));
    replaceSettings(this.#sheet, {
      columns: Array.from({ length: last - first + 1 }, (_, index) => [first - 1 + index, settings] as const),
    });
  }
}
