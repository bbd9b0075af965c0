import { yieldToEventLoop } from '#platform';
import type { BookModel } from '../model/book-model.js';
import type { Plugin, Steps, Work } from '../plugins/plugin.js';

/** How long a save keeps the thread before it lets other work in. */
const TURN_MS = 8;

/** Shared by all saves, as they share the thread. */
let turnStart = 0;

export function startTurn(): void {
  turnStart = Date.now();
}

export function isTurnOver(): boolean {
  return Date.now() - turnStart > TURN_MS;
}

/** A promise to wait for if saving has held the thread for long enough, and otherwise nothing. */
export function nextTurn(): Promise<void> | undefined {
  return isTurnOver() ? yieldToEventLoop().then(startTurn) : undefined;
}

/** Runs a generator to its end, letting other work in where it yields, and gives what it returns. */
export async function runSteps<T>(steps: Steps<T>): Promise<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const turn = nextTurn();
    if (turn) await turn;
  }
}

/** Runs a hook of every plugin, including those that get registered along the way. */
export async function runHooks(book: BookModel, call: (plugin: Plugin) => Work): Promise<void> {
  const done = new Set<Plugin>();
  for (let plugin; (plugin = book.plugins.find((each) => !done.has(each))); done.add(plugin)) {
    const work = call(plugin);
    if (work) await ((work as Steps).next ? runSteps(work as Steps) : work);
  }
}
