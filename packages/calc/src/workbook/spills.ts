import { type Area, areaName, isOneCell, MAX_COLUMNS, MAX_ROWS } from '@cellwright/a1';
import type { Feature, Worksheet } from '@cellwright/core';
import { AreaIndex, storedValueAt } from '@cellwright/core/plugin';
import { areaFrom, type FormulaTask } from './formula-task.js';

/** Past this many empty columns, a spill of unknown width is taken to have the rest of the row. */
const COLUMNS_SEARCHED = 64;

/** The cells that array formulas fill, or may fill, beyond their own. */
export class Spills {
  readonly #areas = new Map<FormulaTask, string>();
  readonly #filled = new Map<Worksheet, AreaIndex<FormulaTask>>();
  readonly #doubted = new Map<Worksheet, AreaIndex<FormulaTask>>();
  readonly #bottoms = new Map<Worksheet, number>();

  /** `isKnown` is false where the formula has no results to fill the area with. */
  add(task: FormulaTask, area: Area, isKnown: boolean): void {
    const { sheet } = task;
    if (isOneCell(area)) return;
    const indexes = isKnown ? this.#filled : this.#doubted;
    if (!indexes.has(sheet)) indexes.set(sheet, new AreaIndex());
    indexes.get(sheet)!.add(area, task);
    this.#areas.set(task, `${areaName(area)} ${isKnown}`);
    if (isKnown) this.#bottoms.set(sheet, Math.max(this.bottomOf(sheet), area.bottom));
  }

  filling(sheet: Worksheet, area: Area): FormulaTask | undefined {
    return this.#filled.get(sheet)?.find(area)?.[1];
  }

  doubting(sheet: Worksheet, area: Area): FormulaTask | undefined {
    return this.#doubted.get(sheet)?.find(area)?.[1];
  }

  bottomOf(sheet: Worksheet): number {
    return this.#bottoms.get(sheet) ?? -1;
  }

  equals(other: Spills): boolean {
    return (
      this.#areas.size === other.#areas.size &&
      [...this.#areas].every(([task, area]) => other.#areas.get(task) === area)
    );
  }
}

export type HoldsObject = (sheet: Worksheet, row: number, col: number) => boolean;

/** The most that an array formula without results could fill. */
export function reachOf(task: FormulaTask, holdsObject: HoldsObject): Area {
  const { sheet, row, col, formula, kind, state } = task;
  if (formula.size && (kind === 'legacy-array' || state === 'given')) return areaFrom(task, ...formula.size);
  const isEmpty = (r: number, c: number) => !holdsObject(sheet, r, c) && storedValueAt(sheet, r, c) === null;
  let [bottom, right] = [row, col];
  while (bottom + 1 < sheet.nextRow && isEmpty(bottom + 1, col)) bottom++;
  while (right - col < COLUMNS_SEARCHED && isEmpty(row, right + 1)) right++;
  return {
    top: row,
    left: col,
    bottom: bottom + 1 < sheet.nextRow ? bottom : MAX_ROWS - 1,
    right: right - col < COLUMNS_SEARCHED ? right : MAX_COLUMNS - 1,
  };
}

/** What stands in the way of a spill, in words. */
export function obstacleTo(task: FormulaTask, area: Area, holdsObject: HoldsObject): string | undefined {
  const { sheet } = task;
  if (area.bottom >= MAX_ROWS || area.right >= MAX_COLUMNS) return 'the edge of the sheet';
  const feature = exclusiveAreas(sheet).find(area)?.[1];
  if (feature) return `a ${feature.kind}`;
  for (let row = area.top; row <= Math.min(area.bottom, sheet.nextRow - 1); row++) {
    for (let col = area.left + +(row === area.top); col <= area.right; col++)
      if (holdsObject(sheet, row, col) || storedValueAt(sheet, row, col) !== null)
        return areaName(areaFrom({ row, col }));
  }
  return undefined;
}

const exclusiveAreasBySheet = /* @__PURE__ */ new WeakMap<Worksheet, AreaIndex<Feature>>();

/** Merges and tables. Other array formulas are met through their cells. */
function exclusiveAreas(draft: Worksheet): AreaIndex<Feature> {
  let index = exclusiveAreasBySheet.get(draft);
  if (index) return index;
  exclusiveAreasBySheet.set(draft, (index = new AreaIndex()));
  for (const feature of draft.features) {
    if (feature.kind === 'array-formula' || !feature.exclusive?.includes('cells')) continue;
    for (const area of feature.ranges ?? []) index.add(area, feature);
  }
  return index;
}
