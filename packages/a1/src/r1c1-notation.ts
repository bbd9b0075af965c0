import { show } from './a1-error.js';
import type { Edge, Part } from './part.js';
import type { Notation } from './read-parts.js';

type Origin = readonly [row: number, col: number];

const CORNER = /^(r(?:(\d+)|\[([+-]?\d+)\])?)?(c(?:(\d+)|\[([+-]?\d+)\])?)?/i;

export function r1c1Notation(origin: Origin | undefined): Notation {
  return {
    allowsLoneLine: true,
    readCorner(text, refuse) {
      const [read = '', row, rowNumber, rowOffset, column, columnNumber, columnOffset] =
        CORNER.exec(text) ?? [];
      if (read !== text) {
        refuse(
          'SYNTAX',
          `unexpected ${show(text[read.length])}; write a cell as R2C3 or R[1]C[-1]`,
          read.length,
        );
      }
      const edge = (number: string | undefined, offset = '0', base: number | undefined): Edge => {
        if (number) return { index: Number(number) - 1, absolute: true };
        if (base === undefined) return refuse('INVALID_ARGUMENT', 'it is relative, so give an origin cell');
        return { index: base + Number(offset), absolute: false };
      };
      return {
        row: row ? edge(rowNumber, rowOffset, origin?.[0]) : undefined,
        column: column ? edge(columnNumber, columnOffset, origin?.[1]) : undefined,
      };
    },
  };
}

function printEdge(letter: 'R' | 'C', edge: Edge | undefined, base: number | undefined): string {
  if (!edge) return '';
  if (edge.absolute || base === undefined) return letter + (edge.index + 1);
  return edge.index === base ? letter : `${letter}[${edge.index - base}]`;
}

export function printR1C1({ rows, columns }: Part, origin: Origin | undefined): string {
  const corner = (end: 0 | 1) =>
    printEdge('R', rows?.[end], origin?.[0]) + printEdge('C', columns?.[end], origin?.[1]);
  const first = corner(0);
  const last = corner(1);
  return first === last ? first : `${first}:${last}`;
}
