import { type Area, cellArea, tryParse } from '@cellwright/a1';
import { AreaIndex } from '@cellwright/core/plugin';
import { fromR1C1, splitQualifier, tokensOf } from '@cellwright/formulas/plugin';
import { attributeOf, childrenOf, type Placed } from '@cellwright/xml-spreadsheet/plugin';
import type { Patch } from './patched-text.js';
import { arrayOf, type XmlName, type XmlSheet, type XmlSource } from './xml-source.js';

/** The areas that a save changes, by the name of their sheet in lower case. */
export type ChangedAreas = Map<string, AreaIndex<true>>;

/** Each pass follows one more step of a chain. Past this many, whatever is still in doubt counts as stale. */
const MAX_PASSES = 32;

interface Dependent {
  readonly sheet: XmlSheet;
  readonly cell: Placed;
  readonly area: Area;
  /** Nothing where they can't be told from the text. */
  readonly precedents: readonly (readonly [sheet: string, area: Area])[] | undefined;
  readonly names: readonly XmlName[];
}

export function markChanged(changed: ChangedAreas, sheet: string, area: Area): void {
  const index = changed.get(sheet.toLowerCase()) ?? new AreaIndex<true>();
  index.add(area, true);
  changed.set(sheet.toLowerCase(), index);
}

function dependentOf(
  sheet: XmlSheet,
  row: number,
  cell: Placed,
  formula: string,
  namesByKey: Map<string, XmlName[]>,
): Dependent {
  const precedents: [string, Area][] = [];
  const names: XmlName[] = [];
  let isOpen = false;
  for (const { type, text } of tokensOf(fromR1C1(formula.replace(/^=/, ''), row, cell.first, true))) {
    if (text === ':' || (type === 'function' && /^(INDIRECT|OFFSET|TABLE)$/i.test(text))) isOpen = true;
    if (type !== 'range' && type !== 'name') continue;
    const named = type === 'name' ? (namesByKey.get(splitQualifier(text).rest.toLowerCase()) ?? []) : [];
    names.push(...named);
    for (const target of type === 'name' ? named.map((name) => name.text) : [text]) {
      const reference = tryParse(target);
      // A name may be a constant, which reads nothing, or move with the cell that uses it.
      if (!reference)
        isOpen ||= tokensOf(target).some((token) => token.type === 'range' || token.type === 'name');
      else if (type === 'name' && String(reference.absolute()) !== String(reference)) isOpen = true;
      else
        for (const area of reference.areas)
          precedents.push([(reference.sheet ?? sheet.name).toLowerCase(), area]);
    }
  }
  const area = arrayOf(row, cell) ?? cellArea(row, cell.first);
  return { sheet, cell, area, names, precedents: isOpen ? undefined : precedents };
}

const dependentsBySource = /* @__PURE__ */ new WeakMap<XmlSource, Dependent[]>();

function dependentsOf(source: XmlSource): Dependent[] {
  let dependents = dependentsBySource.get(source);
  if (dependents) return dependents;
  const names = new Map<string, XmlName[]>();
  for (const name of source.names)
    names.set(name.name.toLowerCase(), [...(names.get(name.name.toLowerCase()) ?? []), name]);
  dependents = source.sheets.flatMap((sheet) =>
    sheet.rows.flatMap(({ first, cells }) =>
      cells.flatMap((cell) => {
        const formula = attributeOf(cell.element, 'Formula');
        return formula ? dependentOf(sheet, first, cell, formula, names) : [];
      }),
    ),
  );
  dependentsBySource.set(source, dependents);
  return dependents;
}

/** Patches that drop the results of the formulas which depend on a change. Their cells join `changed`. */
export function staleResults(
  source: XmlSource,
  changed: ChangedAreas,
  changedNames: ReadonlyMap<unknown, string>,
): Patch[] {
  if (!changed.size && !changedNames.size) return [];
  const stale: Placed[] = [];
  const arrays = new Map<XmlSheet, AreaIndex<true>>();
  let fresh = dependentsOf(source);
  for (let pass = 1, before = Infinity; fresh.length < before; pass++) {
    before = fresh.length;
    fresh = fresh.filter(({ sheet, cell, area, precedents, names }) => {
      const isChanged = precedents?.some(([name, read]) => changed.get(name)?.find(read)) ?? true;
      if (pass < MAX_PASSES && !isChanged && !names.some((name) => changedNames.has(name))) return true;
      markChanged(changed, sheet.name, area);
      stale.push(cell);
      if (area.bottom > area.top || area.right > area.left)
        arrays
          .set(sheet, arrays.get(sheet) ?? new AreaIndex())
          .get(sheet)!
          .add(area, true);
      return false;
    });
  }
  for (const [{ rows }, index] of arrays)
    for (const { first: top, cells } of rows)
      for (const cell of cells)
        if (index.find({ top, left: cell.first, bottom: top, right: cell.first })) stale.push(cell);
  return [...new Set(stale)].flatMap(({ element }) =>
    childrenOf(element, 'Data').map(({ start, end }) => ({ start, end, text: '' })),
  );
}
