import type { Area } from '@cellwright/a1';
import type { Feature, Worksheet } from '@cellwright/core';
import { featuresOf, type Shift } from '@cellwright/core/plugin';
import type { TableCut } from './change.js';
import { shiftedArea } from './shifted-area.js';

/** As much of a table's record as references need, so that this package needn't depend on tables. */
interface TableRecord extends Feature {
  readonly name: string;
  readonly columns: readonly { readonly header: string }[];
  readonly ranges: readonly [Area];
}

/** The tables of a sheet that lose columns to a shift or, given none, that go with their sheet. */
export function tableCuts(sheet: Worksheet, shift?: Shift): [name: string, TableCut][] {
  return featuresOf<TableRecord>(sheet, 'table').flatMap(({ name, columns, ranges: [area] }) => {
    const before = columns.map(({ header }) => header);
    const after = before.filter(
      (_, index) =>
        shift && shiftedArea({ ...area, left: area.left + index, right: area.left + index }, shift),
    );
    return after.length < before.length ? [[name.toLowerCase(), { before, after }]] : [];
  });
}
