import { show } from './a1-error.js';
import { indexOfLetters } from './column-index.js';
import { columnName } from './column-name.js';
import { type Edge, isSingle, type Part } from './part.js';
import type { Notation } from './read-parts.js';

const CORNER = /^(?:(\$?)([a-z]+))?(?:(\$?)(\d+))?/i;

export const a1Notation: Notation = {
  allowsLoneLine: false,
  readCorner(text, refuse) {
    const [read = '', columnSign, letters, rowSign, digits] = CORNER.exec(text) ?? [];
    if (read !== text) {
      const problem = `unexpected ${show(text[read.length])}; write column letters, then a row number, as in B2`;
      refuse('SYNTAX', problem, read.length);
    }
    return {
      row: digits ? { index: Number(digits) - 1, absolute: !!rowSign } : undefined,
      column: letters ? { index: indexOfLetters(letters), absolute: !!columnSign } : undefined,
    };
  },
};

/** Takes letters and digits in any order, with spaces among them. */
export const lenientA1Notation: Notation = {
  allowsLoneLine: false,
  readCorner(text, refuse) {
    const stray = text.search(/[^a-z\d\s$]|\$(?![a-z\d])/i);
    if (stray >= 0) refuse('SYNTAX', `unexpected ${show(text[stray])}; use letters and digits`, stray);
    const letters = text.replace(/[^a-z]/gi, '');
    const digits = text.replace(/\D/g, '');
    return {
      row: digits ? { index: Number(digits) - 1, absolute: /\$\d/.test(text) } : undefined,
      column: letters ? { index: indexOfLetters(letters), absolute: /\$[a-z]/i.test(text) } : undefined,
    };
  },
};

const printRow = (edge?: Edge) => (edge ? `${edge.absolute ? '$' : ''}${edge.index + 1}` : '');
const printColumn = (edge?: Edge) => (edge ? (edge.absolute ? '$' : '') + columnName(edge.index) : '');

export function printA1({ rows, columns }: Part): string {
  const first = printColumn(columns?.[0]) + printRow(rows?.[0]);
  if (rows && columns && isSingle(rows) && isSingle(columns)) return first;
  return `${first}:${printColumn(columns?.[1])}${printRow(rows?.[1])}`;
}
