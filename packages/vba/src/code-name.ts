import type { BookFeature, Feature, Plugin, SheetFeature, Workbook, Worksheet } from '@cellwright/core';
import { assertNotStarted, describe, fail, featuresOf, sameName } from '@cellwright/core/plugin';

/** A code name that was set, as the `features` of a sheet or workbook hold it. */
export interface CodeName extends Feature {
  readonly kind: 'code-name';
  readonly name: string;
}

const codeNamePlugin: Plugin = {
  name: 'code-names',
  publisher: 'cellwright',
  sheetStart({ sheet, root }) {
    const codeName = codeNameOf(sheet);
    if (codeName) root.child('sheetPr').set({ codeName });
  },
  bookEnd({ book, root }) {
    root.child('workbookPr').set({ codeName: codeNameOf(book) });
  },
};

/** Whether VBA takes this as the name of a workbook or sheet. */
export function isCodeName(name: unknown): name is string {
  return typeof name === 'string' && name.length <= 31 && /^\p{L}[\p{L}\p{M}\p{N}_]*$/u.test(name);
}

/**
 * Sets the name by which macros know the sheet or workbook that it is added to, in place of the one that the
 * project would give it. Throws `INVALID_NAME`. Adding it throws `DUPLICATE_NAME` if the name is taken, and
 * `CONFLICT` if a name has been set there.
 *
 * @example
 * sheet.add(codeName('OrdersSheet'));
 */
export function codeName(name: string): SheetFeature & BookFeature {
  if (!isCodeName(name)) {
    fail(
      'INVALID_NAME',
      `${describe(name)} can't be a code name. Use up to 31 letters, digits and underscores, and start with a letter.`,
    );
  }
  const record: CodeName = { kind: 'code-name', name, edited: (edit) => (edit.copy ? undefined : record) };
  const addTo = (holder: Worksheet | Workbook, book: Workbook) => {
    if (codeNameOf(holder))
      fail('CONFLICT', `The code name is "${codeNameOf(holder)}" already. Set it once.`);
    if ([book, ...book.worksheets].some((other) => sameName(codeNameOf(other) ?? '', name)))
      fail('DUPLICATE_NAME', `The code name "${name}" is taken in this workbook. Choose another.`);
    return record;
  };
  return {
    kind: record.kind,
    plugin: codeNamePlugin,
    addToSheet(sheet) {
      assertNotStarted(sheet);
      return addTo(sheet, sheet.book);
    },
    addToBook: (book) => addTo(book, book),
  };
}

/** The name that {@link codeName} gave a sheet or workbook. Those from a project are given only on saving. */
export function codeNameOf(holder: Worksheet | Workbook): string | undefined {
  return featuresOf<CodeName>(holder, 'code-name')[0]?.name;
}
