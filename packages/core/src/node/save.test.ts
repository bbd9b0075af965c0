import { existsSync } from 'node:fs';
import {
  chmod,
  type FileHandle,
  lstat,
  mkdtemp,
  open,
  readdir,
  readFile,
  rm,
  stat,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { refusal } from '@cellwright/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { countedRows, newSheet } from '../books.fixture.js';
import { save } from '../node.js';

let folder: string;
let path: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'cellwright-save-'));
  path = join(folder, 'book.xlsx');
});
afterEach(() => rm(folder, { recursive: true }));

test('it writes the same bytes as toBytes, to a path or a URL', async () => {
  const { book } = newSheet().streamRows(() => countedRows(20_000).rows);
  await save(book, pathToFileURL(path));
  expect(Buffer.compare(await readFile(path), await book.toBytes())).toBe(0);
  expect(await readdir(folder)).toEqual(['book.xlsx']);
});

test('a failure or an abort leaves the old file whole, and nothing else', async () => {
  await writeFile(path, 'old');
  const failing = countedRows(50_000, (index) => [index < 40_000 ? index : NaN]);
  await expect(save(newSheet().streamRows(failing.rows).book, path)).rejects.toThrow(
    refusal('INVALID_VALUE'),
  );
  const controller = new AbortController();
  const onProgress = ({ rows }) => rows > 40_000 && controller.abort();
  await expect(
    save(newSheet().streamRows(countedRows(1e6).rows).book, path, { signal: controller.signal, onProgress }),
  ).rejects.toThrow(/abort/);
  expect([await readdir(folder), await readFile(path, 'utf8')]).toEqual([['book.xlsx'], 'old']);
});

test('a missing folder is reported by the name given, and the source is left for another try', async () => {
  const { rows, seen } = countedRows(3);
  const { book } = newSheet().streamRows(rows);
  await expect(save(book, join(folder, 'no', 'book.xlsx'))).rejects.toThrow(/ENOENT.*book\.xlsx/);
  await save(book, path);
  expect(seen.pulled).toBe(3);
});

test('a full disk rejects and closes the source', async (context) => {
  if (!existsSync('/dev/full')) context.skip('This system has no /dev/full.');
  const { rows, seen } = countedRows(1e6);
  await expect(save(newSheet().streamRows(rows).book, '/dev/full')).rejects.toThrow(/ENOSPC/);
  expect(seen.closed).toBe(true);
});

test('a write that stops short is finished', async () => {
  const handle = await open(path, 'w');
  await handle.close();
  const writev = vi.spyOn(Object.getPrototypeOf(handle), 'writev').mockImplementation(function (
    this: FileHandle,
    [first],
  ) {
    return this.write(first, 0, 10);
  });
  const { book } = newSheet().write('A1', 1);
  await save(book, path).finally(() => writev.mockRestore());
  expect(Buffer.compare(await readFile(path), await book.toBytes())).toBe(0);
});

test('a link stays a link and a private file stays private', async (context) => {
  if (process.platform === 'win32') context.skip('Windows has no file modes.');
  const real = join(folder, 'real.xlsx');
  await writeFile(real, 'old');
  await chmod(real, 0o600);
  await symlink(real, path);
  await save(newSheet().book, path);
  expect([(await lstat(path)).isSymbolicLink(), (await stat(real)).mode & 0o777]).toEqual([true, 0o600]);
  expect((await stat(real)).size).toBeGreaterThan(1000);
});

test.each(['xlsm', 'XLS', 'xltx', 'xlsb'])('.%s is the wrong extension', async (extension) => {
  await expect(save(newSheet().book, join(folder, `book.${extension}`))).rejects.toThrow(
    refusal('WRONG_EXTENSION', '.xlsx'),
  );
  expect(await readdir(folder)).toEqual([]);
});
