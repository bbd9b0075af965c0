import type { Area } from '@cellwright/a1';
import type { Feature, Worksheet } from '@cellwright/core';

/** A note or a comment thread that came with the file. */
export interface LoadedNote extends Feature {
  readonly kind: 'retained-note';
  /** Its cell. */
  readonly ranges: readonly [Area];
  readonly author: string;
  /** Without its fonts. For a thread, it is the messages, each on a line. */
  readonly text: string;
}

/** The notes and comment threads that a sheet had in its file. `notesOf` lists those that you have added. */
export function loadedNotesOf(sheet: Worksheet): LoadedNote[] {
  return sheet.features.filter((feature): feature is LoadedNote => feature.kind === 'retained-note');
}
