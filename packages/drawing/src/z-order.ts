import type { Feature, Worksheet } from '@cellwright/core';

/** The shapes of one part. They are filed as they come, as sorting many at the end would hold the thread. */
export class ShapeStack<T extends { readonly feature?: Feature }> {
  readonly #byFeature = new Map<Feature | undefined, T[]>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(shape: T): void {
    this.#size++;
    if (!this.#byFeature.get(shape.feature)?.push(shape)) this.#byFeature.set(shape.feature, [shape]);
  }

  /** Takes the shapes out: as their features were added to the sheet, and then those that have none. */
  *backToFront(sheet: Worksheet): Generator<T> {
    for (const feature of sheet.features) {
      const shapes = this.#byFeature.get(feature);
      if (!shapes) continue;
      this.#byFeature.delete(feature);
      yield* shapes;
    }
    for (const shapes of this.#byFeature.values()) yield* shapes;
  }
}
