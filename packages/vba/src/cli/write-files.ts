import { fileErrorReason } from '@cellwright/package-reader';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';

/** An error as one sentence or two. */
export function reasonOf(error: unknown): string {
  return fileErrorReason(error) ?? (error as Error).message;
}

/** Writes every file under a temporary name before any takes its own. It refuses to write over `input`. */
export async function writeAllOrNone(files: readonly [string, Uint8Array][], input: string): Promise<void> {
  const taken = new Set([await realpath(input).catch(() => resolve(input))]);
  const moves: [temporary: string, target: string][] = [];
  try {
    for (const [name, bytes] of files) {
      const target = await realpath(name).catch(() => resolve(name));
      const refuse = (reason: string): never => {
        throw new Error(`Can't write ${name}: ${reason}`);
      };
      if (taken.has(target)) refuse('That is the workbook, or another output. Choose another name.');
      taken.add(target);
      // Renaming would replace a device or a pipe, and can't replace a folder.
      if ((await stat(target).catch(() => undefined))?.isFile() === false)
        refuse('It is not a file. Give a file name.');
      const temporary = `${target}.${process.pid}.tmp`;
      moves.push([temporary, target]);
      await writeFile(temporary, bytes).catch((error) => refuse(reasonOf(error)));
    }
    for (const move of moves) await rename(...move);
  } finally {
    await Promise.allSettled(moves.map(([temporary]) => rm(temporary, { force: true })));
  }
}
