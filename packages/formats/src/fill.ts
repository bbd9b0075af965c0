import { choiceRule, eitherRule, element, type Rules } from '@cellwright/core/plugin';
import { type Color, colorAttributes, colorRule } from './color.js';

const PATTERNS = [
  'none',
  'solid',
  'mediumGray',
  'darkGray',
  'lightGray',
  'darkHorizontal',
  'darkVertical',
  'darkDown',
  'darkUp',
  'darkGrid',
  'darkTrellis',
  'lightHorizontal',
  'lightVertical',
  'lightDown',
  'lightUp',
  'lightGrid',
  'lightTrellis',
  'gray125',
  'gray0625',
] as const;

/** One of Excel's 18 fill patterns, or `'none'`. */
export type Pattern = (typeof PATTERNS)[number];

/** What is behind a cell's text. */
export interface FillProperties {
  /** The cell's background. `'none'` removes that of a lower layer. */
  readonly fill?: Color | 'none';
  /** Drawn over the fill. */
  readonly pattern?: Pattern;
  /** The colour of the pattern's lines or dots. The default is black. */
  readonly patternColor?: Color;
}

export const fillRules: Rules<FillProperties> = {
  fill: eitherRule(choiceRule(['none']), colorRule),
  pattern: choiceRule(PATTERNS),
  patternColor: colorRule,
};

function colorElement(name: string, color: Color | undefined): string {
  return color ? element(name, colorAttributes(color)) : '';
}

/** The `<fill>` of a cell style or a differential one, or nothing if there is no fill. */
export function fillElement(properties: FillProperties, isDifferential: boolean): string {
  const fill = properties.fill === 'none' || properties.fill === 'automatic' ? undefined : properties.fill;
  const { patternColor, pattern = fill ? 'solid' : 'none' } = properties;
  if (pattern === 'none')
    return isDifferential && (properties.fill ?? properties.pattern)
      ? '<fill><patternFill patternType="none"/></fill>'
      : '';

  let patternFill = element(
    'patternFill',
    { patternType: pattern },
    colorElement('fgColor', patternColor) + colorElement('bgColor', fill),
  );
  if (pattern === 'solid') {
    // A solid cell takes its colour from the foreground, and a solid differential fill from the background.
    const color = fill ?? patternColor;
    patternFill = isDifferential
      ? element('patternFill', {}, colorElement('bgColor', color))
      : element(
          'patternFill',
          { patternType: pattern },
          color && `${colorElement('fgColor', color)}<bgColor indexed="64"/>`,
        );
  }
  return element('fill', {}, patternFill);
}
