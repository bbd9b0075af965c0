import { type Format, Workbook, type WorkbookOptions } from '@cellwright/core';
import {
  booleanRule,
  copyWorkbook,
  fail,
  poolStrings,
  rule,
  type Rules,
  setGridMetrics,
} from '@cellwright/core/plugin';
import { format } from '@cellwright/formats';
import { metricsOfFont, numberFormatKind, readFont } from '@cellwright/formats/plugin';
import { formulasPlugin, setExistingLinkCount } from '@cellwright/formulas/plugin';
import {
  isTrue,
  limitRules,
  limitsIn,
  openWorkbookFile,
  type ReadLimits,
  readSharedStrings,
  type ReadSource,
  type SignalLike,
  sourceBytes,
} from '@cellwright/package-reader';
import { CellValues, checkReadOptions, WallClock } from '@cellwright/reader/plugin';
import { FileStrings } from './cells/file-strings.js';
import { type FilePart, FileParts, partOfKind, relationById } from './file/file-parts.js';
import { type LoadedFile, setOrigin } from './file/loaded-file.js';
import { loadBook } from './load/load-book.js';
import type { Loading } from './loading.js';
import { FileStyles } from './styles/file-styles.js';
import { LoadedFormat } from './styles/loaded-format.js';
import { childOf, childrenOf } from './xml/xml-node.js';

/** Options of {@link loadWorkbook}: how values are read and written, as for a new workbook, and the limits on the file. */
export interface LoadOptions
  extends Pick<WorkbookOptions, 'timeZone' | 'nonFinite' | 'dateFormats'>, ReadLimits {
  /** Saves an `.xltx` or `.xltm` as that again. By default it gives an `.xlsx` or `.xlsm`, as in Excel. */
  readonly asTemplate?: boolean;
  /** An `AbortSignal`. Loading stops and throws its reason. */
  readonly signal?: SignalLike;
}

function loadRules(): Rules<LoadOptions> {
  const checkedByWorkbook = () => undefined;
  return {
    asTemplate: booleanRule,
    signal: rule('an AbortSignal', (signal) => typeof (signal as SignalLike | null)?.aborted === 'boolean'),
    timeZone: checkedByWorkbook,
    nonFinite: checkedByWorkbook,
    dateFormats: checkedByWorkbook,
    ...limitRules(),
  };
}

/** The names of the files that a workbook's formulas refer to, in the order of their numbers. */
function linkedFilesOf(workbook: FilePart): string[] {
  return childrenOf(childOf(workbook.xml, 'externalReferences'), 'externalReference').map(
    ({ attributes }) => {
      const target = relationById(workbook, attributes['r:id'])?.part?.relations[0]?.target ?? '';
      return target
        .replace(/^file:\/{3}/, '')
        .replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    },
  );
}

/** Widths are counted in digits of the Normal style's font. */
function setDefaultFont(book: Workbook, styles: FileStyles): void {
  const { font = 'Calibri', size = 11 } = readFont(
    styles.recordOf(styles.list('cellStyleXfs')[0]!, 'font'),
    styles.palette,
  );
  if (font !== 'Calibri' || size !== 11)
    setGridMetrics(book, { ...metricsOfFont(font, size), font: format({ font, size }) });
}

function loadingOf(
  book: Workbook,
  file: LoadedFile,
  parts: FileParts,
  signal: SignalLike | undefined,
): Loading {
  const { styles, strings } = file;
  const { date1904, timeZone } = book.settings;
  const codes = styles.list('cellXfs').map((style) => styles.codeOf(style));
  const kinds = new Map(Array.from(new Set(codes), (code) => [code, numberFormatKind(code)]));
  const numberFormats = codes.map((code) => ({ code, kind: kinds.get(code)! }));
  const formats: Format[] = [];
  return {
    book,
    file,
    parts,
    values: new CellValues(strings.texts as string[], numberFormats, date1904, new WallClock(timeZone)),
    isDateStyle: Uint8Array.from(numberFormats, ({ kind }) => +(kind === 'date')),
    signal,
    formatOf: (style) => (formats[style] ??= new LoadedFormat(styles, style)),
    hasFormulas: false,
  };
}

/**
 * Loads an `.xlsx`, `.xlsm`, `.xltx` or `.xltm` as an ordinary workbook. Whatever is not changed is saved as it came.
 * Throws `UNSUPPORTED` or `INVALID_FILE` naming what any other file is, and `LIMIT_EXCEEDED`.
 *
 * @example
 * const book = await loadWorkbook(bytes);
 * book.worksheet('Invoice').setValue('B2', 'ACME Ltd');
 * const changed = await book.toBytes();
 */
export async function loadWorkbook(source: ReadSource, options?: LoadOptions): Promise<Workbook> {
  const {
    asTemplate = false,
    signal,
    timeZone,
    nonFinite,
    dateFormats,
  } = checkReadOptions('loadWorkbook', options, loadRules());
  const limits = limitsIn(options);
  // The workbook keeps the compressed parts, and the caller may go on to use the bytes for something else.
  const isOwn = !ArrayBuffer.isView(source) && !('byteLength' in Object(source));
  const bytes = await (isOwn
    ? sourceBytes(source, limits, signal)
    : sourceBytes(source).then((given) => new Uint8Array(given)));
  const { opened, workbook: main } = await openWorkbookFile(bytes, limits, signal);
  const parts = new FileParts(opened, main.isStrict);
  await parts.list();
  await parts.xml(parts.contentTypes);
  const workbook = parts.byPath.get(main.path);
  const root = await parts.xml(workbook);
  if (!workbook || root?.name !== 'workbook')
    fail('INVALID_FILE', 'The part is not a workbook. Save the file again from Excel.', main.path);

  const date1904 = isTrue(childOf(root, 'workbookPr')?.attributes.date1904);
  const book = new Workbook({ timeZone, nonFinite, dateFormats, date1904 });
  const [stylesPart, stringsPart] = ['styles', 'sharedStrings'].map((kind) =>
    partOfKind(workbook, parts.byPath, kind),
  );
  if (stringsPart) parts.markRead(stringsPart);
  const file: LoadedFile = {
    root: parts.root,
    workbook,
    contentTypes: parts.contentTypes,
    contentTypesBytes: await opened.bytes(parts.contentTypes.path),
    parts: parts.byPath,
    isStrict: main.isStrict,
    styles: new FileStyles(await parts.xml(stylesPart)),
    strings: new FileStrings(await readSharedStrings(opened, stringsPart?.path, { keepXml: true, signal })),
    linkedFiles: linkedFilesOf(workbook),
    sheetNamespaces: new Map(),
    lastShapeId: 0,
    snapshot: book,
    sheetsById: new Map(),
  };
  setOrigin(book, file);
  poolStrings(book, file.strings.texts);
  setDefaultFont(book, file.styles);
  setExistingLinkCount(book, file.linkedFiles.length);

  const loading = loadingOf(book, file, parts, signal);
  await loadBook(loading, asTemplate);
  await parts.checkTheRest(signal);
  if (loading.hasFormulas) book.use(formulasPlugin);
  file.snapshot = copyWorkbook(book);
  for (const sheet of file.snapshot.worksheets) file.sheetsById.set(sheet.id, sheet);
  return book;
}
