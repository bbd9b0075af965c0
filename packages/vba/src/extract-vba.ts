import { fail } from '@cellwright/core/plugin';
import {
  childrenNamed,
  type FileBytes,
  findWorkbook,
  openPackage,
  type Package,
  type ReadLimits,
  type Relationship,
  RELATIONSHIP_ID_NAMESPACES,
} from '@cellwright/package-reader';
import { inspectVba } from './project/inspect-vba.js';
import { SIGNATURE_KINDS, type VbaSignatures } from './signatures.js';

/** The names by which macros know a workbook and its sheets. */
export interface CodeNames {
  readonly workbook: string | undefined;
  /** In the order of the tabs. `name` is that on the tab, where it is known. */
  readonly sheets: readonly { readonly name?: string; readonly codeName: string }[];
}

/** The macros of a workbook, ready for `vbaProject()`. */
export interface ExtractedVba extends VbaSignatures {
  /** The `vbaProject.bin`, byte for byte. */
  readonly project: Uint8Array;
  readonly codeNames: CodeNames;
}

/**
 * Takes the VBA project, its signatures and the code names out of an `.xlsm`, `.xltm`, `.xlam` or `.xlsb`.
 * Throws `NOT_FOUND` if it has no macros, `UNSUPPORTED` for an `.xls` or an encrypted file, `INVALID_FILE` for
 * anything else or a damaged project, and `LIMIT_EXCEEDED`.
 *
 * @example
 * const { project } = await extractVba(await readFile('macros.xlsm'));
 * await writeFile('vbaProject.bin', project);
 */
export async function extractVba(workbook: FileBytes, limits?: ReadLimits): Promise<ExtractedVba> {
  const opened = await openPackage(workbook, limits);
  const { path, isBinary } = await findWorkbook(opened);
  const related = await opened.relationships(path);
  const projectPath = partOfKind(related, 'vbaProject');
  if (!projectPath)
    fail(
      'NOT_FOUND',
      'The workbook has no macros. Give one that was saved with its VBA project, as an .xlsm.',
    );
  const project = await opened.bytes(projectPath);
  const { modules } = inspectVba(project);

  const signatures: Record<string, Uint8Array> = {};
  const relatedToProject = await opened.relationships(projectPath);
  for (const { key, suffix } of SIGNATURE_KINDS) {
    const signaturePath = partOfKind(relatedToProject, `vbaProjectSignature${suffix}`);
    if (signaturePath) signatures[key] = await opened.bytes(signaturePath);
  }

  const stated = isBinary ? undefined : await statedCodeNames(opened, path, related);
  const sheetModules = modules.filter(({ kind }) => kind.endsWith('sheet'));
  const codeNames = {
    workbook: stated?.workbook ?? modules.find(({ kind }) => kind === 'workbook')?.name,
    sheets: stated?.sheets.length ? stated.sheets : sheetModules.map(({ name }) => ({ codeName: name })),
  };
  return { project, ...signatures, codeNames };
}

function partOfKind(relationships: Relationship[], kind: string): string | undefined {
  const found = relationships.find((relationship) => relationship.kind === kind);
  if (found && !found.path)
    fail('INVALID_FILE', `The workbook refers to a ${kind} part that is missing. Save it again from Excel.`);
  return found?.path;
}

async function statedCodeNames(opened: Package, path: string, related: Relationship[]): Promise<CodeNames> {
  const root = await opened.xml(path);
  const paths = new Map(related.map((relationship) => [relationship.id, relationship.path]));
  const sheets: CodeNames['sheets'][number][] = [];
  for (const sheet of childrenNamed(childrenNamed(root, 'sheets')[0], 'sheet')) {
    const sheetPath = paths.get(sheet.attribute('id', ...RELATIONSHIP_ID_NAMESPACES) ?? '');
    if (!sheetPath) continue;
    await opened.scan(sheetPath, {
      // `sheetPr` can only be the first child, so even a huge sheet is hardly read.
      open(tag) {
        if (tag.depth === 1) return undefined;
        const codeName = tag.name === 'sheetPr' && tag.attribute('codeName');
        if (codeName) sheets.push({ name: sheet.attribute('name'), codeName });
        return 'stop';
      },
    });
  }
  return { workbook: childrenNamed(root, 'workbookPr')[0]?.attribute('codeName') || undefined, sheets };
}
