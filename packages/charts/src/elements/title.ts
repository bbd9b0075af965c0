import type { Workbook } from '@cellwright/core';
import { booleanRule, nestedRule, type Rule } from '@cellwright/core/plugin';
import { stringsXml } from '../data/data-xml.js';
import { readData } from '../data/read-data.js';
import { type ChartText, chartTextRule } from '../data/source.js';
import { type ChartFont, fontRule, fontXml, richTextXml } from '../style/font.js';
import { type Shape, shapeRules, shapeXml } from '../style/shape.js';
import { tag, val } from '../tags.js';
import { layoutXml, type Position, positionRule } from './layout.js';

/** A title with its look. */
export interface TitleOptions extends Shape {
  readonly text: ChartText;
  readonly font?: ChartFont;
  readonly layout?: Position;
  /** Lets the title lie over the plot instead of making room for it. */
  readonly overlay?: boolean;
}

/** The title of a chart or an axis. */
export type Title = ChartText | TitleOptions;

const optionsRule = nestedRule<TitleOptions>('A title', {
  text: chartTextRule,
  font: fontRule,
  layout: positionRule,
  overlay: booleanRule,
  ...shapeRules,
});

function hasOptions(title: unknown): title is TitleOptions {
  return (title as TitleOptions | null)?.text !== undefined;
}

export const titleRule: Rule = (title) => (hasOptions(title) ? optionsRule(title) : chartTextRule(title));

export function titleOptions(title: Title): TitleOptions {
  return hasOptions(title) ? title : { text: title };
}

/** `isUpright` turns the text to run along a vertical axis. */
export function titleXml(book: Workbook, title: Title | false | undefined, isUpright = false): string {
  if (title === undefined || title === false) return '';
  const { text, layout, overlay = false, ...look } = titleOptions(title);
  const font = { rotation: isUpright ? 90 : undefined, ...look.font };
  const isTyped = typeof text === 'string';
  return tag(
    'title',
    isTyped ? richTextXml(text, font) : tag('tx', stringsXml(book, readData(book, text))),
    layoutXml(layout),
    val('overlay', overlay),
    shapeXml(look),
    !isTyped && fontXml(font),
  );
}
