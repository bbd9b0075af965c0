import { A1Error, show } from './a1-error.js';
import { partOf } from './part.js';
import { isReference, Reference, type ReferenceLike, toReference } from './reference.js';
import { shareSheet } from './sheet-name.js';
import { tile } from './tile.js';

export function commonSheet(references: readonly Reference[]): string | undefined {
  const sheet = references.find((reference) => reference.sheet !== undefined)?.sheet;
  const stray = references.find((reference) => !shareSheet(sheet, reference.sheet));
  if (!stray) return sheet;
  throw new A1Error(
    'MIXED_SHEETS',
    `${show(String(stray))} is not on sheet ${show(sheet)}. Make one reference for each sheet.`,
  );
}

function isList(value: unknown): value is Iterable<ReferenceLike> {
  return typeof value === 'object' && value !== null && !isReference(value) && Symbol.iterator in value;
}

/**
 * One reference with all the areas of these references, or lists of them, as written and in order.
 * @throws A1Error if there are none, or if they name different sheets.
 */
export function union(...references: (ReferenceLike | Iterable<ReferenceLike>)[]): Reference {
  const all = references.flatMap((item) => (isList(item) ? [...item] : [item])).map(toReference);
  if (!all.length)
    throw new A1Error('INVALID_ARGUMENT', "A reference can't be empty. Give at least one cell.");
  return new Reference(
    commonSheet(all),
    all.flatMap((reference) => reference.parts),
  );
}

/**
 * The same cells as `union` gives, merged into rectangles that don't overlap, in reading order and without `$`.
 * @throws A1Error if there are none, or if they name different sheets.
 */
export function coalesce(...references: (ReferenceLike | Iterable<ReferenceLike>)[]): Reference {
  const { sheet, areas } = union(...references);
  return new Reference(sheet, tile(areas).map(partOf));
}
