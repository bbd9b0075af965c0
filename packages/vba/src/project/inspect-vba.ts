import { CellwrightError } from '@cellwright/core';
import { fail } from '@cellwright/core/plugin';
import { type FileBytes, identifyFile, openCompoundFile, toUint8Array } from '@cellwright/package-reader';
import { decodeCodePage } from './code-page.js';
import { decompress } from './decompress.js';
import { BASE_CLASSES, RECORD } from './dir-records.js';
import { proceduresIn, type VbaProcedure } from './procedures.js';

/** A module of a VBA project. */
export interface VbaModule {
  /** For the first three kinds, this is the code name of the workbook or sheet that the module belongs to. */
  readonly name: string;
  readonly kind: 'workbook' | 'worksheet' | 'chartsheet' | 'standard' | 'class' | 'form';
  readonly procedures: readonly VbaProcedure[];
  /** Its code, with the `Attribute` lines that the editor hides. */
  readonly source: string;
}

/** What a VBA project holds. */
export interface VbaContents {
  /** The project's own name, usually `VBAProject`. */
  readonly name: string;
  readonly modules: readonly VbaModule[];
}

const MAX_SOURCE_BYTES = 64 * 2 ** 20;

/**
 * Reads the modules and procedures of a `vbaProject.bin`, or of what `extractVba` gave. Throws `INVALID_FILE` for
 * bytes that are no VBA project or are damaged, and `LIMIT_EXCEEDED` past 64 MiB of source.
 *
 * @example
 * const { modules } = inspectVba(await extractVba(await readFile('macros.xlsm')));
 * console.log(modules.map(({ name }) => name));
 */
export function inspectVba(project: FileBytes | { readonly project: FileBytes }): VbaContents {
  const bytes = toUint8Array(
    'project' in Object(project) ? (project as { project: FileBytes }).project : (project as FileBytes),
  );
  const { kind, description } = identifyFile(bytes);
  if (kind !== 'vba-project') {
    fail(
      'INVALID_FILE',
      `These bytes are not a VBA project: the file is ${description}. Give a vbaProject.bin, or what extractVba() takes from an .xlsm.`,
    );
  }
  try {
    return readProject(openCompoundFile(bytes, 'VBA'));
  } catch (cause) {
    const isDamage = cause instanceof RangeError || (cause as CellwrightError).code === 'INVALID_FILE';
    if (!isDamage) throw cause;
    throw new CellwrightError(
      'INVALID_FILE',
      'The VBA project is cut short or damaged. Extract it again from its workbook.',
      { cause },
    );
  }
}

function readProject(readStream: (name: string) => Uint8Array): VbaContents {
  let allowance = MAX_SOURCE_BYTES;
  const unpack = (packed: Uint8Array) => {
    const chunks: Uint8Array[] = [];
    const before = allowance;
    for (const chunk of decompress(packed)) {
      if ((allowance -= chunk.length) < 0)
        fail('LIMIT_EXCEEDED', 'The VBA project has more than 64 MiB of source. Remove modules from it.');
      chunks.push(chunk);
    }
    const bytes = new Uint8Array(before - allowance);
    chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
    return bytes;
  };

  const dir = unpack(readStream('dir'));
  const view = new DataView(dir.buffer);
  const records = new Map<number, Uint8Array>();
  const required = (id: number) => {
    if (!records.has(id)) throw new RangeError(`Record ${id} is missing`);
    return records.get(id)!;
  };
  const number = (id: number) => required(id).reduceRight((value, byte) => value * 256 + byte, 0);
  const text = (id: number, unicodeId = -1) =>
    records.get(unicodeId)?.length
      ? new TextDecoder('utf-16le').decode(required(unicodeId))
      : decodeCodePage(required(id), number(RECORD.codePage));

  const modules: VbaModule[] = [];
  for (let at = 0, id; (id = view.getUint16(at, true)) !== RECORD.end;) {
    // This one record misstates its size.
    const size = id === RECORD.version ? 6 : view.getUint32(at + 2, true);
    records.set(id, dir.subarray(at + 6, (at += 6 + size)));
    if (id !== RECORD.moduleEnd) continue;
    const stream = readStream(text(RECORD.streamName, RECORD.unicodeStreamName));
    const padded = unpack(stream.subarray(number(RECORD.sourceOffset)));
    // A last chunk that is stored raw is filled up with zeros.
    const source = decodeCodePage(
      padded.subarray(0, padded.findLastIndex(Boolean) + 1),
      number(RECORD.codePage),
    );
    modules.push({
      name: text(RECORD.moduleName, RECORD.unicodeModuleName),
      kind: records.has(RECORD.standardModule) ? 'standard' : classKindOf(source),
      procedures: proceduresIn(source),
      source,
    });
    for (const optional of [RECORD.standardModule, RECORD.unicodeModuleName, RECORD.unicodeStreamName])
      records.delete(optional);
  }
  return { name: text(RECORD.projectName), modules };
}

function classKindOf(source: string): VbaModule['kind'] {
  const base = /^Attribute VB_Base = "([^"]*)"/m.exec(source)?.[1] ?? '';
  const known = Object.entries(BASE_CLASSES).find(([, id]) => id.slice(0, 10) === base.slice(0, 10))?.[0];
  // A form has two ids of its own.
  return (known as VbaModule['kind'] | undefined) ?? (base.includes('}{') ? 'form' : 'class');
}
