import { SHEET_CHILDREN, WORKBOOK_CHILDREN } from '@cellwright/core/plugin';
import { mapChildren, withAttributes, withChildren, type XmlNode } from './xml-node.js';

const ORDERS: Readonly<Record<string, string | undefined>> = {
  worksheet: SHEET_CHILDREN,
  chartsheet: SHEET_CHILDREN,
  workbook: WORKBOOK_CHILDREN,
  sheetPr: 'tabColor outlinePr pageSetUpPr',
  sheetView: 'pane selection pivotSelection extLst',
  headerFooter: 'oddHeader oddFooter evenHeader evenFooter firstHeader firstFooter',
  styleSheet: 'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst',
  font: 'b i strike condense extend outline shadow u vertAlign sz color name family charset scheme',
  border: 'left right top bottom diagonal vertical horizontal',
  comments: 'authors commentList extLst',
  xf: 'alignment protection extLst',
  table: 'autoFilter sortState tableColumns tableStyleInfo extLst',
  tableColumn: 'calculatedColumnFormula totalsRowFormula xmlColumnPr extLst',
  metadata: 'metadataTypes metadataStrings mdxMetadata futureMetadata cellMetadata valueMetadata extLst',
};

/** How the entries of an `extLst` start, in the order that Excel expects of a sheet and of a workbook. */
const EXTENSIONS =
  '78C0D931 CCE6A557 05C60535 A8765BA9 FC87AEE6 01252117 F7C9EE02 3A4CF648 7E03D99C 876F7934 BBE1A952 79F54976 841E416B 983426D0 A2CB5862 D0CA8CA8 46BE6895 140A7094 FCE2AD5D B58B0392'.split(
    ' ',
  );

/** Elements whose children are a list, to which more are added. Excel refuses most of them when they are empty. */
const LISTS =
  /^(dataValidations|conditionalFormattings|sparklineGroups|hyperlinks|protectedRanges|ignoredErrors|mergeCells|tableParts|oleObjects|controls|slicerList|timelineRefs|externalReferences|definedNames|pivotCaches|slicerCaches|timelineCacheRefs|numFmts|fonts|fills|borders|cellStyleXfs|cellXfs|cellStyles|dxfs|tableStyles)$/;
/** Elements of which there may be many side by side. */
const REPEATED = /^(conditionalFormatting|AlternateContent|selection|futureMetadata)$/;
/** Elements that say one thing, so that a new one takes the old one's place. */
const WHOLE =
  /^(dimension|cols|tabColor|pane|sheetProtection|workbookProtection|rowBreaks|colBreaks|picture)$/;

function rankIn(parent: XmlNode, child: XmlNode): number {
  if (parent.name === 'extLst')
    return EXTENSIONS.indexOf(child.attributes.uri?.slice(1, 9).toUpperCase() ?? '');
  // Controls and objects come wrapped, with a fallback for older readers.
  const { name } = child.name === 'AlternateContent' ? (child.children[0]?.children[0] ?? child) : child;
  return ORDERS[parent.name]?.split(' ').indexOf(name) ?? -1;
}

/** Adds elements of one name at their place in the schema's order. Unknown children keep theirs. */
export function withInserted(parent: XmlNode, added: readonly XmlNode[]): XmlNode {
  if (!added.length) return parent;
  const { children } = parent;
  const rank = rankIn(parent, added[0]!);
  const next = rank < 0 ? -1 : children.findIndex((child) => rankIn(parent, child) > rank);
  const at = next < 0 ? children.length : next;
  return withChildren(parent, children.slice(0, at).concat(added, children.slice(at)));
}

/** An element with its children in the schema's order, and any unknown ones first. */
export function inSchemaOrder(parent: XmlNode): XmlNode {
  return withChildren(
    parent,
    [...parent.children].sort((a, b) => rankIn(parent, a) - rankIn(parent, b)),
  );
}

/** Puts an element in place of the children of its name or, given none, removes those. */
export function withOnly(parent: XmlNode, name: string, child: XmlNode | undefined): XmlNode {
  const index = parent.children.findIndex((each) => each.name === name);
  if (index < 0) return child ? withInserted(parent, [child]) : parent;
  const children = parent.children.flatMap((each, at) =>
    each.name !== name ? each : at === index ? (child ?? []) : [],
  );
  return withChildren(parent, children);
}

const isTwin = (a: XmlNode, b: XmlNode) =>
  a.name === b.name &&
  a.namespace === b.namespace &&
  a.attributes.uri?.toUpperCase() === b.attributes.uri?.toUpperCase();

/** An element of a file, with what another of the same name adds to it or sets in it. */
export function merged(kept: XmlNode, added: XmlNode): XmlNode {
  if (WHOLE.test(kept.name)) return added;
  const changes = Object.entries(added.attributes).filter(
    ([name]) => !/^(count|uri|xmlns.*|.*:Ignorable)$/.test(name),
  );
  let node = withDeclarations(
    withAttributes(kept, Object.fromEntries(changes)),
    Object.entries(added.attributes),
  );
  if (added.bindings && node !== kept) node = { ...node, bindings: { ...kept.bindings, ...added.bindings } };
  if (added.text) return added.text === node.text ? node : { ...node, text: added.text };
  if (LISTS.test(kept.name)) return withChildren(node, node.children.concat(added.children));

  for (let index = 0; index < added.children.length;) {
    const child = added.children[index]!;
    const twin = REPEATED.test(child.name) ? undefined : node.children.find((each) => isTwin(each, child));
    let end = index + 1;
    while (REPEATED.test(child.name) && added.children[end]?.name === child.name) end++;
    node = twin
      ? mapChildren(node, (each) => (each === twin ? merged(twin, child) : each))
      : withInserted(node, added.children.slice(index, end));
    index = end;
  }
  return node;
}

/** Removes the lists that have no items, and the extensions that held nothing else. */
export function withoutEmptyLists(node: XmlNode): XmlNode {
  return mapChildren(node, (child) => {
    if (LISTS.test(child.name)) return child.children.length ? child : undefined;
    if (!/^(extLst|ext|AlternateContent|Choice)$/.test(child.name)) return child;
    const rest = withoutEmptyLists(child);
    return rest.children.length || rest === child ? rest : undefined;
  });
}

/** A root that also declares the prefixes that another does, and lets readers ignore the same ones. */
export function withDeclarations(
  root: XmlNode,
  declarations: Iterable<readonly [name: string, value: string]>,
): XmlNode {
  for (const [name, value] of declarations) {
    if (name.startsWith('xmlns:') && !(name in root.attributes))
      root = withAttributes(root, { [name]: value });
    if (!name.endsWith(':Ignorable')) continue;
    const own = Object.keys(root.attributes).find((each) => each.endsWith(':Ignorable')) ?? name;
    const prefixes = new Set(`${root.attributes[own] ?? ''} ${value}`.match(/\S+/g));
    root = withAttributes(root, { [own]: [...prefixes].join(' ') || undefined });
  }
  return root;
}
