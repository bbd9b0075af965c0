import type { Workbook } from '@cellwright/core';
import { booleanRule, choiceRule, escapeXml, type Rule, type Rules, textRule } from '@cellwright/core/plugin';
import { stringsXml } from '../data/data-xml.js';
import { readData } from '../data/read-data.js';
import { type ChartText, chartTextRule } from '../data/source.js';
import type { Family } from '../families.js';
import { formatCodeRule, listRule, optionsOr, orGap, switched } from '../rules.js';
import { type ChartFont, fontRule, fontXml, richTextXml } from '../style/font.js';
import { type Shape, shapeRules, shapeXml } from '../style/shape.js';
import { numberFormatTag, tag, val } from '../tags.js';

const POSITIONS = {
  center: 'ctr',
  left: 'l',
  right: 'r',
  above: 't',
  below: 'b',
  insideBase: 'inBase',
  insideEnd: 'inEnd',
  outsideEnd: 'outEnd',
  bestFit: 'bestFit',
};

/** Where a label lies beside its point. Each type of chart has only some of these. */
export type LabelPosition = keyof typeof POSITIONS;

interface LabelLook<Position> extends Shape {
  readonly position?: Position;
  readonly font?: ChartFont;
}

/** The label of one point. What it leaves out is as for the series. */
export interface CustomLabel<Position = LabelPosition> extends LabelLook<Position> {
  readonly text?: ChartText;
}

/** The labels of a series. They show the value, unless something else is asked for. */
export interface Labels<Position = LabelPosition> extends LabelLook<Position> {
  readonly value?: boolean;
  readonly category?: boolean;
  readonly seriesName?: boolean;
  readonly legendKey?: boolean;
  /** Goes between the pieces of a label. */
  readonly separator?: string;
  readonly numberFormat?: string;
  /** One for each point: text, options, `false` for no label, or `null` for the usual one. */
  readonly custom?: readonly (string | CustomLabel<Position> | false | null | undefined)[];
}

/** The labels of a pie or doughnut. */
export interface SliceLabels<Position = LabelPosition> extends Labels<Position> {
  readonly percentage?: boolean;
  /** Joins a label that has been moved aside to its slice. */
  readonly leaderLines?: boolean;
}

/** The labels of a bubble chart. */
export interface BubbleLabels<Position = LabelPosition> extends Labels<Position> {
  readonly size?: boolean;
}

type AnyLabels = SliceLabels & BubbleLabels;

export function labelsRule(family: Family): Rule {
  const look = {
    font: fontRule,
    ...shapeRules,
    ...(family.labelPositions.length && { position: choiceRule(family.labelPositions) }),
  };
  const customRule = optionsOr(
    'A custom label',
    { text: chartTextRule, ...look } as Rules<CustomLabel>,
    (label) => (label === false ? undefined : chartTextRule(label)),
  );
  return optionsOr(`A ${family.name} chart's label`, {
    value: booleanRule,
    category: booleanRule,
    seriesName: booleanRule,
    legendKey: booleanRule,
    separator: textRule(255),
    numberFormat: formatCodeRule,
    custom: listRule('Custom label', orGap(customRule)),
    ...look,
    ...(family.isRound && { percentage: booleanRule, leaderLines: booleanRule }),
    ...(family.type === 'bubble' && { size: booleanRule }),
  } as Rules<AnyLabels>);
}

function lookXml(labels: AnyLabels, hasOwnFont = false): string {
  const {
    category = false,
    seriesName = false,
    percentage = false,
    size = false,
    legendKey = false,
    separator,
    numberFormat,
    position,
  } = labels;
  return [
    numberFormat && numberFormatTag(numberFormat, false),
    shapeXml(labels),
    !hasOwnFont && fontXml(labels.font),
    val('dLblPos', position && POSITIONS[position]),
    val('showLegendKey', legendKey),
    val('showVal', labels.value ?? !(category || seriesName || percentage || size)),
    val('showCatName', category),
    val('showSerName', seriesName),
    val('showPercent', percentage),
    val('showBubbleSize', size),
    separator !== undefined && tag('separator', escapeXml(separator)),
  ]
    .filter(Boolean)
    .join('');
}

function customXml(
  book: Workbook,
  series: AnyLabels,
  given: string | CustomLabel | false,
  index: number,
): string {
  if (given === false) return tag('dLbl', val('idx', index), val('delete', true));
  const { text, ...own } = typeof given === 'string' ? { text: given } : given;
  const look: AnyLabels = { ...series, ...own };
  const font = look.font && { ...series.font, ...look.font };
  const textXml =
    typeof text === 'string'
      ? richTextXml(text, font)
      : text && tag('tx', stringsXml(book, readData(book, text)));
  // A label that shows nothing is hidden, even if it has text.
  const shows =
    text !== undefined &&
    look.value === false &&
    !(look.category ?? look.seriesName ?? look.percentage ?? look.size);
  return tag(
    'dLbl',
    val('idx', index),
    tag('layout'),
    textXml,
    lookXml({ ...look, font, ...(shows && { value: true }) }, typeof text === 'string'),
  );
}

export function labelsXml(book: Workbook, given: boolean | AnyLabels | undefined, family: Family): string {
  const labels = switched(given);
  if (!labels) return '';
  const custom = labels.custom?.map((label, index) =>
    label === null || label === undefined ? '' : customXml(book, labels, label, index),
  );
  return tag(
    'dLbls',
    custom?.join(''),
    lookXml(labels),
    family.isRound && val('showLeaderLines', labels.leaderLines ?? false),
  );
}
