import { MAX_COLUMNS } from '@cellwright/a1';
import type { Steps } from '@cellwright/core/plugin';
import type { Note } from './note.js';

/** A sheet's notes, row by row. Only numbers are sorted, as comparing many notes would hold the thread. */
export function* inReadingOrder(notes: readonly Note[]): Steps<Note[]> {
  const byCell = new Map<number, Note>();
  for (const note of notes) yield void byCell.set(note.row * MAX_COLUMNS + note.col, note);
  const sorted: Note[] = [];
  for (const cell of new Float64Array([...byCell.keys()]).sort()) yield void sorted.push(byCell.get(cell)!);
  return sorted;
}
