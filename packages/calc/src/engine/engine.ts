import { cellName, MAX_COLUMNS } from '@cellwright/a1';
import type { Model } from '@ironcalc/wasm';
import { onDemand } from '../loading.js';
import { giveUp } from '../uncached.js';
import { errorNamed, isError } from '../values/errors.js';
import { Grid, type Operand, type Scalar } from '../values/value.js';
import { loadEngine } from './load-engine.js';
import type { WasmOption } from './wasm-source.js';

/** A model keeps every edit for undoing, and searches all its past formulas for each new one. */
const CALLS_PER_MODEL = 1000;
const MAX_MODELS = 32;
/** An array with more values gets a model to itself, as each evaluation visits all of a model's cells. */
const SMALL_ARRAY = 64;

const CALL_SHEET = 0;
const TEXT_SHEET = 1;
const NUMBER_SHEET = 2;
/** Functions of two ranges want them on one sheet, so arrays lie side by side. */
const ARRAY_SHEET = 3;

/** A model with the arrays of its last call. */
interface Bench {
  readonly model: Model;
  readonly arrays: Grid[];
  /** Results for as long as the arrays stay the same, as when every row has a FORECAST from the same columns. */
  readonly results: Map<string, Operand>;
  calls: number;
}

/** The engine reads input as if typed, so text needs its apostrophe. */
function typed(value: Scalar): string {
  if (typeof value === 'string') return `'${value}`;
  return isError(value) ? value.code : String(value ?? '').toUpperCase();
}

/** Calls IronCalc's worksheet functions on values, one call at a time. Close it to free its memory. */
export class Engine {
  readonly #modelClass: () => typeof Model;
  readonly #benches = new Map<string, Bench>();

  /** Nothing is loaded until the first call. */
  constructor(wasm: WasmOption | undefined) {
    this.#modelClass = onDemand(() => loadEngine(wasm));
  }

  /** An argument that is `undefined` is left empty. */
  call(name: string, args: readonly (Operand | undefined)[]): Operand {
    const arrays = args.filter((value) => value instanceof Grid);
    if (arrays.reduce((width, { cols }) => width + cols, 0) > MAX_COLUMNS)
      giveUp('limit', `Together, the ranges given to ${name} are wider than a sheet.`);
    const key = arrays
      .map(({ values, cols, origin }) => `${cols}@${values.length > SMALL_ARRAY ? origin : ''}`)
      .join();
    try {
      const bench = this.#benchFor(key);
      let left = 0;
      arrays.forEach((grid, slot) => load(bench, slot, grid, (left += grid.cols) - grid.cols));
      const call =
        name +
        JSON.stringify(args.map((value) => (value instanceof Grid ? [] : value === undefined ? [0] : value)));
      let result = bench.results.get(call);
      if (result === undefined) bench.results.set(call, (result = run(bench, name, args)));
      return result;
    } catch (error) {
      if ((error as Error).name !== 'RuntimeError') throw error;
      // A model that has trapped can't be used again, or even freed.
      this.#benches.delete(key);
      return giveUp('function', `The engine failed on this call of ${name}.`);
    }
  }

  close(): void {
    for (const key of [...this.#benches.keys()]) this.#discard(key);
  }

  #discard(key: string): void {
    this.#benches.get(key)?.model.free();
    this.#benches.delete(key);
  }

  #benchFor(key: string): Bench {
    let bench = this.#benches.get(key);
    if (bench && bench.calls < CALLS_PER_MODEL) return bench;
    this.#discard(key);
    if (this.#benches.size >= MAX_MODELS) this.#discard(this.#benches.keys().next().value!);
    const model = new (this.#modelClass())('calc', 'en', 'UTC', 'en');
    model.pauseEvaluation();
    for (let sheet = 1; sheet <= ARRAY_SHEET; sheet++) model.newSheet();
    // The engine's formatted numbers are off in the 15th digit, but joining one to text gives every bit.
    model.setUserInput(TEXT_SHEET, 1, 1, '=Sheet1!A1&""');
    this.#benches.set(key, (bench = { model, arrays: [], results: new Map(), calls: 0 }));
    return bench;
  }
}

/** Writes only the cells that differ from the last call's, as a range often grows by a row at a time. */
function load({ model, arrays, results }: Bench, slot: number, grid: Grid, left: number): void {
  if (arrays[slot] === grid) return;
  results.clear();
  const [old, { values, cols }] = [arrays[slot]?.values ?? [], grid];
  for (let index = 0; index < Math.max(old.length, values.length); index++) {
    const value = values[index] ?? null;
    if (value !== (old[index] ?? null))
      model.setUserInput(ARRAY_SHEET, Math.floor(index / cols) + 1, left + (index % cols) + 1, typed(value));
  }
  arrays[slot] = grid;
}

function run(bench: Bench, name: string, args: readonly (Operand | undefined)[]): Operand {
  const { model } = bench;
  bench.calls++;
  let right = -1;
  const texts = args.map((value, index) => {
    if (value === undefined) return '';
    if (value instanceof Grid) {
      const [left, bottom] = [right + 1, value.rows - 1];
      right += value.cols;
      return `Sheet4!${cellName(0, left)}:${cellName(bottom, right)}`;
    }
    if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
    if (value !== null && typeof value !== 'number') return typed(value);
    model.setUserInput(NUMBER_SHEET, index + 1, 1, typed(value));
    return `Sheet3!A${index + 1}`;
  });
  model.setUserInput(CALL_SHEET, 1, 1, `=${name}(${texts.join()})`);
  model.evaluate();
  const structure = model.getCellArrayStructure(CALL_SHEET, 1, 1);
  const [cols, rows] =
    typeof structure === 'object' && 'DynamicAnchor' in structure ? structure.DynamicAnchor : [1, 1];
  if (rows * cols === 1) return read(model, 1, 1);
  // The spilled cells would slow every later call.
  bench.calls = CALLS_PER_MODEL;
  model.setUserInput(TEXT_SHEET, 1, 1, '=Sheet1!A1#&""');
  model.evaluate();
  return Grid.from(rows, cols, (row, col) => read(model, row + 1, col + 1));
}

function read(model: Model, row: number, col: number): Scalar {
  // The codes are those of Excel's TYPE.
  const type = model.getCellType(CALL_SHEET, row, col);
  const text = model.getFormattedCellValue(type === 1 ? TEXT_SHEET : CALL_SHEET, row, col);
  if (type === 2) return text;
  if (type === 4) return text === 'TRUE';
  if (type !== 1) return errorNamed(text);
  return Number.isFinite(+text) ? +text : giveUp('value', 'The engine gave no number for it.');
}
