import type { BookFeature, Feature, Plugin, Workbook } from '@cellwright/core';
import {
  checkOptions,
  fail,
  featuresOf,
  removePlugin,
  rule,
  stateKey,
  stateOf,
} from '@cellwright/core/plugin';
import { type FileBytes, identifyFile, toUint8Array } from '@cellwright/package-reader';
import { assignCodeNames, type CodeNamer } from './assign-code-names.js';
import { isCodeName } from './code-name.js';
import type { CodeNames, ExtractedVba } from './extract-vba.js';
import { addProjectPart, assertNoProject, XLSM } from './project-part.js';
import { inspectVba, type VbaContents } from './project/inspect-vba.js';
import { SIGNATURE_KINDS, type VbaSignatures } from './signatures.js';

/** Options for {@link vbaProject}: signatures that were kept in files of their own. */
export type VbaProjectOptions = VbaSignatures<FileBytes>;

/** A workbook's macros, as `book.features` holds them. */
export interface VbaProject extends Feature, VbaContents, VbaSignatures {
  readonly kind: 'vba-project';
  readonly project: Uint8Array;
  /** Those of the workbook that it came from, if they are known. */
  readonly codeNames?: CodeNames;
}

const namerKey = /* @__PURE__ */ stateKey<{ namer?: CodeNamer }>('cellwright.vba-code-names', () => ({}));

/** Sheets can be added until the first is written, so names are dealt out only then. */
function namerOf(book: Workbook): CodeNamer {
  return (stateOf(book, namerKey).namer ??= assignCodeNames(book, vbaProjectOf(book)!));
}

const vbaPlugin: Plugin = {
  name: 'vba',
  publisher: 'cellwright',
  fileType: XLSM,
  bookStart({ book, root }) {
    root.child('workbookPr').set({ codeName: namerOf(book)(book) });
  },
  sheetStart({ sheet, root }) {
    root.child('sheetPr').set({ codeName: namerOf(sheet.book)(sheet) });
  },
  bookEnd(bookPart) {
    const macros = vbaProjectOf(bookPart.book)!;
    addProjectPart(bookPart, macros.project, macros);
  },
};

function checkCodeNames(codeNames: CodeNames | undefined): CodeNames | undefined {
  // A name that VBA wouldn't take is dropped, and one of the project's own is used.
  return (
    codeNames && {
      workbook: isCodeName(codeNames.workbook) ? codeNames.workbook : undefined,
      sheets: Array.from(codeNames.sheets ?? [], (sheet) => ({ ...sheet })).filter(({ codeName }) =>
        isCodeName(codeName),
      ),
    }
  );
}

/**
 * Gives a workbook macros, byte for byte, and makes it an `.xlsm`. `source` is what `extractVba` gave, or a
 * `vbaProject.bin`. Throws as `inspectVba` does. Adding it throws `CONFLICT` if the workbook has a project.
 *
 * @example
 * book.add(vbaProject(await extractVba(await readFile('macros.xlsm'))));
 */
export function vbaProject(source: ExtractedVba | FileBytes, options?: VbaProjectOptions): BookFeature {
  const extracted: Partial<ExtractedVba> = 'project' in Object(source) ? (source as ExtractedVba) : {};
  const project = toUint8Array(extracted.project ?? (source as FileBytes)).slice();
  const contents = inspectVba(project);

  const bytesRule = rule(
    'the bytes of a signature file',
    (value) => (value as FileBytes | null)?.byteLength !== undefined,
  );
  const given = checkOptions('vbaProject', options, {
    signature: bytesRule,
    agileSignature: bytesRule,
    v3Signature: bytesRule,
  });
  const signatures: Record<string, Uint8Array> = {};
  for (const { key } of SIGNATURE_KINDS) {
    const bytes = given[key] ?? extracted[key];
    if (!bytes) continue;
    const { kind, description } = identifyFile(bytes);
    if (kind !== 'unknown' && kind !== 'text')
      fail('INVALID_FILE', `The ${key} is ${description}. Give the signature file that vba_extract wrote.`);
    signatures[key] = toUint8Array(bytes).slice();
  }

  const record: VbaProject = {
    kind: 'vba-project',
    project,
    ...contents,
    ...signatures,
    codeNames: checkCodeNames(extracted.codeNames),
    edited: () => record,
    removed: (book) => removePlugin(book as Workbook, vbaPlugin),
  };
  return {
    kind: record.kind,
    plugin: vbaPlugin,
    addToBook(book) {
      assertNoProject(book);
      return record;
    },
  };
}

/** The macros of a workbook, if it has any. */
export function vbaProjectOf(book: Workbook): VbaProject | undefined {
  return featuresOf<VbaProject>(book, 'vba-project')[0];
}
