import { cellArea, cellName } from '@cellwright/a1';
import type { Edit, TextChange } from '@cellwright/core/plugin';
import { unprotectText } from '@cellwright/package-reader';
import { isSameArea } from '../follow/areas.js';
import { movedBox } from '../follow/follow-vml.js';
import type { Vml } from '../xml/vml.js';
import { childOf, withAttributes, type XmlNode } from '../xml/xml-node.js';
import { type Retained, revised } from './retained.js';
import { textElementsOf, withTexts } from './texts.js';

/** A note, or a thread with the note that stands in for it. Its `xml` is the `comment`, if it has one. */
export interface KeptNote extends Retained {
  readonly kind: 'retained-note';
  readonly author: string;
  readonly text: string;
  /** Its box, and the part that it is from. */
  readonly shape: string | undefined;
  readonly shapeIndex: number;
  readonly vml: Vml | undefined;
  readonly thread: readonly XmlNode[];
}

export function noteText({ xml, thread }: Pick<KeptNote, 'xml' | 'thread'>): string {
  if (thread.length)
    return thread.map((message) => unprotectText(childOf(message, 'text')?.text ?? '')).join('\n');
  return textElementsOf(childOf(xml, 'text'))
    .map(({ text }) => unprotectText(text))
    .join('');
}

export function noteWithTexts(this: KeptNote, change: TextChange): KeptNote {
  const changed = withTexts.call(this, change) as KeptNote;
  return changed === this ? this : { ...changed, text: noteText(changed) };
}

export function editedNote(this: KeptNote, edit: Edit): KeptNote | undefined {
  const before = this.ranges![0]!;
  const after = edit.area(before);
  if (!after) return undefined;
  if (isSameArea(before, after)) return revised(this, edit, {});
  const placed = (node: XmlNode) => withAttributes(node, { ref: cellName(after.top, after.left) });
  return revised(this, edit, {
    ranges: [cellArea(after.top, after.left)],
    xml: placed(this.xml),
    shape: this.shape && movedBox(this.shape, after.top - before.top, after.left - before.left),
    thread: this.thread.map(placed),
  });
}
