import { cellName, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import type { Address, Feature, Plugin, SheetFeature, Worksheet } from '@cellwright/core';
import {
  assertNotStarted,
  booleanRule,
  cellLocation,
  cellOn,
  checkOptions,
  columnPixels,
  columnSettingsOf,
  element,
  fail,
  featuresOf,
  PLUGIN_ORDER,
  rowPixels,
  rowSettingsOf,
  type SheetPart,
} from '@cellwright/core/plugin';
import { addressRule, editedCell, positionOf } from './ranges.js';
import { assertHasCells } from './sheet-type.js';
import { takeRecord } from './sole-record.js';
import { selectionAttributes, sheetViewOf } from './view-record.js';

/** Options for {@link split}. */
export interface SplitOptions {
  /** The first cell to show in the bottom right pane. */
  readonly scrollTo?: Address;
}

/** Options for {@link freeze}. */
export interface FreezeOptions extends SplitOptions {
  /** Leaves the window split when the reader unfreezes it. */
  readonly keepSplit?: boolean;
}

/** A sheet's frozen or split panes, as recorded in `sheet.features`. */
export interface Panes extends Feature {
  readonly kind: 'panes';
  readonly type: 'freeze' | 'split';
  /** The number of rows above the division. */
  readonly rows: number;
  /** The number of columns before the division. */
  readonly columns: number;
  readonly options: FreezeOptions & { readonly scrollTo?: string };
}

// A split is measured in twips from the window's corner, so it includes the headings.
export const TWIPS_PER_PIXEL = 15;
export const ROW_HEADING_TWIPS = 390;
export const COLUMN_HEADING_TWIPS = 300;

function pluginFor(name: string, sheetStart: (part: SheetPart) => void): Plugin {
  return { name, publisher: 'cellwright', order: PLUGIN_ORDER.views, sheetStart };
}

// There are two, so that a program that only freezes doesn't bundle the measuring that a split needs.
const panesPlugin = /* @__PURE__ */ pluginFor('panes', (part) =>
  writePanes(part, 'freeze', ({ columns, rows }) => [columns, rows]),
);
const splitPlugin = /* @__PURE__ */ pluginFor('split-panes', (part) =>
  writePanes(part, 'split', splitPosition),
);

function panesRecord(type: Panes['type'], rows: number, columns: number, options: Panes['options']): Panes {
  return {
    kind: 'panes',
    type,
    rows,
    columns,
    options,
    repeatsOnOverflow: true,
    edited(edit) {
      // Only whole rows and columns move the division, and it follows the last line before it.
      const above = rows && edit.area({ top: 0, left: 0, bottom: rows - 1, right: MAX_COLUMNS - 1 });
      const before = columns && edit.area({ top: 0, left: 0, bottom: MAX_ROWS - 1, right: columns - 1 });
      return panesRecord(
        type,
        above ? Math.min(above.bottom + 1, MAX_ROWS - 1) : 0,
        before ? Math.min(before.right + 1, MAX_COLUMNS - 1) : 0,
        {
          ...options,
          scrollTo: editedCell(options.scrollTo, edit),
        },
      );
    },
  };
}

function panes(type: Panes['type'], plugin: Plugin, cell: Address, options: FreezeOptions): SheetFeature {
  return {
    kind: 'panes',
    plugin,
    addToSheet(sheet) {
      assertHasCells(sheet, type);
      assertNotStarted(sheet);
      const [row, col] = cellOn(sheet, cell);
      const earlier = takeRecord<Panes>(sheet, 'panes');
      if (earlier && earlier.type !== type)
        fail(
          'CONFLICT',
          'Panes are either frozen or split. Keep one of the two.',
          cellLocation(sheet, row, col),
        );
      const scrolled = options.scrollTo === undefined ? undefined : cellOn(sheet, options.scrollTo);
      if (type === 'freeze' && scrolled && (scrolled[0] < row || scrolled[1] < col)) {
        fail(
          'INVALID_OPTION',
          `scrollTo is ${cellName(...scrolled)}, among the frozen cells. Give ${cellName(row, col)} or a cell beyond it.`,
          cellLocation(sheet, row, col),
        );
      }
      return panesRecord(type, row, col, { ...options, scrollTo: scrolled && cellName(...scrolled) });
    },
  };
}

/**
 * Keeps the rows above `cell` and the columns before it in view: `'A2'` freezes the top row, and `'A1'` nothing.
 * Replaces an earlier `freeze`. Throws `CONFLICT` on a sheet that is split.
 *
 * @example
 * sheet.add(freeze('A2')); // keeps the top row in view
 */
export function freeze(cell: Address, options?: FreezeOptions): SheetFeature {
  return panes(
    'freeze',
    panesPlugin,
    cell,
    checkOptions('freeze', options, { scrollTo: addressRule, keepSplit: booleanRule }),
  );
}

/**
 * Divides the window above and before `cell` into panes that scroll separately.
 * Replaces an earlier `split`. Throws `CONFLICT` on a sheet that is frozen.
 *
 * @example
 * sheet.add(split('C10'));
 */
export function split(cell: Address, options?: SplitOptions): SheetFeature {
  return panes('split', splitPlugin, cell, checkOptions('split', options, { scrollTo: addressRule }));
}

/** A sheet's panes, if it has any. */
export function panesOf(sheet: Worksheet): Panes | undefined {
  return featuresOf<Panes>(sheet, 'panes').find(({ rows, columns }) => rows || columns);
}

function twips(count: number, pixelsOf: (index: number) => number, heading: number): number {
  let pixels = 0;
  for (let index = 0; index < count; index++) pixels += pixelsOf(index);
  return count && pixels * TWIPS_PER_PIXEL + heading;
}

function splitPosition({ rows, columns }: Panes, sheet: Worksheet): [x: number, y: number] {
  const headings = sheetViewOf(sheet)?.options.headings === false ? 0 : 1;
  const width = (col: number) => (columnSettingsOf(sheet).get(col)?.hidden ? 0 : columnPixels(sheet, col));
  const height = (row: number) => (rowSettingsOf(sheet).get(row)?.hidden ? 0 : rowPixels(sheet, row));
  return [
    twips(columns, width, headings * ROW_HEADING_TWIPS),
    twips(rows, height, headings * COLUMN_HEADING_TWIPS),
  ];
}

function writePanes(
  { sheet, root }: SheetPart,
  type: Panes['type'],
  positionFor: typeof splitPosition,
): void {
  const record = panesOf(sheet);
  if (record?.type !== type) return;
  const { rows, columns, options } = record;
  const view = sheetViewOf(sheet)?.options ?? {};
  const isFrozen = record.type === 'freeze';
  // The file counts from the first visible cell, so a scrolled window would move the division.
  const [firstRow, firstCol] = positionOf(view.scrollTo ?? 'A1');
  const [scrolledRow, scrolledCol] = positionOf(options.scrollTo ?? view.scrollTo ?? 'A1');
  const topLeftCell =
    options.scrollTo && !isFrozen
      ? options.scrollTo
      : cellName(Math.max(scrolledRow, rows), Math.max(scrolledCol, columns));
  const slot = root.child('sheetViews').child('sheetView');
  if (view.scrollTo) slot.set({ topLeftCell: cellName(rows ? 0 : firstRow, columns ? 0 : firstCol) });

  const [x, y] = positionFor(record, sheet);
  const pane = rows && columns ? 'bottomRight' : rows ? 'bottomLeft' : 'topRight';
  const selection = selectionAttributes(view);
  slot.append(
    element('pane', {
      xSplit: x || undefined,
      ySplit: y || undefined,
      topLeftCell,
      activePane: isFrozen || selection ? pane : undefined,
      state: isFrozen ? (options.keepSplit ? 'frozenSplit' : 'frozen') : undefined,
    }),
  );
  const at = (row: number, col: number) => ({ activeCell: cellName(row, col), sqref: cellName(row, col) });
  if (rows && columns) {
    slot.append(element('selection', { pane: 'topRight', ...at(0, columns) }));
    slot.append(element('selection', { pane: 'bottomLeft', ...at(rows, 0) }));
  }
  slot.append(element('selection', { pane, ...(selection ?? (isFrozen ? {} : at(rows, columns))) }));
}
