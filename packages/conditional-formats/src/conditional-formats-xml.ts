import { areaName, cellName } from '@cellwright/a1';
import type { Plugin } from '@cellwright/core';
import { areaLocation, element, extensionSlot, fail, locate, type SheetPart } from '@cellwright/core/plugin';
import { themePlugin } from '@cellwright/formats/plugin';
import { cornerOf, readsOtherSheet, ruleFormulas } from '@cellwright/formulas/plugin';
import { colorScaleXml } from './color-scale.js';
import { dataBarXml } from './data-bar.js';
import { highlightXml } from './highlight-xml.js';
import { iconSetXml } from './icon-set.js';
import { type ConditionalFormat, conditionalFormatsOf } from './record.js';
import type { RuleContext, RuleXml } from './rule-writer.js';

const EXTENSION = {
  uri: '{78C0D931-6437-407d-A8EE-F0AAD7539E65}',
  namespaces: { 'xmlns:x14': 'http://schemas.microsoft.com/office/spreadsheetml/2009/9/main' },
  order: 10,
};

const hex = (number: number, digits: number) => number.toString(16).toUpperCase().padStart(digits, '0');

function ruleXml(part: SheetPart, { ranges, options }: ConditionalFormat, priority: number): RuleXml {
  const [row, col] = cornerOf(ranges);
  const context: RuleContext = {
    part,
    priority,
    cell: cellName(row, col),
    at: { sheet: part.sheet, row, col },
    // Unique in the workbook, and the same in every save.
    id: `{${hex(part.sheet.id, 8)}-0000-4000-8000-${hex(priority, 12)}}`,
    readsOtherSheet: ruleFormulas(options).some(({ text }) => readsOtherSheet(text, part.sheet)),
  };
  try {
    if (options.type === 'colorScale') return colorScaleXml(options, context);
    if (options.type === 'dataBar') return dataBarXml(options, context);
    return options.type === 'iconSet' ? iconSetXml(options, context) : highlightXml(options, context);
  } catch (error) {
    throw locate(error, areaLocation(part.sheet, ranges[0]!));
  }
}

export const conditionalFormatsPlugin: Plugin = {
  name: 'conditional-formats',
  publisher: 'cellwright',
  requires: [themePlugin],
  *sheetEnd(part) {
    const { sheet, root } = part;
    const records = conditionalFormatsOf(sheet);
    if (records.length && sheet.features.some(({ sheetType }) => sheetType))
      fail('CONFLICT', 'This sheet has no cells to format. Use a worksheet.', sheet.name);

    const byRange = new Map<string, Required<RuleXml>>();
    for (const [index, record] of records.entries()) {
      yield;
      const sqref = record.ranges.map(areaName).join(' ');
      const before = byRange.get(sqref) ?? { plain: '', extended: '' };
      const { plain = '', extended = '' } = ruleXml(part, record, index + 1);
      byRange.set(sqref, { plain: before.plain + plain, extended: before.extended + extended });
    }
    for (const [sqref, { plain, extended }] of byRange) {
      yield;
      if (plain) root.append(element('conditionalFormatting', { sqref }, plain));
      if (!extended) continue;
      const namespace = { 'xmlns:xm': 'http://schemas.microsoft.com/office/excel/2006/main' };
      extensionSlot(root, EXTENSION)
        .child('x14:conditionalFormattings')
        .append(element('x14:conditionalFormatting', namespace, extended + element('xm:sqref', {}, sqref)));
    }
  },
};
