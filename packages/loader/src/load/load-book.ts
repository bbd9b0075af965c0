import type { Workbook, Worksheet } from '@cellwright/core';
import { addLoadedSheet, fail, recordFeatures, removePlugin } from '@cellwright/core/plugin';
import { noteName } from '@cellwright/formulas/plugin';
import { unprotectText } from '@cellwright/package-reader';
import { type FilePart, relatedPart, relationById } from '../file/file-parts.js';
import { fileTypeOf, fileTypePlugin } from '../file/file-type.js';
import type { Loading } from '../loading.js';
import { loadedName } from '../retained/name.js';
import { editedCache, type PivotCache } from '../retained/pivot.js';
import { keptOf, type RetainedFeature } from '../retained/retained.js';
import { childOf, childrenOf } from '../xml/xml-node.js';
import { loadSheet } from './load-sheet.js';

/** The parts that a save may have to add to or prune. A save doesn't inflate, so they are read now. */
const MERGED =
  /^(core-properties|extended-properties|custom-properties|sheetMetadata|rdRichValue|rdRichValueStructure|richValueRel|person|slicerCache|timelineCache)$/;

function sheetTypeOf(kind: string | undefined): string | undefined {
  if (kind === undefined) return 'module';
  return /macrosheet/i.test(kind)
    ? 'macrosheet'
    : kind === 'chartsheet' || kind === 'dialogsheet'
      ? kind
      : undefined;
}

/** Adds the sheets, and gives them by their places in the file's list. */
async function loadSheets(loading: Loading): Promise<Worksheet[]> {
  const { book, file } = loading;
  const root = file.workbook.xml!;
  const tabs = childrenOf(childOf(root, 'sheets'), 'sheet');
  if (!tabs.length) fail('INVALID_FILE', 'The workbook has no sheets. Save the file again from Excel.');
  if (tabs.some(({ attributes }) => !attributes.name))
    fail('INVALID_FILE', 'A sheet has no name. Open the file in Excel and save it again.');
  const given = tabs.map(({ attributes }) => Number(attributes.sheetId));
  const areIdsSound =
    new Set(given).size === given.length &&
    given.every((id) => Number.isInteger(id) && id > 0 && id < 2 ** 31);
  const sheets = tabs.map(({ attributes }, index) =>
    addLoadedSheet(book, unprotectText(attributes.name ?? ''), areIdsSound ? given[index] : undefined),
  );
  const seen = new Set<FilePart | undefined>();
  for (const [index, { attributes }] of tabs.entries()) {
    const sheet = sheets[index]!;
    const relation = relationById(file.workbook, attributes['r:id']);
    if (attributes['r:id'] !== '' && (!relation?.part || seen.size === seen.add(relation.part).size))
      fail(
        'INVALID_FILE',
        'The file has no part of its own for this sheet. Open it in Excel and save it again.',
        sheet.name,
      );
    const state = attributes.state?.toLowerCase();
    if (state === 'hidden' || state === 'veryhidden')
      sheet.setSheet({ hidden: state === 'hidden' || 'veryHidden' });
    await loadSheet(loading, sheet, relation?.part, sheetTypeOf(relation?.kind));
  }
  // Excel needs one sheet to show.
  if (tabs.every(({ attributes }) => /hidden/i.test(attributes.state ?? '')))
    sheets[0]!.setSheet({ hidden: false });
  sheets[Number(childOf(root, 'bookViews', 'workbookView')?.attributes.activeTab ?? 0)]?.setSheet({
    active: true,
  });
  return sheets;
}

function loadNames({ book, file }: Loading, sheets: readonly Worksheet[]): void {
  childrenOf(childOf(file.workbook.xml, 'definedNames'), 'definedName').forEach((xml, index) => {
    const { localSheetId } = xml.attributes;
    const holder = localSheetId === undefined ? book : sheets[Number(localSheetId)];
    const record = loadedName(file, xml, index);
    noteName(book, record.name);
    // A name of a sheet that the file doesn't have would make Excel repair it.
    if (holder) recordFeatures(holder, [record]);
  });
}

function loadMacros({ book, file }: Loading, asTemplate: boolean): void {
  const contentType = file.workbook.contentType ?? '';
  const project = relatedPart(file.workbook, 'vbaProject');
  book.use(
    fileTypePlugin(fileTypeOf(contentType, !!project || /macroEnabled/i.test(contentType), asTemplate)),
  );
  const record: RetainedFeature = {
    kind: 'retained-vba-project',
    edited: () => record,
    removed(holder) {
      const hasMacroSheets = (holder as Workbook).worksheets.some(({ features }) =>
        features.some(({ sheetType }) => sheetType === 'macrosheet'),
      );
      const plugin = fileTypePlugin(fileTypeOf(contentType, hasMacroSheets, asTemplate));
      removePlugin(holder as Workbook, plugin);
      (holder as Workbook).use(plugin);
    },
  };
  if (project) recordFeatures(book, [record]);
}

/** Loads the sheets, and what the workbook has beside them. */
export async function loadBook(loading: Loading, asTemplate: boolean): Promise<void> {
  const { book, file, parts } = loading;
  loadMacros(loading, asTemplate);
  loadNames(loading, await loadSheets(loading));
  for (const { kind, part } of [...file.root.relations, ...file.workbook.relations]) {
    const xml = MERGED.test(kind) || kind === 'pivotCacheDefinition' ? await parts.xml(part) : undefined;
    if (!xml || kind !== 'pivotCacheDefinition') continue;
    const cache: PivotCache = {
      ...keptOf(file, xml, part),
      kind: 'retained-pivot-cache',
      part: part!,
      edited: editedCache,
    };
    recordFeatures(book, [cache]);
  }
}
