const STEP = 5;

/** Remembers how to undo the changes of a call in progress, so that one that throws leaves no trace. */
export class Journal {
  depth = 0;
  /** Changes whenever a transaction starts or ends, which tells a cell store to start a new log. */
  epoch = 0;
  /** Each step is a function and its four arguments, so that writing a row allocates nothing. */
  #steps: unknown[] = [];
  #length = 0;

  onRollback<A, B, C, D>(undo: (a: A, b: B, c: C, d: D) => void, a?: A, b?: B, c?: C, d?: D): void {
    if (!this.depth) return;
    const steps = this.#steps;
    let at = this.#length;
    steps[at++] = undo;
    steps[at++] = a;
    steps[at++] = b;
    steps[at++] = c;
    steps[at++] = d;
    this.#length = at;
  }

  /** Sets a map entry, and restores it on rollback. */
  put<K, V>(map: Map<K, V>, key: K, value: V): void {
    const old = map.get(key);
    this.onRollback(() => (old === undefined ? map.delete(key) : map.set(key, old)));
    map.set(key, value);
  }

  /** Sets a property, and restores it on rollback. */
  assign<T, K extends keyof T>(target: T, key: K, value: T[K]): void {
    const old = target[key];
    this.onRollback(() => (target[key] = old));
    target[key] = value;
  }

  transaction<T, Args extends unknown[]>(change: (...args: Args) => T, ...args: Args): T {
    const depth = this.depth++;
    const mark = this.#length;
    this.epoch++;
    try {
      return change(...args);
    } catch (error) {
      this.depth = 0;
      this.epoch++;
      while (this.#length > mark) {
        const [undo, ...given] = this.#steps.splice((this.#length -= STEP), STEP);
        (undo as (...args: unknown[]) => void)(...given);
      }
      throw error;
    } finally {
      this.depth = depth;
      this.epoch++;
      if (!depth) {
        if (this.#length > STEP) this.#steps = [];
        this.#length = 0;
      }
    }
  }
}
