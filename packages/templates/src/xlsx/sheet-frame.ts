import { type Area, areaName, readAreas } from '@cellwright/a1';
import {
  fail,
  overlaps,
  RELATIONSHIPS_NAMESPACE,
  SHEET_CHILDREN,
  type SheetPart,
} from '@cellwright/core/plugin';
import { childrenNamed } from '@cellwright/package-reader';
import { followElements } from './follow-elements.js';
import { extensionsOf, withAppended } from './plan-appends.js';
import type { Plan, SheetPlan } from './plan.js';
import type { PlacedRow } from './template-rows.js';
import { withAttributes, xmlDocument, type XmlPatch } from './xml-patch.js';

const MAX_LINKS = 65_530;

/** Sets the sheet's extent, or removes it if `written` isn't known, as readers trust it. */
export function setDimension(
  patch: XmlPatch,
  placed: ReadonlyMap<number, PlacedRow>,
  written: Area[] | undefined,
): void {
  const dimension = childrenNamed(patch.root, 'dimension')[0];
  if (!dimension) return;
  if (!written) return patch.remove(dimension);
  let { top, left, bottom, right } = written[0] ?? { top: Infinity, left: Infinity, bottom: 0, right: 0 };
  for (const [row, { cells }] of placed)
    for (const col of cells.keys())
      [top, left, bottom, right] = [
        Math.min(top, row),
        Math.min(left, col),
        Math.max(bottom, row),
        Math.max(right, col),
      ];
  if (top < Infinity) patch.set(dimension, { ref: areaName({ top, left, bottom, right }) });
}

/** Adds what the plugins of the written cells have put in the sheet's slots, such as links. */
function mergeSlots(patch: XmlPatch, part: SheetPart): Set<string | undefined> {
  const ours = xmlDocument(part.root.set({ 'xmlns:r': RELATIONSHIPS_NAMESPACE }).toString());
  const links = new Set<string | undefined>();
  for (const child of ours.root.children) {
    const existing = childrenNamed(patch.root, child.name)[0];
    // The template may have another prefix for relationships, or none.
    const declared = (xml: string) =>
      xml.replace(/<[^<>]* r:\w+="[^<>]*>/g, (tag) =>
        withAttributes(tag, { 'xmlns:r': RELATIONSHIPS_NAMESPACE }),
      );
    if (!existing)
      patch.insert(patch.root, declared(ours.text.slice(child.start, child.end)), SHEET_CHILDREN);
    else if (child.name === 'hyperlinks')
      patch.append(existing, declared(ours.text.slice(child.contentStart, child.contentEnd)));
    else
      fail(
        'UNSUPPORTED',
        `A value needs a <${child.name}>, and the sheet has its own. Write a plain value.`,
        part.sheet.name,
      );
    if (child.name === 'hyperlinks') for (const link of child.children) links.add(link.attribute('ref'));
  }
  return links;
}

/** Brings all that follows a sheet's rows up to date. `part` is there if cells were written to it. */
export function finishFrame(patch: XmlPatch, { relayout }: Plan, plan: SheetPlan, part?: SheetPart): void {
  const { sheet, tables } = plan;
  const newLinks = part ? mergeSlots(patch, part) : new Set();
  const oldLinks = childrenNamed(patch.root, 'hyperlinks')[0];
  let linkCount = newLinks.size;
  for (const link of oldLinks?.children ?? []) {
    const area = readAreas(link.attribute('ref') ?? '')?.areas[0];
    const now = area && relayout.fixedArea(sheet.name, area);
    // A link in a replaced row belongs to the old data.
    const isOld =
      area && tables.some(({ table, isReplaced }) => isReplaced && overlaps(table.dataArea, area));
    if (isOld || (now && newLinks.has(areaName(now)))) patch.remove(link);
    else if (now) linkCount++;
  }
  if (newLinks.size && linkCount > MAX_LINKS) {
    fail(
      'LIMIT_EXCEEDED',
      `With the template's own, the sheet would have ${linkCount} links, and it takes ${MAX_LINKS}. For more, write formulas: fn('HYPERLINK', url, text).`,
      sheet.name,
    );
  }
  followElements(
    patch,
    relayout.extendedBy(extensionsOf(plan)),
    { sheet: sheet.name },
    newLinks.size ? oldLinks : undefined,
  );

  const filter = childrenNamed(patch.root, 'autoFilter')[0];
  const before = readAreas(filter?.attribute('ref') ?? '')?.areas[0];
  const moved = before && relayout.area(sheet.name, before);
  if (moved && withAppended(plan, moved) !== moved)
    patch.set(filter!, { ref: areaName(withAppended(plan, moved)) });
}
