export { effectiveAlign } from './alignment.js';
export { cellStyleRecord, resolvedProperties } from './cell-style.js';
export { checkboxPlugin } from './checkbox.js';
export { colorToHex } from './color-to-hex.js';
export { colorAttributes, colorRule, type NormalColor, normalizeColor, THEME_COLORS } from './color.js';
export { themeColorsOf } from './custom-theme.js';
export { differentialStyleContent, differentialStyleId } from './differential-style.js';
export { FilePalette } from './file-palette.js';
export { metricsOfFont } from './font-metrics.js';
export { fontElement, setsFont } from './font.js';
export { mix, tinted } from './hex-color.js';
export { loadBuiltInCodes } from './load-built-in-codes.js';
export { numberFormatCode } from './number-format-code.js';
export { type NumberFormatKind, numberFormatKind } from './number-format-kind.js';
export { colorXml, isColor, solidFillXml } from './paint/color.js';
export { type Fill, fillRule, fillXml } from './paint/fill.js';
export { type Line, lineOptions, type LineOptions, lineRule, lineXml } from './paint/line.js';
export { type ParsedFont, type ParsedPaint, parseDrawingFont, parsePaint } from './paint/parse-paint.js';
export { PATTERNS } from './paint/pattern.js';
export { toProperties } from './properties.js';
export type { FormatInput, FormatOptions } from './properties.js';
export { readColor, readFont, readLook, type StyleParts } from './read-properties.js';
export {
  child,
  children,
  defined,
  descendants,
  flagOf,
  type Found,
  numberOf,
  setting,
  type StoredElement,
  switchOf,
  type Unescape,
} from './stored-elements.js';
export { themePlugin } from './theme.js';
