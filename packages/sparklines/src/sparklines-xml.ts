import { cellName } from '@cellwright/a1';
import type { Plugin, Worksheet } from '@cellwright/core';
import {
  cellLocation,
  element,
  escapeText,
  extensionSlot,
  fail,
  findWorksheet,
  parseAddress,
} from '@cellwright/core/plugin';
import { colorAttributes, themePlugin } from '@cellwright/formats/plugin';
import { type SparklineGroup, sparklinesOf } from './group.js';
import type { SparklineBound } from './options.js';
import { type Palette, paletteOf } from './styles.js';

const EXTENSION = {
  uri: '{05C60535-1F16-4fd2-B633-F4F36F0B64E0}',
  namespaces: { 'xmlns:x14': 'http://schemas.microsoft.com/office/spreadsheetml/2009/9/main' },
  order: 30,
};

/** In the schema's order. */
const COLOR_ELEMENTS: Record<keyof Palette, string> = {
  color: 'x14:colorSeries',
  negative: 'x14:colorNegative',
  axis: 'x14:colorAxis',
  markers: 'x14:colorMarkers',
  first: 'x14:colorFirst',
  last: 'x14:colorLast',
  high: 'x14:colorHigh',
  low: 'x14:colorLow',
};

const manual = (bound: SparklineBound | undefined) => (typeof bound === 'number' ? bound : undefined);
const boundType = (bound: SparklineBound | undefined) =>
  typeof bound === 'number' ? 'custom' : bound === 'group' ? bound : undefined;
const flag = (value: unknown) => (value ? 1 : undefined);
const reference = (text: string | undefined) => (text ? element('xm:f', {}, escapeText(text)) : '');

function groupXml({ sparklines, dates, look }: SparklineGroup): string {
  const palette = paletteOf(look.style);
  const colors = (Object.keys(COLOR_ELEMENTS) as (keyof Palette)[]).map((role) => {
    const given = look[role];
    const color = given === undefined || typeof given === 'boolean' ? palette[role] : given;
    // The schema forbids an automatic colour here.
    return element(COLOR_ELEMENTS[role], colorAttributes(color === 'automatic' ? 'black' : color));
  });
  const cells = sparklines.map(
    ({ row, col, data }) =>
      `<x14:sparkline>${reference(data)}<xm:sqref>${cellName(row, col)}</xm:sqref></x14:sparkline>`,
  );
  const attributes = {
    manualMax: manual(look.max),
    manualMin: manual(look.min),
    lineWeight: look.lineWidth,
    type: look.type === 'winLoss' ? 'stacked' : look.type === 'column' ? look.type : undefined,
    dateAxis: flag(dates),
    displayEmptyCellsAs: look.blanks === 'connect' ? 'span' : (look.blanks ?? 'gap'),
    markers: flag(look.markers),
    high: flag(look.high),
    low: flag(look.low),
    first: flag(look.first),
    last: flag(look.last),
    negative: flag(look.negative ?? look.type === 'winLoss'),
    displayXAxis: flag(look.axis),
    displayHidden: flag(look.showHidden),
    minAxisType: boundType(look.min),
    maxAxisType: boundType(look.max),
    rightToLeft: flag(look.rightToLeft),
  };
  return element(
    'x14:sparklineGroup',
    attributes,
    colors.join('') + reference(dates) + element('x14:sparklines', {}, cells.join('')),
  );
}

/** The sheet with the data may be added after the sparklines, so this waits for the save. */
function checkSheets(sheet: Worksheet, { sparklines, dates }: SparklineGroup): void {
  const { row, col, data } = sparklines.find((each) => each.data) ?? sparklines[0]!;
  for (const text of [data, dates]) {
    const name = text && parseAddress(text).sheet;
    if (name && !findWorksheet(sheet.book, name)) {
      fail(
        'NOT_FOUND',
        `The sparkline draws ${text}, and there is no such sheet. Add it, or correct the name.`,
        cellLocation(sheet, row, col),
      );
    }
  }
}

export const sparklinesPlugin: Plugin = {
  name: 'sparklines',
  publisher: 'cellwright',
  requires: [themePlugin],
  *sheetEnd({ sheet, root }) {
    const groups = sparklinesOf(sheet);
    if (groups.length && sheet.features.some(({ sheetType }) => sheetType))
      fail('CONFLICT', 'This sheet has no cells to hold sparklines. Use a worksheet.', sheet.name);
    for (const group of groups) {
      yield;
      checkSheets(sheet, group);
      extensionSlot(root, EXTENSION)
        .child('x14:sparklineGroups')
        .set({ 'xmlns:xm': 'http://schemas.microsoft.com/office/excel/2006/main' })
        .append(groupXml(group));
    }
  },
};
