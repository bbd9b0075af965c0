import type { FormatProperties } from '@cellwright/core';
import {
  booleanRule,
  checkOptions,
  choiceRule,
  numberFormatRule,
  type Rule,
  type Rules,
} from '@cellwright/core/plugin';
import { type AlignmentProperties, alignmentRules } from './alignment.js';
import { type BorderProperties, borderRules, type BorderShorthands, SIDES } from './border.js';
import { type Color, normalizeColor } from './color.js';
import { type FillProperties, fillRules } from './fill.js';
import { type FontProperties, fontRules } from './font.js';

declare module '@cellwright/core' {
  interface FormatProperties extends FontProperties, FillProperties, BorderProperties, AlignmentProperties {
    /** Whether the cell can't be edited once its sheet is protected. The default is `true`. */
    readonly locked?: boolean;
    /** Whether the cell's formula is hidden once its sheet is protected. */
    readonly hidden?: boolean;
    /** Keeps text that looks like a number or formula as text when the reader edits it. */
    readonly quotePrefix?: boolean;
    /** Shows `true` and `false` as a checkbox that the reader can click, in Microsoft 365 and later. */
    readonly checkbox?: boolean;
    /** The named style that Excel shows the cell as having. `'Hyperlink'` brings its colour and underline. */
    readonly cellStyle?: 'Normal' | 'Hyperlink';
  }
}

/** A format's properties, with the shorthands for borders. */
export interface FormatOptions extends FormatProperties, BorderShorthands {}

/** What `format()` takes: {@link FormatOptions}, with other words for some values. */
export interface FormatInput extends Omit<FormatOptions, 'verticalAlign'> {
  /** `'middle'` is another word for `'center'`. */
  readonly verticalAlign?: FormatProperties['verticalAlign'] | 'middle';
}

/** What exceljs, XlsxWriter and CSS call our properties, where the nearest name would be wrong or none is near. */
const ALIASES = {
  name: 'font',
  fontSize: 'size',
  font_size: 'size',
  bgColor: 'fill',
  bg_color: 'fill',
  fgColor: 'fill',
  fg_color: 'fill',
  backgroundColor: 'fill',
  horizontal: 'align',
  valign: 'verticalAlign',
  vertAlign: 'script',
  protection: 'locked',
};

/** exceljs groups these in an object, and here each is a property of its own. */
const flat =
  (check: Rule, example: string): Rule =>
  (value) =>
    typeof value === 'object' && value
      ? `its parts as properties of the format, as in format(${example})`
      : check(value);

const rules: Rules<FormatInput> = {
  numberFormat: numberFormatRule,
  ...fontRules,
  ...fillRules,
  ...borderRules,
  ...alignmentRules,
  font: flat(fontRules.font, `{ font: 'Arial', bold: true }`),
  border: flat(borderRules.border, `{ borderTop: 'thin', borderTopColor: 'red' }`),
  verticalAlign: (value) => alignmentRules.verticalAlign(value === 'middle' ? 'center' : value),
  locked: booleanRule,
  hidden: booleanRule,
  quotePrefix: booleanRule,
  checkbox: booleanRule,
  cellStyle: choiceRule(['Normal', 'Hyperlink']),
};

/** Checks options and gives each look one spelling, so that equal formats compare equal and layer side by side. */
export function toProperties(options: FormatInput | undefined): FormatProperties {
  const { border, borderColor, ...rest } = checkOptions('format', options, rules, ALIASES);
  const properties: Record<string, unknown> = rest;
  for (const side of SIDES) {
    if (border) properties[`border${side}`] ??= border;
    if (borderColor) properties[`border${side}Color`] ??= borderColor;
  }
  if (rest.verticalAlign === 'middle') properties.verticalAlign = 'center';
  if (typeof rest.underline === 'boolean') properties.underline = rest.underline ? 'single' : 'none';
  for (const [name, value] of Object.entries(properties)) {
    if (/color$|^fill$/i.test(name) && value !== 'none') properties[name] = normalizeColor(value as Color);
  }
  return properties;
}
