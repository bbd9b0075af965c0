import { cellArea, cellName } from '@cellwright/a1';
import { type FilePart, relatedPart } from '../file/file-parts.js';
import { areasIn } from '../follow/areas.js';
import type { Loading } from '../loading.js';
import { editedNote, type KeptNote, noteText, noteWithTexts } from '../retained/note.js';
import { keptOf } from '../retained/retained.js';
import { type Vml, vmlValue } from '../xml/vml.js';
import { childOf, childrenOf, newNode, type XmlNode } from '../xml/xml-node.js';
import { isNoteShape } from './load-drawings.js';

const EXCLUSIVE = ['note'];

/** The records of a sheet's notes and threads. Each is put together from up to three parts. */
export async function loadNotes(
  { file, parts }: Loading,
  sheet: FilePart,
  vml: Vml | undefined,
): Promise<KeptNote[]> {
  const comments = await parts.xml(relatedPart(sheet, 'comments'));
  const threaded = await parts.xml(relatedPart(sheet, 'threadedComment'));
  const authors = childrenOf(childOf(comments, 'authors'), 'author');
  const cellOf = ({ attributes }: XmlNode) => {
    const { top = 0, left = 0 } = areasIn(attributes.ref)[0] ?? {};
    return [cellName(top, left), cellArea(top, left)] as const;
  };
  const boxes = new Map<string, string>();
  for (const shape of vml?.shapes.filter(isNoteShape) ?? [])
    boxes.set(`${Number(vmlValue(shape, 'Row'))} ${Number(vmlValue(shape, 'Column'))}`, shape);
  const threads = new Map<string, XmlNode[]>();
  for (const comment of childrenOf(threaded, 'threadedComment'))
    if (!threads.get(cellOf(comment)[0])?.push(comment)) threads.set(cellOf(comment)[0], [comment]);

  const noteOf = (xml: XmlNode): KeptNote => {
    const [name, area] = cellOf(xml);
    const [shape, thread = []] = [boxes.get(`${area.top} ${area.left}`), threads.get(name)];
    boxes.delete(`${area.top} ${area.left}`);
    threads.delete(name);
    const author = authors[Number(xml.attributes.authorId)]?.text ?? '';
    return {
      ...keptOf(file, xml),
      kind: 'retained-note',
      ranges: [area],
      exclusive: EXCLUSIVE,
      author,
      text: noteText({ xml, thread }),
      shape,
      shapeIndex: vml?.indexes.get(shape) ?? 0,
      vml,
      thread,
      edited: editedNote,
      withTexts: noteWithTexts,
    };
  };
  const notes = childrenOf(childOf(comments, 'commentList'), 'comment').map(noteOf);
  return notes.concat([...threads.keys()].map((ref) => noteOf(newNode('thread', { ref }))));
}
