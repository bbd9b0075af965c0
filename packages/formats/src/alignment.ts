import {
  attributeList,
  booleanRule,
  choiceRule,
  eitherRule,
  integerRule,
  type Rules,
} from '@cellwright/core/plugin';

const HORIZONTAL = [
  'general',
  'left',
  'center',
  'right',
  'fill',
  'justify',
  'centerAcross',
  'distributed',
] as const;
const VERTICAL = ['top', 'center', 'bottom', 'justify', 'distributed'] as const;
const READING_ORDERS = ['context', 'leftToRight', 'rightToLeft'] as const;
const STACKED_ROTATION = 255;

/** Where text sits in its cell. */
export interface AlignmentProperties {
  /** `'centerAcross'` centres over the blank cells to the right that have it too. */
  readonly align?: (typeof HORIZONTAL)[number];
  readonly verticalAlign?: (typeof VERTICAL)[number];
  /** Needed for a line break in the text to show. */
  readonly wrap?: boolean;
  /** Degrees anticlockwise, from -90 to 90, or `'stacked'` for upright letters one below another. */
  readonly rotation?: number | 'stacked';
  /** From 0 to 250. It aligns the text left, unless `align` is `'right'` or `'distributed'`. */
  readonly indent?: number;
  /** Makes the text small enough to fit. Wrapped and justified text doesn't shrink. */
  readonly shrink?: boolean;
  /** Spreads the last line of `'distributed'` text too. */
  readonly justifyLast?: boolean;
  readonly readingOrder?: (typeof READING_ORDERS)[number];
}

export const alignmentRules: Rules<AlignmentProperties> = {
  align: choiceRule(HORIZONTAL),
  verticalAlign: choiceRule(VERTICAL),
  wrap: booleanRule,
  rotation: eitherRule(integerRule(-90, 90), choiceRule(['stacked'])),
  indent: integerRule(0, 250),
  shrink: booleanRule,
  justifyLast: booleanRule,
  readingOrder: choiceRule(READING_ORDERS),
};

/**
 * The horizontal alignment to write. Excel indents only from a side, so an indent makes most others `left`;
 * stacked and upright text can be indented from the top or bottom instead.
 */
export function effectiveAlign(properties: AlignmentProperties): NonNullable<AlignmentProperties['align']> {
  const { align = 'general', verticalAlign = 'center', rotation = 0, indent } = properties;
  const indentsVertically =
    (rotation === 'stacked' || Math.abs(rotation) === 90) && verticalAlign !== 'center';
  return indent && !indentsVertically && align !== 'right' && align !== 'distributed' ? 'left' : align;
}

/** The `<alignment>` of a cell style, or nothing if all is as by default. */
export function alignmentElement(properties: AlignmentProperties): string {
  const {
    verticalAlign = 'bottom',
    wrap,
    rotation = 0,
    indent = 0,
    shrink,
    justifyLast,
    readingOrder = 'context',
  } = properties;
  const align = effectiveAlign(properties);

  const attributes = attributeList({
    horizontal: align === 'general' ? undefined : align === 'centerAcross' ? 'centerContinuous' : align,
    vertical: verticalAlign === 'bottom' ? undefined : verticalAlign,
    textRotation:
      (rotation === 'stacked' ? STACKED_ROTATION : rotation < 0 ? 90 - rotation : rotation) || undefined,
    wrapText: wrap || undefined,
    indent: indent || undefined,
    justifyLastLine: justifyLast || undefined,
    shrinkToFit: shrink || undefined,
    readingOrder: READING_ORDERS.indexOf(readingOrder) || undefined,
  });
  return attributes && `<alignment${attributes}/>`;
}
