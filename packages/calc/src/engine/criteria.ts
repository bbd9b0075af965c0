import { readNumber } from '../values/coerce.js';
import { isError } from '../values/errors.js';
import { SORTABLE_TEXT } from '../values/operators.js';
import { Grid, type Operand, type Scalar } from '../values/value.js';
import { contentsOf, holdsOnly } from './disagreements.js';

/** Filling more blanks than this, as in `A:A`, would take the engine seconds. */
const MAX_FILLED_BLANKS = 100_000;

const asTexts = /* @__PURE__ */ new WeakMap<Grid, Grid>();

/** To the engine, only text can differ from a text, so other values become a text that nobody asks for. */
function withTextsOnly(range: Grid): Grid | undefined {
  if (range.rows * range.cols - range.values.length > MAX_FILLED_BLANKS) return undefined;
  if (!asTexts.has(range))
    asTexts.set(
      range,
      range.map((value) => (typeof value === 'string' ? value : '\u0001')),
    );
  return asTexts.get(range);
}

/**
 * The range in which the engine picks the cells that Excel picks for a criterion of COUNTIF or its kin,
 * or `undefined` if there is none.
 */
export function rangeToTest(range: Operand | undefined, criterion: Scalar): Grid | undefined {
  if (!(range instanceof Grid) || isError(criterion)) return undefined;
  const [, operator = '=', text = ''] = /^(<>|[<>]=?|=)?(.*)$/s.exec(String(criterion))!;
  if (!text || typeof criterion === 'boolean') return range;
  // The engine reads a name such as "Nan" as a number, which equals nothing.
  if (/^(true|false|#.*|[-+]?(nan|inf|infinity))$/i.test(text)) return undefined;
  const isOrder = operator !== '=' && operator !== '<>';
  if (typeof criterion === 'number' || readNumber(text) !== undefined) {
    // The engine reads no number in "5%" or " 5", and Excel takes "007" and 7 to be the same here.
    return /[% ]/.test(text) || (!isOrder && contentsOf(range).has('numeral')) ? undefined : range;
  }
  if (isOrder)
    return range.values.every((value) => typeof value !== 'string' || SORTABLE_TEXT.test(value + text))
      ? range
      : undefined;
  if (operator === '=' || holdsOnly(range, 'string', 'numeral')) return range;
  return /^[*?]+$/.test(text) ? undefined : withTextsOnly(range);
}
