import type { FormatProperties } from '@cellwright/core';
import type { StyleList, StyleRecord, Styles } from '@cellwright/core/plugin';
import { cellStyleRecord } from '@cellwright/formats/plugin';
import { inSchemaOrder, withOnly } from '../xml/merge-xml.js';
import { readFragment } from '../xml/read-xml.js';
import { xmlOf } from '../xml/write-xml.js';
import { childOf, mapNamed, mapTree, newNode, withAttributes, type XmlNode } from '../xml/xml-node.js';
import type { FileStyles } from './file-styles.js';

type Target = Pick<Styles, 'add' | 'numberFormatId'> & {
  readonly file?: FileStyles;
  hyperlinkStyle?(): number | undefined;
};
type Names = Readonly<Record<string, string | undefined>>;

/** The elements of a font, and the attributes of the others, that each property decides. */
const FONT: Names = {
  bold: 'b',
  italic: 'i',
  strike: 'strike',
  outline: 'outline',
  shadow: 'shadow',
  underline: 'u',
  script: 'vertAlign',
  size: 'sz',
  color: 'color',
  font: 'name scheme',
  fontFamily: 'family',
  charset: 'charset',
};
const ATTRIBUTES: Readonly<Record<string, Names>> = {
  alignment: {
    align: 'horizontal',
    verticalAlign: 'vertical',
    wrap: 'wrapText',
    rotation: 'textRotation',
    indent: 'indent horizontal',
    shrink: 'shrinkToFit',
    justifyLast: 'justifyLastLine',
    readingOrder: 'readingOrder',
  },
  protection: { locked: 'locked', hidden: 'hidden' },
};

const decidedBy = (changed: readonly string[], names: Names) =>
  changed.flatMap((name) => names[name]?.split(' ') ?? []);
const copied = (from: XmlNode | undefined, names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, from?.attributes[name]]));

/** The elements that a new format with these properties would be written as. */
function freshElements(properties: FormatProperties, target: Target): XmlNode {
  let xml = '';
  const add = (list: StyleList, record: string) =>
    /^(fonts|fills|borders)$/.test(list) ? ((xml += record), 0) : target.add(list, record);
  const gatherer = Object.assign(Object.create(target) as Styles, { add });
  const { content = '' } = cellStyleRecord({ ...properties, cellStyle: undefined }, gatherer);
  return newNode('xf', {}, readFragment(xml + content));
}

/** Some producers put a font's elements in any order, or leave out a colour's alpha. A new record must not. */
function mended(record: XmlNode): XmlNode {
  return mapTree(record.name === 'font' ? inSchemaOrder(record) : record, (node) =>
    node.attributes.rgb?.length === 6 ? withAttributes(node, { rgb: `FF${node.attributes.rgb}` }) : node,
  );
}

function changedBorder(border: XmlNode, fresh: XmlNode | undefined, changed: readonly string[]): XmlNode {
  for (const side of ['left', 'right', 'top', 'bottom', 'diagonal']) {
    if (
      !changed.some((name) =>
        name
          .toLowerCase()
          .replace(/^border/, '')
          .startsWith(side),
      )
    )
      continue;
    border = withOnly(border, side, childOf(fresh, side));
    if (side === 'diagonal') border = withAttributes(border, copied(fresh, ['diagonalUp', 'diagonalDown']));
  }
  return border;
}

/** A cell style of a file with some properties changed, for its own styles part or for another workbook's. */
export function changedStyle(
  file: FileStyles,
  index: number,
  properties: FormatProperties,
  changed: readonly string[],
  target: Target,
): StyleRecord {
  let style = file.list('cellXfs')[index]!;
  const isAtHome = target.file === file;
  const fresh = freshElements(properties, target);
  const changes = (pattern: RegExp) => changed.some((name) => pattern.test(name));
  const records = {
    Font: decidedBy(changed, FONT).reduce(
      (font, name) => withOnly(font, name, childOf(fresh, 'font', name)),
      file.recordOf(style, 'font'),
    ),
    Fill: changes(/^(fill|pattern)/)
      ? (childOf(fresh, 'fill') ?? file.list('fills')[0]!)
      : file.recordOf(style, 'fill'),
    Border: changedBorder(file.recordOf(style, 'border'), childOf(fresh, 'border'), changed),
  };
  for (const [kind, record] of Object.entries(records)) {
    const name = kind.toLowerCase() as 'font' | 'fill' | 'border';
    if (isAtHome && record === file.recordOf(style, name)) continue;
    style = withAttributes(style, {
      [`${name}Id`]: target.add(`${name}s`, xmlOf(mended(record))),
      [`apply${kind}`]: 1,
    });
  }
  for (const [name, attributes] of Object.entries(ATTRIBUTES)) {
    const names = decidedBy(changed, attributes);
    if (!names.length) continue;
    const element = withAttributes(
      childOf(style, name) ?? newNode(name),
      copied(childOf(fresh, name), names),
    );
    style = withAttributes(withOnly(style, name, element), {
      [name === 'alignment' ? 'applyAlignment' : 'applyProtection']: 1,
    });
  }
  // Named styles and extensions refer to other records of their own file.
  if (!isAtHome)
    style = withAttributes(
      mapNamed(style, 'extLst', () => undefined),
      { xfId: 0 },
    );
  if (changes(/^checkbox$/) || (!isAtHome && properties.checkbox))
    style = withOnly(style, 'extLst', childOf(fresh, 'extLst'));
  if (!isAtHome || changes(/^numberFormat$/))
    style = withAttributes(style, { numFmtId: undefined, applyNumberFormat: 1 });
  if (changes(/^quotePrefix$/))
    style = withAttributes(style, { quotePrefix: properties.quotePrefix || undefined });
  if (changes(/^cellStyle$/)) {
    const named = () => cellStyleRecord({ cellStyle: 'Hyperlink' }, target as Styles).attributes.xfId;
    style = withAttributes(style, {
      xfId: properties.cellStyle === 'Hyperlink' ? (target.hyperlinkStyle?.() ?? named()) : 0,
    });
  }
  const attributes = Object.fromEntries(
    Object.entries(style.attributes).filter(([name]) => !name.includes(':')),
  );
  return { attributes, content: style.children.map((child) => xmlOf(child)).join('') };
}
