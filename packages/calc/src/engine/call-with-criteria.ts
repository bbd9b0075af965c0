import { Grid, type Operand, type Scalar } from '../values/value.js';
import type { Engine } from './engine.js';
import { EqualCells, type EqualityKey, keyOfCriterion } from './equal-cells.js';

type Arguments = readonly (Operand | undefined)[];

/** Handing the engine a cell costs many times what testing one there does, so only a small share is picked out. */
const MAX_SHARE = 1 / 16;

/** What is kept for calls of one function that have the same ranges, and equality criteria in the same places. */
interface Search {
  cells?: EqualCells;
  readonly results: Map<string, Operand>;
}

/** Searches, found by way of each of their ranges in turn, so that they go when any of those does. */
interface Branch {
  readonly next: WeakMap<Grid, Branch>;
  readonly searches: Map<string, Search>;
}

const newBranch = (): Branch => ({ next: new WeakMap(), searches: new Map() });
const root = /* @__PURE__ */ newBranch();

/** Gives nothing the first time, as ranges that are searched only once are not worth an index. */
function repeatedSearch(ranges: readonly Grid[], form: string): Search | undefined {
  let branch = root;
  for (const range of ranges) {
    if (!branch.next.has(range)) branch.next.set(range, newBranch());
    branch = branch.next.get(range)!;
  }
  const search = branch.searches.get(form);
  if (!search) branch.searches.set(form, { results: new Map() });
  return search;
}

/** One blank stands for no cells, as it equals no number or text. */
function picked({ values }: Grid, positions: readonly number[]): Grid {
  const cells = positions.map((position) => values[position] ?? null);
  return new Grid(cells.length || 1, 1, cells);
}

/**
 * Calls COUNTIF or one of its kin, whose criteria are at `criterionSlots`. The engine is given only the cells that
 * may meet the equality criteria, as testing them all for each formula would take quadratic time. It still does
 * the testing, so the result is its own.
 */
export function callWithCriteria(
  engine: Engine,
  name: string,
  args: Arguments,
  criterionSlots: readonly number[],
): Operand {
  const ranges = args.filter((_, slot) => !criterionSlots.includes(slot)) as Grid[];
  const [first] = ranges as [Grid];
  const slots: number[] = [];
  const keys: EqualityKey[] = [];
  for (const slot of criterionSlots) {
    const key = keyOfCriterion(args[slot] as Scalar);
    if (key === undefined) continue;
    slots.push(slot);
    keys.push(key);
  }
  const areAlike = ranges.every(
    (each) => each instanceof Grid && each.rows === first.rows && each.cols === first.cols,
  );
  const mostPicked = areAlike && slots.length ? first.values.length * MAX_SHARE : 0;
  const search = mostPicked >= 1 && repeatedSearch(ranges, name + slots.join());
  if (!search) return engine.call(name, args);

  const { results } = search;
  const criteria = JSON.stringify(criterionSlots.map((slot) => args[slot]));
  let result = results.get(criteria);
  if (result !== undefined) return result;
  search.cells ??= new EqualCells(slots.map((slot) => args[slot - 1] as Grid));
  const positions = search.cells.positionsOf(keys);
  result = engine.call(
    name,
    positions.length > mostPicked
      ? args
      : args.map((value) => (value instanceof Grid ? picked(value, positions) : value)),
  );
  // Streamed rows may bring new criteria without end.
  if (results.size > first.values.length) results.clear();
  results.set(criteria, result);
  return result;
}
