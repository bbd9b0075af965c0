import { posix } from 'node:path';
import type { Package } from './open-package.js';

/** A link from a part to another part, or to something outside the package. */
export interface Relationship {
  id: string;
  /** The last word of the type's URI, such as `worksheet`. */
  type: string;
  /** As written. */
  target: string;
  /** The path of the target, unless it is external or a place in the workbook. */
  part?: string;
}

/** The part that a `.rels` part belongs to; `''` is the package itself, `undefined` means not a `.rels` part. */
export function ownerOfRelationships(path: string): string | undefined {
  const match = /^(.*\/)?_rels\/([^/]*)\.rels$/.exec(path);
  return match ? (match[1] ?? '') + match[2] : undefined;
}

const spellings = new WeakMap<Package, Map<string, string>>();

/** A path as the zip spells it. The case of a part's name doesn't count. */
function asSpelled(opened: Package, path: string): string {
  if (opened.has(path)) return path;
  if (!spellings.has(opened))
    spellings.set(opened, new Map(opened.names.map((name) => [name.toLowerCase(), name])));
  return spellings.get(opened)!.get(path.toLowerCase()) ?? path;
}

/** The relationships of a part, or of the package itself for `''`. */
export function relationshipsOf(opened: Package, owner: string): Relationship[] {
  const folder = posix.dirname(owner);
  const path = asSpelled(opened, posix.join(folder, '_rels', `${posix.basename(owner)}.rels`));
  if (!opened.has(path)) return [];
  return opened.xml(path).children.map(({ attributes }) => {
    const { Id: id = '', Type: type = '', Target: target = '', TargetMode: mode } = attributes;
    const isPart = mode !== 'External' && !target.startsWith('#');
    const part = isPart ? asSpelled(opened, posix.resolve('/', folder, target).slice(1)) : undefined;
    return { id, type: posix.basename(type), target, part };
  });
}

/** The parts reached through relationships of a type, in the order that the workbook refers to them. */
export function partsOfType(opened: Package, type: string): string[] {
  const found: string[] = [];
  const visited = new Set<string>();
  const visit = (owner: string) => {
    for (const { part, type: partType } of inOrderOfUse(opened, owner)) {
      if (part === undefined || visited.has(part) || !opened.has(part)) continue;
      visited.add(part);
      if (partType === type) found.push(part);
      visit(part);
    }
  };
  visit('');
  return found;
}

// The order inside a .rels part is arbitrary: Excel often lists the last sheet first.
function inOrderOfUse(opened: Package, owner: string): Relationship[] {
  const relationships = relationshipsOf(opened, owner);
  if (relationships.length < 2 || !/\.(xml|vml)$/.test(owner)) return relationships;
  const unused = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const used: Relationship[] = [];
  for (const [, id = ''] of opened.text(owner).matchAll(/:(?:id|embed|link|relid)=["']([^"']*)/g)) {
    const relationship = unused.get(id);
    if (relationship) used.push(relationship);
    unused.delete(id);
  }
  return [...used, ...unused.values()];
}
