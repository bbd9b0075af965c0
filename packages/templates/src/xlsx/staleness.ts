import { type Area, cellArea } from '@cellwright/a1';
import { AreaIndex } from '@cellwright/core/plugin';
import type { NameOutline, TableOutline } from '../engine.js';
import { type Precedents, precedentsOf } from './precedents.js';
import { cellKey } from './read-area.js';
import type { SourceCell } from './read-sheet.js';
import type { Source, SourceSheet } from './source.js';

interface Dependent {
  readonly sheet: SourceSheet;
  readonly cell: SourceCell;
  readonly precedents: Precedents;
}

/** Each pass follows one more range. Past this many, whatever is still in doubt counts as stale. */
const MAX_PASSES = 32;

const dependentsBySource = /* @__PURE__ */ new WeakMap<Source, Dependent[]>();

function dependentsOf(source: Source): Dependent[] {
  let dependents = dependentsBySource.get(source);
  if (!dependents) {
    dependents = source.sheets.flatMap((sheet) =>
      (sheet.grid?.formulaCells ?? []).map((cell) => {
        const precedents = precedentsOf(source, cell.formula!.text, sheet);
        precedents.isOpen ||= cell.formula!.type === 'dataTable';
        return { sheet, cell, precedents };
      }),
    );
    dependentsBySource.set(source, dependents);
  }
  return dependents;
}

/** Finds the stored results that a save's changes make doubtful, so that the others can stay. In the template's addresses. */
export class Staleness {
  readonly cells = new Set<SourceCell>();
  /** The names and tables that stand for something else now. */
  readonly redefined = new Set<NameOutline | TableOutline>();
  readonly #source: Source;
  readonly #changed = new Map<SourceSheet, AreaIndex<true>>();

  constructor(source: Source) {
    this.#source = source;
  }

  change(sheet: SourceSheet, area: Area): void {
    if (!this.#changed.has(sheet)) this.#changed.set(sheet, new AreaIndex());
    this.#changed.get(sheet)!.add(area, true);
  }

  isChanged(sheet: SourceSheet, area: Area): boolean {
    return !!this.#changed.get(sheet)?.find(area);
  }

  /** Whether a formula or reference that isn't in a cell reads anything that has changed. */
  reads(text: string): boolean {
    return this.#isReached(precedentsOf(this.#source, text, undefined));
  }

  /** Follows the changes through the formulas. `isMoved` tells those that are stale in any case. */
  spread(isMoved: (sheet: SourceSheet, cell: SourceCell) => boolean): void {
    let open = dependentsOf(this.#source);
    // Chains of single cells can be any length, so they are followed directly.
    const readers = new Map(this.#source.sheets.map((sheet) => [sheet, new Map<number, Dependent[]>()]));
    for (const dependent of open) {
      for (const [sheet, { top, left, bottom, right }] of dependent.precedents.areas) {
        const [byCell, key] = [readers.get(sheet)!, cellKey(top, left)];
        if (top === bottom && left === right && !byCell.get(key)?.push(dependent))
          byCell.set(key, [dependent]);
      }
    }
    const mark = (first: Dependent) => {
      for (let queue = [first], next; (next = queue.pop());) {
        const { sheet, cell } = next;
        if (this.cells.has(cell)) continue;
        this.cells.add(cell);
        const { type, area } = cell.formula!;
        this.change(sheet, (type !== 'shared' && area) || cellArea(cell.row, cell.col));
        for (const reader of readers.get(sheet)!.get(cellKey(cell.row, cell.col)) ?? []) queue.push(reader);
      }
    };

    for (const dependent of open) if (isMoved(dependent.sheet, dependent.cell)) mark(dependent);
    for (let pass = 0, count = -1; count < this.cells.size; pass++) {
      count = this.cells.size;
      open = open.filter(({ cell }) => !this.cells.has(cell));
      for (const dependent of open)
        if (pass === MAX_PASSES || this.#isReached(dependent.precedents)) mark(dependent);
    }
  }

  #isReached({ areas, names, tables, isOpen }: Precedents): boolean {
    return (
      isOpen ||
      [...names, ...tables].some((each) => this.redefined.has(each)) ||
      areas.some(([sheet, area]) => this.isChanged(sheet, area))
    );
  }
}
