import type { FormatProperties } from '@cellwright/core';
import type { BorderStyle, Color } from '@cellwright/formats';
import {
  colorToHex,
  effectiveAlign,
  numberFormatCode,
  resolvedProperties,
  setsFont,
} from '@cellwright/formats/plugin';
import {
  BORDERS,
  FONT_FAMILIES,
  HORIZONTAL,
  NUMBER_FORMATS,
  PATTERNS,
  READING_ORDERS,
  SCRIPTS,
  SIDES,
  UNDERLINES,
  VERTICAL,
} from '../words.js';
import { type Child, filled, node } from './markup.js';

/** A colour as `#RRGGBB`, or nothing for the automatic one. */
export function hexOf(color: Color | 'none' | undefined): string | undefined {
  return color && color !== 'automatic' && color !== 'none' ? colorToHex(color) : undefined;
}

export function underlineOf({ underline = 'none' }: FormatProperties): keyof typeof UNDERLINES {
  return typeof underline === 'boolean' ? (underline ? 'single' : 'none') : underline;
}

function alignmentNode(properties: FormatProperties): Child {
  const { verticalAlign = 'bottom', rotation = 0, indent = 0, readingOrder = 'context' } = properties;
  const align = effectiveAlign(properties);
  return filled('Alignment', {
    'ss:Horizontal':
      align === 'distributed' && properties.justifyLast
        ? 'JustifyDistributed'
        : align !== 'general' && HORIZONTAL[align],
    'ss:Vertical': verticalAlign !== 'bottom' && VERTICAL[verticalAlign],
    'ss:Indent': indent || undefined,
    'ss:ReadingOrder': readingOrder !== 'context' && READING_ORDERS[readingOrder],
    'ss:Rotate': (rotation !== 'stacked' && rotation) || undefined,
    'ss:ShrinkToFit': properties.shrink,
    'ss:VerticalText': rotation === 'stacked',
    'ss:WrapText': properties.wrap,
  });
}

function borderNode(position: string, style: BorderStyle | undefined, color: Color | undefined): Child {
  if (!style || style === 'none') return undefined;
  const [line, weight] = BORDERS[style];
  return node('Border', {
    'ss:Position': position,
    'ss:LineStyle': line,
    'ss:Weight': weight,
    'ss:Color': hexOf(color),
  });
}

function bordersNode(properties: FormatProperties): Child {
  const { diagonal, diagonalStyle = 'thin', diagonalColor } = properties;
  return filled('Borders', {}, [
    ...SIDES.map((side) => borderNode(side, properties[`border${side}`], properties[`border${side}Color`])),
    (diagonal === 'down' || diagonal === 'both') && borderNode('DiagonalLeft', diagonalStyle, diagonalColor),
    (diagonal === 'up' || diagonal === 'both') && borderNode('DiagonalRight', diagonalStyle, diagonalColor),
  ]);
}

/** A whole font, as one that leaves out its name or size gets 10-point Arial. */
export function fontNode(font: FormatProperties): Child {
  const { script = 'baseline', fontFamily = 2 } = font;
  const underline = underlineOf(font);
  return node('Font', {
    'ss:FontName': font.font ?? 'Calibri',
    'x:CharSet': font.charset || undefined,
    'x:Family': FONT_FAMILIES[fontFamily],
    'ss:Size': font.size ?? 11,
    'ss:Color': hexOf(font.color),
    'ss:Bold': font.bold,
    'ss:Italic': font.italic,
    'ss:Outline': font.outline,
    'ss:Shadow': font.shadow,
    'ss:StrikeThrough': font.strike,
    'ss:Underline': underline !== 'none' && UNDERLINES[underline],
    'ss:VerticalAlign': script !== 'baseline' && SCRIPTS[script],
  });
}

function interiorNode(properties: FormatProperties): Child {
  const [fill, patternColor] = [hexOf(properties.fill), hexOf(properties.patternColor)];
  const { pattern = fill ? 'solid' : 'none' } = properties;
  const isSolid = pattern === 'solid';
  return (
    pattern !== 'none' &&
    node('Interior', {
      'ss:Color': isSolid ? (fill ?? patternColor) : fill,
      'ss:Pattern': PATTERNS[pattern],
      'ss:PatternColor': !isSolid && patternColor,
    })
  );
}

/** The element for a number format. General is written too, or LibreOffice takes the previous style's. */
export function numberFormatNode(numberFormat: string | number | undefined): Child {
  // Only a name keeps a built-in format following the reader's locale.
  const name =
    typeof numberFormat === 'number'
      ? Object.keys(NUMBER_FORMATS).find((each) => NUMBER_FORMATS[each] === numberFormat)
      : undefined;
  return node('NumberFormat', { 'ss:Format': name ?? numberFormatCode(numberFormat) });
}

/** The children of a format's `Style`. `baseFont` is the font of the file's default style. */
export function styleNodes(given: FormatProperties, baseFont: FormatProperties = {}): Child[] {
  const properties = resolvedProperties(given);
  return [
    alignmentNode(properties),
    bordersNode(properties),
    setsFont(properties) && fontNode({ ...baseFont, ...properties }),
    interiorNode(properties),
    numberFormatNode(properties.numberFormat),
    filled('Protection', {
      'ss:Protected': properties.locked === false && 0,
      'x:HideFormula': properties.hidden,
    }),
  ];
}
