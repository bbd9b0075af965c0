import { type Area, areaName, cellArea, MAX_COLUMNS, readAreas } from '@cellwright/a1';
import type { FormatProperties, Worksheet } from '@cellwright/core';
import {
  AreaIndex,
  columnPixels,
  effectiveFormatAt,
  featureIndex,
  isCellObject,
  type Steps,
  storedValueAt,
  tellingCells,
} from '@cellwright/core/plugin';
import { CELL_PADDING, INDENT_PIXELS, linePixels, Ruler, type Run, runsOf, wraps } from '@cellwright/drawing';
import { isTable } from '@cellwright/formulas/plugin';
import { onDemand } from './on-demand.js';
import { codeOf, displayedText } from './text/displayed-text.js';

/** What the cells of one format have in common. */
interface Look {
  readonly font: FormatProperties;
  readonly code: string;
  readonly wraps: boolean;
  readonly isCalendar: boolean;
  /** Whether a number's text only gets longer the further it is from zero, so that only the extremes matter. */
  readonly isMonotonic: boolean;
}

interface Heading {
  readonly area: Area;
  readonly hasButtons: boolean;
  /** A table's style makes its headers and totals bold, though their format doesn't say so. */
  readonly isBold: boolean;
}

const CELLS_PER_STEP = 256;
/** Further down, text that stands alone is data, and a column's repeated values needn't be looked at. */
const TITLE_ROWS = 1000;
const FILTER_BUTTON = 16;
/** Wrapped text asks for no more than 50 characters, or nothing would ever wrap. */
const WRAPPED_PIXELS = 350;
/** Room for the larger numbers that a stream may bring after its first rows. */
const HEADROOM = '0,00';
/** Wednesday 27 September 2000, 22:22:22, which is as long as dates get. */
const LONG_DATE = 36_796.9322;
const PLAIN: FormatProperties = {};

const totals = /* @__PURE__ */ onDemand(() => import('./likely-total.js'));
const titleFinder = /* @__PURE__ */ onDemand(() => import('./titles.js'));

const obstaclesOf = /* @__PURE__ */ featureIndex(
  () => ({
    merges: new AreaIndex<undefined>(),
    mergedRows: [Infinity, -1],
    headings: new Map<number, Heading[]>(),
  }),
  (found, feature) => {
    const { kind, ranges: [area] = [] } = feature;
    if (!area) return;
    const addHeading = (row: number, heading: Heading) =>
      found.headings.get(row)?.push(heading) ?? found.headings.set(row, [heading]);
    if (isTable(feature) && feature.totalRow)
      addHeading(area.bottom, { area, hasButtons: false, isBold: true });
    if (kind === 'merge') {
      found.merges.add(area, undefined);
      found.mergedRows = [
        Math.min(found.mergedRows[0]!, area.top),
        Math.max(found.mergedRows[1]!, area.bottom),
      ];
    } else if (kind === 'autofilter' || (isTable(feature) && feature.headerRow)) {
      const heading = {
        area,
        hasButtons: !isTable(feature) || feature.autofilter,
        isBold: kind === 'table',
      };
      addHeading(area.top, heading);
    }
  },
);

function lookOf(font: FormatProperties): Look {
  const { numberFormat } = font;
  // These two follow the reader's locale, and most locales pad the day and month.
  const code =
    numberFormat === 14 ? 'mm/dd/yyyy' : numberFormat === 22 ? 'mm/dd/yyyy hh:mm' : codeOf(numberFormat);
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?:\$[^\]]*|[a-z]{3,}\d*)\]/gi, '');
  return {
    font,
    code,
    wraps: wraps(font),
    isCalendar: /[ymdhs]/i.test(symbols),
    isMonotonic: !/\.0*#|[a-z@[]|[#0?] *\//i.test(symbols.replace(/\b(?:yyyy|yy|mm|dd|hh|ss)\b/gi, '')),
  };
}

/** The width that text takes in its cell, padding aside. */
function textPixels(ruler: Ruler, runs: readonly Run[], { font, wraps }: Look, canWrap: boolean): number {
  const { rotation, indent = 0 } = font;
  if (rotation === 'stacked') return linePixels(runs);
  let width = 0;
  let lines = 1;
  if (wraps && canWrap) {
    const widths = ruler.lineWidths(runs);
    width = Math.min(
      widths.reduce((a, b) => Math.max(a, b)),
      WRAPPED_PIXELS,
    );
    lines = widths.length;
  } else for (const run of runs) width += ruler.width(run.text, run.font);
  if (!rotation) return width + indent * INDENT_PIXELS;
  const angle = (Math.abs(rotation) * Math.PI) / 180;
  return Math.round(width * Math.cos(angle) + lines * linePixels(runs) * Math.sin(angle));
}

/** The width in pixels that each column needs for its cells in an area. Columns that show nothing are left out. */
export function* neededPixels(sheet: Worksheet, area: Area, isSample: boolean): Steps<Map<number, number>> {
  const { merges, mergedRows, headings } = obstaclesOf(sheet);
  const needed = new Map<number, number>();
  const need = (col: number, pixels: number) => pixels > (needed.get(col) ?? 0) && needed.set(col, pixels);
  const ruler = new Ruler();
  const looks = new Map<FormatProperties, Look>();

  const isFilled = (row: number, col: number) =>
    col >= 0 && col < MAX_COLUMNS && (sheet.read(row, col)?.value ?? null) !== null;
  const titles = titleFinder.peek()?.titlesAmong(isFilled);
  let guessTotal;

  let count = 0;
  const firstPlainRow = area.top + TITLE_ROWS;
  const fontAt = (row: number, col: number) => effectiveFormatAt(sheet, row, col)?.properties ?? PLAIN;
  const isPlain = (row: number) =>
    row >= firstPlainRow && !headings.has(row) && (row < mergedRows[0]! || row > mergedRows[1]!);
  for (const [row, col] of tellingCells(
    sheet,
    area,
    isPlain,
    (...cell) => lookOf(fontAt(...cell)).isMonotonic,
  )) {
    const content = sheet.read(row, col)!.value;
    if (++count % CELLS_PER_STEP === 0) yield;
    // Only a cell without neighbours can be a title, so the first of those has their code loaded.
    const standsAlone =
      row < firstPlainRow &&
      (titles
        ? titles.standsAlone(row, col)
        : !isFilled(row, col + 1) && !isFilled(row, col - 1) && titleFinder.get());
    const font = fontAt(row, col);
    if (font.align === 'centerAcross' || (font.shrink && !font.wrap)) continue;
    if (row >= mergedRows[0]! && row <= mergedRows[1]!) {
      // As in Excel, text that spans columns widens none of them.
      const merged = merges.find(cellArea(row, col))?.[0];
      if (merged && (merged.left < merged.right || merged.top < row)) continue;
    }
    let look = looks.get(font);
    if (!look) looks.set(font, (look = lookOf(font)));
    let value = typeof content === 'object' ? storedValueAt(sheet, row, col) : content;
    if (value === null && isCellObject(content)) {
      // A formula whose result isn't known yet must not be squeezed to the width of its heading.
      need(col, columnPixels(sheet, col));
      guessTotal ??= totals.get().totalGuesser(sheet, areaName, readAreas, storedValueAt);
      value = look.isCalendar ? LONG_DATE : (guessTotal(content, row, col) ?? null);
    }
    if (value === null) continue;
    const heading = headings.get(row)?.find(({ area }) => col >= area.left && col <= area.right);

    if (typeof value !== 'number' || heading) {
      const text = displayedText(sheet.book, value, look.code);
      if (!text) continue;
      const runs = runsOf(content, text, heading?.isBold ? { bold: true, ...font } : font);
      // Centred text has to clear the button on both sides.
      const buttons = heading?.hasButtons ? (font.align === 'center' ? 2 : 1) : 0;
      const pixels = textPixels(ruler, runs, look, true) + CELL_PADDING + buttons * FILTER_BUTTON;
      const mayBeTitle = standsAlone && !heading && typeof value === 'string';
      if (!mayBeTitle || !titles!.setAside({ row, col, pixels }, look)) need(col, pixels);
    } else {
      const text =
        displayedText(sheet.book, value, look.code) + (isSample && !look.isCalendar ? HEADROOM : '');
      need(col, textPixels(ruler, [{ text, font }], look, false) + CELL_PADDING);
    }
  }

  for (const { col, pixels } of titles?.needingRoom((col) => needed.get(col) ?? columnPixels(sheet, col)) ??
    [])
    need(col, pixels);
  return needed;
}
