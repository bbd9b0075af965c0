import { cellName } from '@cellwright/a1';
import type { Plugin } from '@cellwright/core';
import {
  type CellWriter,
  type Destination,
  element,
  fail,
  protectText,
  stateKey,
  stateOf,
} from '@cellwright/core/plugin';

const MAX_LINKS = 65_530;

const elementsKey = /* @__PURE__ */ stateKey<string[]>('cellwright.links', () => []);

/** Notes the link of a cell that is being written, for the list that follows the sheet's rows. */
export function noteLink(
  cell: CellWriter,
  destination: Destination,
  tip: string | undefined,
  display: string | undefined,
): void {
  const { part, row, col } = cell;
  const { uri, location, sheet } = destination;
  const elements = stateOf(part.sheet, elementsKey);
  if (elements.length === MAX_LINKS)
    fail(
      'LIMIT_EXCEEDED',
      `A sheet takes ${MAX_LINKS} links. For more, write formulas: fn('HYPERLINK', url, text).`,
    );
  if (sheet !== undefined) part.sheet.book.worksheet(sheet);
  elements.push(
    element('hyperlink', {
      ref: cellName(row, col),
      'r:id': uri && part.relate('hyperlink', uri),
      location: location && protectText(location),
      tooltip: tip ? protectText(tip) : undefined,
      display: display && protectText(display),
    }),
  );
}

export const linksPlugin: Plugin = {
  name: 'links',
  publisher: 'cellwright',
  *sheetEnd({ sheet, root }) {
    for (const xml of stateOf(sheet, elementsKey)) yield root.child('hyperlinks').append(xml);
  },
};
