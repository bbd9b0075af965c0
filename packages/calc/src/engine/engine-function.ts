import type { Signature } from '@cellwright/formulas/plugin';
import { type Context, toGrid } from '../formula/context.js';
import type { Implementation } from '../functions/implementation.js';
import { giveUp } from '../uncached.js';
import { toBoolean, toInteger, toNumber, toText } from '../values/coerce.js';
import { isError, raise } from '../values/errors.js';
import { checkedText } from '../values/operators.js';
import { Grid, type Operand, partOf, Ref, type Scalar, sizeOf, type Value } from '../values/value.js';
import { callWithCriteria } from './call-with-criteria.js';
import { rangeToTest } from './criteria.js';
import { checkSortable, contentsOf, disagreesOn, holdsOnly } from './disagreements.js';
import { NEWER_NAMES, TRUSTED_ERRORS, TRUSTED_FUNCTIONS } from './trusted-functions.js';

const DAY = 86_400;
const DAYS_TO_1904 = 1462;
/** Before 1 March 1900 the engine's calendar is a day off Excel's. */
const FIRST_AGREED_DAY = 61;

function agreedDate(serial: number, { sheet }: Context): number {
  const first = sheet.book.settings.date1904 ? DAYS_TO_1904 : FIRST_AGREED_DAY;
  return serial >= first
    ? serial
    : giveUp('value', "It works with a date before the calendar's first usual day.");
}

const epochOf = ({ sheet }: Context) => (sheet.book.settings.date1904 ? DAYS_TO_1904 : 0);

function plainText(value: Scalar): string {
  const text = toText(value);
  if (/[\ud800-\udfff]/.test(text))
    giveUp('value', 'Versions of Excel count emoji differently in text functions.');
  return text;
}

function converted(kind: string, value: Scalar, context: Context): Scalar {
  if (/[NdD]/.test(kind) && typeof value === 'boolean')
    giveUp('value', 'It uses a boolean as a number or date.');
  if (kind === 'n' || kind === 'N') return toNumber(value);
  if (kind === 'i') return toInteger(value);
  if (kind === 'b') return toBoolean(value);
  if (kind === 't') return plainText(value);
  // Excel goes by the nearest second, and the engine cuts off the rest.
  if (kind === 'h')
    return toNumber(value) < 0 ? raise('#NUM!') : ((Math.round(toNumber(value) * DAY) % DAY) + 0.25) / DAY;
  if (kind === 'D' && value === null) return value;
  if (kind === 'd' || kind === 'D')
    return agreedDate(Math.floor(toNumber(value)) + epochOf(context), context);
  return kind === 'c' ? (value ?? 0) : value;
}

function prepared(
  name: string,
  kind: string,
  value: Value | undefined,
  context: Context,
): Operand | undefined {
  if (value === undefined) return undefined;
  if (!(value instanceof Ref || value instanceof Grid || typeof value === 'function')) {
    const isPlain = typeof value === 'number' || (typeof value === 'boolean' && /^(AND|X?OR)$/.test(name));
    if (!/[xps]/.test(kind) || isPlain) return converted(kind, value, context);
    return isError(value)
      ? value
      : giveUp('function', `It gives ${name} text or a boolean in place of a range.`);
  }
  const grid = toGrid(value, context);
  if (kind === 's') checkSortable(grid);
  if (kind === 'p' && !holdsOnly(grid, 'number'))
    giveUp('function', `It gives ${name} values that are not numbers.`);
  if (/[xpsa]/.test(kind)) return grid;
  if (kind === 'D') return grid.map((element) => converted(kind, element, context));
  if (grid.rows * grid.cols > 1) giveUp('function', `It gives ${name} an array in place of one value.`);
  return converted(kind, grid.at(0, 0), context);
}

function holdsError(args: readonly (Operand | undefined)[], code: string): boolean {
  return args.some((value) =>
    value instanceof Grid ? contentsOf(value).has(code) : isError(value) && value.code === code,
  );
}

function implement(name: string, code: string): Implementation {
  const [, kinds = '', paired, givesDate] = /^(\w+)(\+)?(>d)?$/.exec(code)!;
  const kindAt = (index: number) =>
    kinds[index] ?? kinds.at(paired && (index - kinds.length) % 2 === 0 ? -2 : -1)!;
  return (given, context) => {
    const values = [...given];
    // Only the corner of the range to add up counts.
    if (/^(SUM|AVERAGE)IF$/.test(name))
      values[2] =
        values[2] instanceof Ref
          ? partOf(values[2], 0, 0, ...sizeOf(values[0] ?? null))
          : (values[2] ?? values[0]);
    const args = values.map((value, index) => prepared(name, kindAt(index), value, context));
    const differs = () =>
      giveUp('function', `The engine's ${name} may differ from Excel's for such arguments.`);
    const criterionSlots = [...args.keys()].filter((slot) => kindAt(slot) === 'c');
    for (const slot of criterionSlots)
      args[slot - 1] = rangeToTest(args[slot - 1], args[slot] as Scalar) ?? differs();
    if (disagreesOn(name, args)) differs();
    const result = criterionSlots.length
      ? callWithCriteria(context.engine, name, args, criterionSlots)
      : context.engine.call(name, args);
    if (isError(result))
      return TRUSTED_ERRORS.test(name) || holdsError(args, result.code) ? result : differs();
    if (typeof result === 'string') return checkedText(result);
    return givesDate ? agreedDate(result as number, context) - epochOf(context) : result;
  };
}

let implementations: Map<string, Implementation> | undefined;

/** A function as the engine computes it, if that is known to agree with Excel. */
export function engineFunction({ name }: Signature): Implementation | undefined {
  implementations ??= new Map(
    Object.entries(TRUSTED_FUNCTIONS).flatMap(([code, names]) =>
      names.split(/\s+/).map((each) => [each, implement(each, code)] as const),
    ),
  );
  return implementations.get(NEWER_NAMES[name] ?? name);
}
