import { externalUri, fail, protectText, type TextChange } from '@cellwright/core/plugin';
import { unprotectText } from '@cellwright/package-reader';
import type { Relation } from '../file/file-parts.js';
import { childOf, mapChildren, mapTree, withAttributes, withText, type XmlNode } from '../xml/xml-node.js';
import { mapValues, type Retained } from './retained.js';

const MAX_HEADER_LENGTH = 255;
const HEADER_CODE = /(&(?:"[^"]*"|K[\w+-]{6}|\d+|[^&]))/s;

/** The `t` elements of an element whose children are runs, each a `t` or with one. */
export function textElementsOf(paragraph: XmlNode | undefined): XmlNode[] {
  const textOf = (run: XmlNode) =>
    run.name === 't' ? run : run.name === 'r' ? childOf(run, 't') : undefined;
  return paragraph?.children.flatMap((run) => textOf(run) ?? []) ?? [];
}

/** A spreadsheet's own text has its escapes. */
function withRuns(paragraph: XmlNode, change: TextChange, isEscaped: boolean): XmlNode {
  const texts = textElementsOf(paragraph);
  const before = texts.map(({ text }) => (isEscaped ? unprotectText(text) : text));
  const after = change(before);
  const changed = (node: XmlNode) => {
    const index = texts.indexOf(node);
    if (index < 0 || after[index] === before[index]) return node;
    return isEscaped
      ? withAttributes(withText(node, protectText(after[index]!)), { 'xml:space': 'preserve' })
      : withText(node, after[index]!);
  };
  return mapChildren(paragraph, (run) => (run.name === 't' ? changed(run) : mapChildren(run, changed)));
}

/** A header with other text between its codes. Nothing in that text is read as a code. */
function withHeaderText(header: XmlNode, change: TextChange): XmlNode {
  // An ampersand is doubled, and stands in as NUL while the codes are found.
  const pieces = unprotectText(header.text).replaceAll('&&', '\0').split(HEADER_CODE);
  const before = pieces.filter((_, index) => index % 2 === 0).map((text) => text.replaceAll('\0', '&'));
  const after = change(before);
  if (after.every((text, index) => text === before[index])) return header;
  const codes = pieces.map((piece, index) => {
    const text = index % 2 ? piece : after[index / 2]!.replaceAll('&', '&&');
    // Digits would run on into a font size.
    return index % 2 === 0 && /^&\d/.test(pieces[index - 1] ?? '') && /^[\d.]/.test(text) ? ` ${text}` : text;
  });
  return withText(header, protectText(checkedHeader(codes.join(''))));
}

export function withTarget(relation: Relation, change: TextChange): Relation {
  const [target] = relation.kind === 'hyperlink' ? change([relation.target], 'address') : [relation.target];
  return target === relation.target
    ? relation
    : { ...relation, target: target!.startsWith('#') ? target! : externalUri(target!) };
}

function withTextsIn(root: XmlNode, change: TextChange): XmlNode {
  return mapTree(root, (node) => {
    if (node.name === 'p' || (node.name === 'text' && node.children.length))
      return withRuns(node, change, node.name === 'text');
    if (/^(odd|even|first)(Header|Footer)$/.test(node.name)) return withHeaderText(node, change);
    if (node.name !== 'hyperlink') return node;
    const changed = (text: string | undefined) => text && change([text])[0];
    return withAttributes(node, {
      location: changed(node.attributes.location),
      tooltip: changed(node.attributes.tooltip),
    });
  });
}

/** A retained feature with other texts in its paragraphs, headers and links. */
export function withTexts<T extends Retained>(this: T, change: TextChange): T {
  const xml = withTextsIn(this.xml, change);
  const parts = mapValues(this.parts, (part) => withTextsIn(part, change));
  const relations = mapValues(this.relations, (relation) => withTarget(relation, change));
  return xml === this.xml && parts === this.parts && relations === this.relations
    ? this
    : { ...this, xml, parts, relations };
}

function checkedHeader(codes: string): string {
  if (codes.length > MAX_HEADER_LENGTH)
    fail(
      'LIMIT_EXCEEDED',
      `A header or footer would be ${codes.length} characters long with its codes, and Excel takes ${MAX_HEADER_LENGTH}. Shorten it.`,
    );
  return codes;
}
