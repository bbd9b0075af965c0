import { describe } from '@cellwright/core/plugin';
import { Refusal } from './refusal.js';

/** The character between a number's whole part and its fraction. */
export type DecimalMark = '.' | ',';

const MAX_LENGTH = 100;
/** Other letters beside a number are as often a unit or a part of a code. */
const CURRENCY_WORDS =
  'EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BRL|MXN|ZAR|zł|kr\\.?|Kč|Ft|lei|Fr\\.';
const CURRENCY = /* @__PURE__ */ new RegExp(
  `^(?:[A-Z]{0,2}\\p{Sc} ?|(?:${CURRENCY_WORDS}) )|(?: ?\\p{Sc}| (?:${CURRENCY_WORDS}))$`,
  'u',
);
/** In much of Europe, `5,-` is a price without cents. The dash is not a minus. */
const NO_CENTS = /(?<=\d[.,])[-–—]{1,2}(?=\D*$)/;
const NUMBER = /^([\d.,' ]*\d[.,]?)(e[+-]?\d+)?( ?%)?$/i;
/** In threes, or in India's twos before a last three, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

/** The decimal mark of a locale, such as `'de-DE'`. */
export function decimalMarkOf(locale: string): DecimalMark {
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).includes(',') ? ',' : '.';
}

/** The digits in JavaScript's spelling, if they make a number when `mark` is the decimal one. */
function withMark(digits: string, mark: DecimalMark): string | undefined {
  const [whole = '', fraction = '', extra] = digits.split(mark);
  if (extra !== undefined || !/^\d*$/.test(fraction)) return undefined;
  return /^\d*$/.test(whole) || GROUPED.test(whole) ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined;
}

/** Takes the sign and the currency symbol off, in either order. Accountants put a minus after, or use brackets. */
function unsigned(text: string): [isNegative: boolean, rest: string] {
  const bare = text.replace(CURRENCY, '');
  const [, bracketed, trailing, sign, signed] = /^(?:\((.*)\)|(.*)-|([+-]?) ?(.*))$/s.exec(bare)!;
  const rest = bracketed ?? trailing ?? signed!;
  return [signed === undefined || sign === '-', bare === text ? rest.replace(CURRENCY, '') : rest];
}

/**
 * Reads a number as people type it: `1234.5`, `1.234,5`, `12 %`, `$5`, `5,- EUR`, `(3)`. Without `mark`, text that could be
 * two numbers, such as `1,234`, is refused.
 */
export function typedNumber(typed: string, mark?: DecimalMark): number | Refusal {
  if (/^-?\d{1,15}$/.test(typed)) return Number(typed);
  const notNumber = () => new Refusal('type', `${describe(typed)} is not a number.`);
  if (typed.length > MAX_LENGTH) return notNumber();
  // Compatibility forms are left alone, all but wide digits: `2²` is not 22.
  const text = typed
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace('−', '-')
    .replaceAll('’', "'")
    .replace(NO_CENTS, '00')
    .trim();
  const [isNegative, rest] = unsigned(text);
  const [, digits = '', exponent = '', percent] = NUMBER.exec(rest) ?? [];
  const marks: DecimalMark[] = mark ? [mark] : ['.', ','];
  const readings = digits ? marks.flatMap((each) => withMark(digits, each) ?? []) : [];
  const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
  const [first, second = first] = readings.map((reading) =>
    Number(`${isNegative ? '-' : ''}${reading}e${power}`),
  );
  if (first === undefined && mark && digits && withMark(digits, mark === '.' ? ',' : '.')) {
    const example = `1234${mark}50`;
    return new Refusal('type', `${describe(typed)} is not a number. Write it like ${example}.`);
  }
  if (first === undefined || !Number.isFinite(first)) return notNumber();
  if (first !== second)
    return new Refusal(
      'ambiguous',
      `${describe(typed)} could mean ${first} or ${second}. Write it without a thousands separator, or with both marks as in 1,200.00.`,
    );
  if (!exponent && Math.abs(first) > Number.MAX_SAFE_INTEGER)
    return new Refusal('type', `${describe(typed)} has more digits than a number can hold.`);
  return first;
}
