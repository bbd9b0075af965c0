import { cellName } from '@cellwright/a1';
import type { Plugin, SheetFeature, Worksheet } from '@cellwright/core';
import {
  type BookPart,
  booleanRule,
  cellOn,
  checkOptions,
  choiceRule,
  eitherRule,
  element,
  fail,
  integerRule,
  type Rules,
  type SheetPart,
  sheetSettingsOf,
} from '@cellwright/core/plugin';
import { colorAttributes, colorRule, normalizeColor, themePlugin } from '@cellwright/formats/plugin';
import { panesOf } from './panes.js';
import { addressRule, localText } from './ranges.js';
import { assertOnly, isChartSheet } from './sheet-type.js';
import { takeRecord } from './sole-record.js';
import {
  areaHolding,
  selectionAttributes,
  type SheetView,
  sheetViewOf,
  type SheetViewOptions,
  viewRecord,
} from './view-record.js';

const CHART_SHEET_OPTIONS = ['zoom', 'tabColor', 'hidden', 'active', 'firstTab'];

const rules = (): Rules<SheetViewOptions> => ({
  zoom: eitherRule(integerRule(10, 400), choiceRule(['fit'])),
  view: choiceRule(['normal', 'pageLayout', 'pageBreakPreview']),
  gridlines: booleanRule,
  headings: booleanRule,
  zeros: booleanRule,
  formulas: booleanRule,
  rightToLeft: booleanRule,
  tabColor: colorRule,
  hidden: choiceRule([true, false, 'veryHidden']),
  active: booleanRule,
  firstTab: booleanRule,
  selection: addressRule,
  activeCell: addressRule,
  scrollTo: addressRule,
});

const viewPlugin: Plugin = {
  name: 'sheet-view',
  publisher: 'cellwright',
  sheetStart: writeView,
  bookEnd: writeFirstTab,
};

/**
 * Sets how a worksheet or chart sheet is shown. Options left out stay as an earlier call set them.
 * Throws for an option that the kind of sheet can't take, and for an active cell outside the selection.
 *
 * @example
 * sheet.add(sheetView({ zoom: 120, gridlines: false, tabColor: 'green' }));
 */
export function sheetView(options: SheetViewOptions): SheetFeature {
  const checked = checkOptions('sheetView', options, rules());
  const { hidden, active, selection, activeCell, scrollTo, ...rest } = checked;
  if (hidden && active)
    fail('CONFLICT', "A hidden sheet can't be the active one. Leave out hidden or active.");
  if (rest.tabColor) rest.tabColor = normalizeColor(rest.tabColor);
  return {
    kind: 'sheet-view',
    plugin: viewPlugin,
    addToSheet(sheet) {
      if (isChartSheet(sheet)) assertOnly('sheetView', checked, 'a chart sheet', CHART_SHEET_OPTIONS);
      else if (rest.zoom === 'fit')
        fail('INVALID_OPTION', 'Only a chart sheet zooms to fit. Give a percentage from 10 to 400.');
      sheet.setSheet({ hidden, active });
      if (typeof rest.tabColor === 'object') sheet.book.use(themePlugin);
      return viewRecord({
        ...takeRecord<SheetView>(sheet, 'sheet-view')?.options,
        ...rest,
        ...((selection ?? activeCell) && selectionOn(sheet, checked)),
        ...(scrollTo && { scrollTo: cellName(...cellOn(sheet, scrollTo)) }),
      });
    },
  };
}

function selectionOn(sheet: Worksheet, options: SheetViewOptions): SheetView['options'] {
  const selection = options.selection && localText(sheet, options.selection);
  const activeCell = options.activeCell && cellName(...cellOn(sheet, options.activeCell));
  if (selection && activeCell && areaHolding(selection, activeCell) < 0)
    fail(
      'INVALID_OPTION',
      `The active cell ${activeCell} is outside the selection ${selection}. Give a cell within it.`,
    );
  return { selection, activeCell };
}

function writeView({ sheet, root }: SheetPart): void {
  const options = sheetViewOf(sheet)?.options;
  if (!options) return;
  const { view = 'normal', zoom, tabColor } = options;
  const scale = zoom === 'fit' || zoom === 100 ? undefined : zoom;
  const ifOff = (isOn: boolean | undefined) => (isOn === false ? 0 : undefined);
  if (tabColor) root.child('sheetPr').child('tabColor').set(colorAttributes(tabColor));
  const slot = root
    .child('sheetViews')
    .child('sheetView')
    .set({
      showFormulas: options.formulas || undefined,
      showGridLines: ifOff(options.gridlines),
      showRowColHeaders: ifOff(options.headings),
      showZeros: ifOff(options.zeros),
      rightToLeft: options.rightToLeft || undefined,
      view: view === 'normal' ? undefined : view,
      zoomScale: scale,
      // Each view remembers a zoom of its own.
      zoomScaleNormal: view === 'normal' && !isChartSheet(sheet) ? scale : undefined,
      zoomScaleSheetLayoutView: view === 'pageBreakPreview' ? scale : undefined,
      zoomScalePageLayoutView: view === 'pageLayout' ? scale : undefined,
      zoomToFit: zoom === 'fit' || undefined,
    });
  // Panes place the selection and the scrolling themselves.
  if (panesOf(sheet)) return;
  slot.set({ topLeftCell: options.scrollTo });
  const selection = selectionAttributes(options);
  if (selection) slot.append(element('selection', selection));
}

function writeFirstTab({ book, root }: BookPart): void {
  const index = book.worksheets.findIndex(
    (sheet) => sheetViewOf(sheet)?.options.firstTab && !sheetSettingsOf(sheet).hidden,
  );
  if (index > 0) root.child('bookViews').child('workbookView').set({ firstSheet: index });
}
