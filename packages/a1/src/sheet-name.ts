import { A1Error, show } from './a1-error.js';

// Quotes are always allowed, so anything doubtful gets them, letters beyond the BMP included.
const PLAIN_WORD = /^[\p{L}_][\p{L}0-9_.]*$/u;
const SURROGATE = /[\ud800-\udfff]/;
const READS_AS_VALUE = /^(?:[a-z]{1,3}\d+(?:\.|$)|(?:r|c|rc)(?:\d|\.|$)|(?:true|false)$)/i;

/**
 * A sheet's name as a formula spells it: bare if that is safe, else in apostrophes with its own doubled.
 * Names such as `2024`, `A1` and `RC`, which would read as something else, are quoted.
 * @throws A1Error if `name` is empty or not a string.
 */
export function quoteSheetName(name: string): string {
  checkSheetName(name);
  const bare = PLAIN_WORD.test(name) && !SURROGATE.test(name) && !READS_AS_VALUE.test(name);
  return bare ? name : `'${name.replaceAll("'", "''")}'`;
}

export function checkSheetName(name: string): string {
  if (typeof name === 'string' && name) return name;
  throw new A1Error('INVALID_ARGUMENT', `The sheet name is ${show(name)}. Give one character or more.`);
}

/** Excel ignores case in sheet names. */
export function sheetKey(name: string | undefined): string {
  return name?.toUpperCase() ?? '';
}

/** A reference with no sheet is taken to be on the other's. */
export function shareSheet(a: string | undefined, b: string | undefined): boolean {
  return a === undefined || b === undefined || sheetKey(a) === sheetKey(b);
}
