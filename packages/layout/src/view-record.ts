import { cellArea, cellName } from '@cellwright/a1';
import type { Address, Feature, Worksheet } from '@cellwright/core';
import { type Attributes, featuresOf, overlaps, parseAddress } from '@cellwright/core/plugin';
import type { Color } from '@cellwright/formats';
import { areaList, editedCell, editedText, positionOf } from './ranges.js';

/** Options for `sheetView`. */
export interface SheetViewOptions {
  /** A percentage from 10 to 400. A chart sheet also takes `'fit'`, to fill the window. */
  readonly zoom?: number | 'fit';
  readonly view?: 'normal' | 'pageLayout' | 'pageBreakPreview';
  /** Whether gridlines show on screen. The default is `true`. */
  readonly gridlines?: boolean;
  /** Whether the row numbers and column letters show. The default is `true`. */
  readonly headings?: boolean;
  /** Whether cells that hold zero show it. The default is `true`. */
  readonly zeros?: boolean;
  /** Shows formulas in place of their results. */
  readonly formulas?: boolean;
  /** Puts column A on the right. */
  readonly rightToLeft?: boolean;
  readonly tabColor?: Color;
  /** A `'veryHidden'` sheet is missing from Excel's Unhide list too. */
  readonly hidden?: boolean | 'veryHidden';
  /** Makes this the sheet that the workbook opens on. */
  readonly active?: boolean;
  /** Scrolls the tabs so that this sheet's is the first in view. */
  readonly firstTab?: boolean;
  /** The selected cells, in one area or several. */
  readonly selection?: Address;
  /** The cell of the selection that has the cursor. The default is its first. */
  readonly activeCell?: Address;
  /** The first cell in view. */
  readonly scrollTo?: Address;
}

/** How a sheet is shown, as recorded in `sheet.features`. `hidden` and `active` are settings of the sheet itself. */
export interface SheetView extends Feature {
  readonly kind: 'sheet-view';
  readonly options: Omit<SheetViewOptions, 'hidden' | 'active'> & {
    readonly selection?: string;
    readonly activeCell?: string;
    readonly scrollTo?: string;
  };
}

export function viewRecord(options: SheetView['options']): SheetView {
  return {
    kind: 'sheet-view',
    options,
    repeatsOnOverflow: true,
    edited(edit) {
      const selection = editedText(options.selection, edit);
      const activeCell = editedCell(options.activeCell, edit);
      return viewRecord({
        ...options,
        selection,
        activeCell:
          selection && activeCell && areaHolding(selection, activeCell) < 0 ? undefined : activeCell,
        scrollTo: editedCell(options.scrollTo, edit),
      });
    },
  };
}

/** What `sheetView` has set on a sheet, if anything. */
export function sheetViewOf(sheet: Worksheet): SheetView | undefined {
  return featuresOf<SheetView>(sheet, 'sheet-view')[0];
}

/** The index of the area of a selection that a cell lies in, or -1. */
export function areaHolding(selection: string, cell: string): number {
  const target = cellArea(...positionOf(cell));
  return parseAddress(selection).areas.findIndex((area) => overlaps(area, target));
}

export function selectionAttributes(options: SheetView['options']): Attributes | undefined {
  const selection = options.selection ?? options.activeCell;
  if (!selection) return undefined;
  const activeCell = options.activeCell ?? cellName(...positionOf(selection));
  return {
    activeCell,
    activeCellId: areaHolding(selection, activeCell) || undefined,
    sqref: areaList(parseAddress(selection).areas),
  };
}
