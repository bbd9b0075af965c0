import { MAX_COLUMNS } from '@cellwright/a1';
import type { Worksheet } from '@cellwright/core';
import { cellObjectAt } from '@cellwright/core/plugin';
import { formula } from '@cellwright/formulas';
import { isFormula } from '@cellwright/formulas/plugin';
import { isTrue, unprotectText } from '@cellwright/package-reader';
import type { TableRecord } from '@cellwright/tables';
import {
  isTotalFunction,
  LOADED,
  type LoadedColumn,
  type LoadedTable,
  tableRecord,
  type TableState,
} from '@cellwright/tables/plugin';
import { shownText } from '../cells/shown-shape.js';
import { textAt } from '../cells/text-at.js';
import type { Relation } from '../file/file-parts.js';
import type { LoadedFile } from '../file/loaded-file.js';
import { areasIn } from '../follow/areas.js';
import { childOf, childrenOf, type XmlNode } from '../xml/xml-node.js';

type ColumnRecord = TableRecord['columns'][number];

/** What a loaded table keeps of its file. */
export interface KeptTable extends LoadedTable {
  readonly file: LoadedFile;
  readonly relation: Relation;
  readonly sheetId: number;
  readonly xml: XmlNode;
  /** The table as it was loaded. */
  state: TableState;
  /** Set when its rows have been replaced, as the new ones are neither filtered nor sorted. */
  readonly isRefilled?: boolean;
}

/** What a loaded column keeps of its file. */
export interface KeptColumn extends LoadedColumn {
  readonly xml: XmlNode;
  readonly index: number;
}

export const keptTableOf = (table: TableState): KeptTable | undefined =>
  table[LOADED] as KeptTable | undefined;
export const keptColumnOf = (column: ColumnRecord): KeptColumn | undefined =>
  column[LOADED] as KeptColumn | undefined;

function contentAt(sheet: Worksheet, row: number, col: number): unknown {
  const object = cellObjectAt(sheet, row, col);
  return isFormula(object) ? `=${object.text}` : textAt(sheet, row, col);
}

function columnOf(xml: XmlNode, index: number, kept: KeptTable, table: string): ColumnRecord {
  const { name = '', totalsRowLabel, totalsRowFunction } = xml.attributes;
  const formulaIn = (child: string) => {
    const text = childOf(xml, child)?.text.trim();
    return text ? formula(shownText(unprotectText(text), kept.file, table)) : undefined;
  };
  const [calculated, total] = [formulaIn('calculatedColumnFormula'), formulaIn('totalsRowFormula')];
  const loaded: KeptColumn = {
    xml,
    index,
    id: Number(xml.attributes.id),
    isAsLoaded(cell, sheet, row, col) {
      const { area, totalRow } = kept.state;
      const before = kept.file.sheetsById.get(kept.sheetId)!;
      const wasThere = cell === 'header' || totalRow;
      return (
        wasThere &&
        contentAt(sheet, row, col) ===
          contentAt(before, cell === 'header' ? area.top : area.bottom, area.left + index)
      );
    },
  };
  return {
    [LOADED]: loaded,
    header: unprotectText(name),
    ...(calculated && { formula: calculated }),
    ...(totalsRowLabel && { totalLabel: unprotectText(totalsRowLabel) }),
    ...(isTotalFunction(totalsRowFunction)
      ? { totalFunction: totalsRowFunction }
      : total && { totalFunction: total }),
  };
}

/** A table's record from its part, or `undefined` if the part gives it no place. */
export function loadedTable(start: Omit<KeptTable, 'state' | 'lastColumnId'>): TableState | undefined {
  const { xml } = start;
  const { displayName, name: given, ref, headerRowCount = '1', totalsRowCount = '0' } = xml.attributes;
  const [area] = areasIn(ref);
  const columns = childrenOf(childOf(xml, 'tableColumns'), 'tableColumn');
  if (!area || !columns.length || area.left + columns.length > MAX_COLUMNS) return undefined;
  const name = unprotectText(displayName ?? given ?? '');
  const look = childOf(xml, 'tableStyleInfo')?.attributes ?? {};
  const lastColumnId = columns.reduce(
    (last, { attributes }) => Math.max(last, Number(attributes.id) || 0),
    0,
  );
  const kept = { ...start, lastColumnId } as KeptTable;
  return (kept.state = {
    [LOADED]: kept,
    name,
    area,
    columns: columns.map((column, index) => columnOf(column, index, kept, name)),
    headerRow: Number(headerRowCount) > 0,
    totalRow: Number(totalsRowCount) > 0,
    autofilter: !!childOf(xml, 'autoFilter'),
    style: (look.name ?? 'none') as TableState['style'],
    bandedRows: isTrue(look.showRowStripes),
    bandedColumns: isTrue(look.showColumnStripes),
    firstColumn: isTrue(look.showFirstColumn),
    lastColumn: isTrue(look.showLastColumn),
  });
}

/** A table whose rows have been replaced. A loaded one is saved without the filter and sort of its old rows. */
export function refilledTable(table: TableRecord): TableRecord {
  const kept = keptTableOf(table);
  return kept ? tableRecord({ ...table, [LOADED]: { ...kept, isRefilled: true } as KeptTable }) : table;
}
