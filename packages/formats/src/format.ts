import type { Format, FormatProperties } from '@cellwright/core';
import { formatRule, type Styles } from '@cellwright/core/plugin';
import { cellStyleRecord } from './cell-style.js';
import { checkboxPlugin } from './checkbox.js';
import { cachedByEntries } from './format-cache.js';
import { type FormatInput, toProperties } from './properties.js';
import { themePlugin } from './theme.js';

/** A format from {@link format}. */
export interface CellFormat extends Format {
  /** A new format with `over` layered on this one. Throws as {@link format} does. */
  with(over: Format | FormatInput): CellFormat;
}

export function fromProperties(properties: FormatProperties): CellFormat {
  let key = '';
  for (const name of Object.keys(properties).sort())
    key += `${name}:${JSON.stringify(properties[name as keyof FormatProperties])},`;
  return Object.freeze({
    properties: Object.freeze(properties),
    key: key || 'plain',
    plugin: properties.checkbox ? checkboxPlugin : themePlugin,
    with: (over: Format | FormatInput): CellFormat =>
      (over as Format | undefined)?.over?.(fromProperties(properties)) ??
      fromProperties({
        ...properties,
        ...(formatRule(over) ? toProperties(over as FormatInput) : (over as Format).properties),
      }),
    toStyle: (styles: Styles) => cellStyleRecord(properties, styles),
  });
}

const fromOptions = /* @__PURE__ */ cachedByEntries((options: FormatInput) =>
  fromProperties(toProperties(options)),
);

/**
 * Makes an immutable format. Equal formats share one style record, however many of them are made.
 * Throws `UNKNOWN_OPTION` or `INVALID_OPTION` for a property that Excel doesn't have or would refuse.
 *
 * @example
 * const heading = format({ bold: true, color: 'white', fill: '#1F4E79' });
 * sheet.write('F1', 'Total', heading.with({ align: 'right' }));
 */
export function format(options: FormatInput = {}): CellFormat {
  return fromOptions(options);
}
