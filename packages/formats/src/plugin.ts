export { effectiveAlign } from './alignment.js';
export { resolvedProperties } from './cell-style.js';
export { colorToHex } from './color-to-hex.js';
export { colorAttributes, colorRule, type NormalColor, normalizeColor } from './color.js';
export { differentialStyleContent, differentialStyleId } from './differential-style.js';
export { fontElement, setsFont } from './font.js';
export { numberFormatCode } from './number-format-code.js';
export type { FormatOptions } from './properties.js';
export { themePlugin } from './theme.js';
