import { A1Error, show } from './a1-error.js';

/** The index of letters that are known to be letters. */
export function indexOfLetters(letters: string): number {
  let index = -1;
  for (let i = 0; i < letters.length; i++) index = (index + 1) * 26 + ((letters.charCodeAt(i) & 31) - 1);
  return index;
}

/**
 * The zero-based index of a column's letters, in either case: `A` is 0. It carries on past `XFD`.
 * @throws A1Error unless `name` is letters from A to Z whose index is a safe integer.
 */
export function columnIndex(name: string): number {
  if (typeof name !== 'string' || !/^[a-z]+$/i.test(name)) {
    throw new A1Error('SYNTAX', `${show(name)} is not a column name. Use letters only, such as "AB".`);
  }
  const index = indexOfLetters(name);
  if (!Number.isSafeInteger(index)) {
    throw new A1Error(
      'INVALID_ARGUMENT',
      `Column ${show(name)} is too large to count. Use up to 11 letters.`,
    );
  }
  return index;
}
