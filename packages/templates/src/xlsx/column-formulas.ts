import { areaName, cellArea } from '@cellwright/a1';
import type { CellObject, Worksheet } from '@cellwright/core';
import { attributeList, element, escapeXml, storeObject } from '@cellwright/core/plugin';
import { movedFormula, readRange, splitQualifier, tokensOf } from '@cellwright/formulas/plugin';
import { childrenNamed } from '@cellwright/package-reader';
import type { SourceCell, SourceGrid } from './read-sheet.js';
import type { SourceTable } from './read-table.js';
import type { Relayout } from './relayout.js';

/** A stored formula of the template's, and the row that it is written for. */
interface Fill {
  readonly text: string;
  readonly row: number;
  readonly isArray: boolean;
  /** The cell's index into the metadata of dynamic arrays. */
  readonly cm: string | undefined;
}

/** A formula that is filled down a column. `opening` takes its place in the one row that it is written for. */
function filledFormula(fill: Fill, opening: Fill | undefined): CellObject {
  const writerOf = ({ text, row, isArray, cm }: Fill): CellObject['serialize'] => {
    const moves = tokensOf(text).some(({ type }) => type === 'range');
    const [fixed, attributes] = [escapeXml(text), attributeList({ cm })];
    return (cell) => {
      const array = isArray ? { t: 'array', ref: areaName(cellArea(cell.row, cell.col)) } : undefined;
      cell.value(
        null,
        element('f', array, moves ? escapeXml(movedFormula(text, cell.row - row, 0)) : fixed),
        attributes,
      );
    };
  };
  const [write, writeOpening] = [writerOf(fill), writerOf(opening ?? fill)];
  const object: CellObject = {
    kind: 'column-formula',
    writeToSheet: (sheet: Worksheet, row, col, format) => storeObject(sheet, row, col, object, format),
    shownValue: () => undefined,
    serialize: (cell) => (cell.row === opening?.row ? writeOpening : write)(cell),
  };
  return object;
}

function fillOf(cell: SourceCell | undefined, grid: SourceGrid): Fill | undefined {
  if (!cell?.formula?.text) return undefined;
  const isArray = cell.formula.type === 'array';
  const tag = isArray ? grid.text.slice(cell.start, cell.contentStart) : '';
  return { text: cell.formula.text, row: cell.row, isArray, cm: /\scm\s*=\s*["'](\d+)/.exec(tag)?.[1] };
}

function readsRowAbove({ text, row }: Fill): boolean {
  return tokensOf(text).some(
    (token) =>
      token.type === 'range' &&
      readRange(splitQualifier(token.text).rest).corners.some(
        (corner) => corner.row?.isAbsolute === false && corner.row.index < row,
      ),
  );
}

/**
 * For each column of a table, the formula that its new rows get: the one it declares, or else one that all its cells have.
 * A running total, which reads the row above, keeps the formula of its own that its first row has.
 */
export function columnFormulas(
  table: SourceTable,
  grid: SourceGrid,
  relayout: Relayout,
  newTop: number,
): (CellObject | undefined)[] {
  const { top, left, bottom } = table.dataArea;
  return table.columns.map((column, index) => {
    const fillAt = (row: number) => fillOf(grid.rows.get(row)?.cells.get(left + index), grid);
    const first = fillAt(top);
    const declared = childrenNamed(column.element, 'calculatedColumnFormula')[0];
    const isArray = /^(1|true)$/.test(declared?.attribute('array') ?? '');
    const fill = declared
      ? { text: declared.text, row: top, isArray, cm: isArray ? first?.cm : undefined }
      : fillAt(Math.min(top + 1, bottom));
    if (!fill?.text) return undefined;
    const opening = readsRowAbove(fill) ? first : undefined;
    for (let row = opening ? top + 1 : top; !declared && row <= bottom; row++) {
      if (fillAt(row)?.text !== movedFormula(fill.text, row - fill.row, 0)) return undefined;
    }
    const followed = (each: Fill): Fill => ({
      ...each,
      text: relayout.references(
        each.text,
        { sheet: table.sheet, table: table.name, origin: [each.row, left] },
        'absolute',
      ),
      row: newTop + each.row - top,
    });
    return filledFormula(followed(fill), opening && followed(opening));
  });
}
