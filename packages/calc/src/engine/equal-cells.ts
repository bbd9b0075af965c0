import { readNumber } from '../values/coerce.js';
import type { Grid, Scalar } from '../values/value.js';

/** The engine takes numbers that differ by less than this for equal. */
const TOLERANCE = Number.EPSILON;
/** From here up, no two numbers are that close. */
const FAR_APART = 4;

const numberKey = (number: number) =>
  Math.abs(number) < FAR_APART ? Math.round(number * 2 ** 40) / 2 ** 40 : number;

/** Values that one criterion can equal share a key. A few that it doesn't equal may have that key too. */
export type EqualityKey = string | number;

function keyOfValue(value: Scalar | undefined): EqualityKey | undefined {
  if (typeof value === 'number') return numberKey(value);
  return typeof value === 'string' ? value.toLowerCase() : undefined;
}

/**
 * The key of all that meets a criterion, if that asks for one number or one text. It must have passed
 * `rangeToTest`, which rules out numbers that are stored as text.
 */
export function keyOfCriterion(criterion: Scalar): EqualityKey | undefined {
  let sought = criterion;
  if (typeof criterion === 'string') {
    const text = criterion.replace(/^=/, '');
    if (!text || /^[<>]|[*?~]/.test(criterion)) return undefined;
    sought = readNumber(text) ?? text;
  }
  const isBetweenKeys =
    typeof sought === 'number' && numberKey(sought - TOLERANCE) !== numberKey(sought + TOLERANCE);
  return isBetweenKeys ? undefined : keyOfValue(sought);
}

/** Where each combination of values is found in some ranges of one size. */
export class EqualCells {
  readonly #positions = new Map<string, number[]>();

  constructor(ranges: readonly Grid[]) {
    for (let position = 0; position < ranges[0]!.values.length; position++) {
      const keys = ranges.map(({ values }) => keyOfValue(values[position]));
      if (keys.includes(undefined)) continue;
      const key = JSON.stringify(keys);
      if (!this.#positions.get(key)?.push(position)) this.#positions.set(key, [position]);
    }
  }

  /** In ascending order. Takes a key for each range. */
  positionsOf(keys: readonly EqualityKey[]): readonly number[] {
    return this.#positions.get(JSON.stringify(keys)) ?? [];
  }
}
