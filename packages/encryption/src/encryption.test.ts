import { toResponse, Workbook } from '@cellwright/core';
import { Saveable } from '@cellwright/core/plugin';
import { protect } from '@cellwright/layout';
import { loadWorkbook } from '@cellwright/loader';
import { writeCompoundFile } from '@cellwright/package-reader';
import { openReader, readRecords, readSheet } from '@cellwright/reader';
import {
  expectValid,
  libreOffice,
  needs,
  openPackage,
  refusal,
  sample,
  sampleNames,
} from '@cellwright/testing';
import CFB from 'cfb';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { beforeAll, expect, it } from 'vitest';
import { readInfo } from './agile/info.js';
import { packageIv, passwordKey } from './agile/keys.js';
import { PackageEncrypter } from './agile/lock.js';
import { primitives } from './crypto/node.js';
import { primitives as web } from './crypto/web.js';
import { decrypt, encrypt, hashPassword, isEncrypted } from './index.js';
import { spin } from './password.js';

const PASSWORD = 'Grüße 🔑';
const isThorough = !!process.env.CELLWRIGHT_THOROUGH;
const bookOf = (text) => new Workbook().addWorksheet().write('A1', text).book;
const streamOf = (file, path) =>
  Buffer.from(CFB.find(CFB.read(Buffer.from(file), { type: 'buffer' }), `/${path}`).content);

function changed(file, name, change) {
  const streams = ['EncryptionInfo', 'EncryptedPackage'].map((path) => [
    path,
    [path === name ? change(streamOf(file, path)) : streamOf(file, path)],
  ]);
  return Buffer.concat(writeCompoundFile(streams));
}
const withInfo = (file, from, to) =>
  changed(file, 'EncryptionInfo', (info) => Buffer.from(info.toString().replace(from, to)));
const flipped = (at) => (stream) => ((stream[at] ^= 1), stream);

let file;
beforeAll(async () => {
  const book = bookOf('secret');
  const saving = encrypt(book, PASSWORD).toBytes({ compression: 0 });
  book.worksheets[0].write('A1', 'too late');
  file = await saving;
});

it('hides the workbook as it was at the call', async () => {
  expect(Buffer.from(file).includes('secret')).toBe(false);
  expect([isEncrypted(file), isEncrypted(await bookOf('').toBytes())]).toEqual([true, false]);
  expect(await readSheet(await decrypt(file, PASSWORD))).toEqual([['secret']]);
  await expect(loadWorkbook(file)).rejects.toThrow(refusal('UNSUPPORTED', 'decrypt'));
});

it('saves a loaded workbook to streams and responses, with new salts each time', async () => {
  const locked = encrypt(await loadWorkbook(await bookOf('loaded').toBytes()), 'p');
  const stream = new PassThrough();
  const [streamed] = await Promise.all([buffer(stream), locked.writeTo(stream)]);
  const downloaded = Buffer.from(await (await toResponse(locked, 'a.xlsx')).arrayBuffer());
  expect([downloaded.length, downloaded.equals(streamed)]).toEqual([streamed.length, false]);
  expect(await readSheet(await decrypt(downloaded, 'p'))).toEqual([['loaded']]);
});

it('lets other work in, and stops on a signal', async () => {
  const controller = new AbortController();
  const decrypting = decrypt(file, PASSWORD, { signal: controller.signal });
  setTimeout(() => controller.abort(new Error('Stopped')));
  await expect(decrypting).rejects.toThrow('Stopped');
});

it.each([
  ['WRONG_PASSWORD', () => decrypt(file, 'hunter2')],
  ['WRONG_PASSWORD', () => decrypt(file)],
  ['FILE_CHANGED', () => decrypt(changed(file, 'EncryptedPackage', flipped(500)), PASSWORD)],
  ['FILE_CHANGED', () => decrypt(withInfo(file, /<dataIntegrity.*?>/, ''), PASSWORD)],
  ['LIMIT_EXCEEDED', () => decrypt(withInfo(file, '"100000"', '"9999999999"'), 'hunter2')],
  ['LIMIT_EXCEEDED', () => decrypt(file, 'hunter2', { maxInflatedBytes: 1000 })],
  ['UNSUPPORTED', () => decrypt(withInfo(file, '"AES"', '"RC2"'), 'hunter2')],
  [
    'INVALID_FILE',
    () => decrypt(withInfo(file, /encryptedKeyValue=".{4}/, 'encryptedKeyValue="'), 'hunter2'),
  ],
  ['INVALID_FILE', () => decrypt(file.subarray(0, -600), 'hunter2')],
  ['INVALID_FILE', async () => decrypt(await bookOf('').toBytes(), 'hunter2')],
  ['INVALID_OPTION', async () => encrypt(bookOf(''), '')],
  ['INVALID_OPTION', async () => encrypt('hunter2', bookOf(''))],
  ['INVALID_OPTION', async () => encrypt(bookOf(''), 'hunter2'.repeat(40))],
  ['INVALID_OPTION', async () => encrypt(bookOf(''), 'VelvetSweatshop')],
  ['INVALID_OPTION', async () => protect({ passwordHash: 'hunter2' })],
])('throws %s without the password (%#)', async (code, call) => {
  await expect(call()).rejects.toThrow(refusal(code, /^(?!.*(hunter2|Grüße|Velvet))/));
});

it("opens Excel's files", async (context) => {
  needs.samples(context);
  const passwords = { mac: 'Password1234_', windows: 'open sesame', password: undefined };
  const names = sampleNames('encrypted');
  expect(names).toHaveLength(11);
  for (const name of names) {
    const last = /(\w+)\.xlsx/.exec(name)[1];
    const opened = await openPackage(
      await decrypt(sample(`encrypted/${name}`), last in passwords ? passwords[last] : 'password'),
    );
    expect(opened.text('xl/workbook.xml')).toContain('<sheets>');
  }
  const standard = sample('encrypted/standard-aes128-sha1.xlsx');
  await expect(decrypt(standard, 'wrong')).rejects.toThrow(refusal('WRONG_PASSWORD'));
  await expect(decrypt(changed(standard, 'EncryptedPackage', flipped(700)), 'password')).rejects.toThrow(
    refusal('FILE_CHANGED'),
  );
}, 60_000);

it("makes Excel's streams from its salts and keys", async (context) => {
  needs.samples(context);
  const [theirs, password] = [sample('encrypted/agile-aes256-sha512-windows.xlsx'), 'open sesame'];
  const { packageLock, passwordLock, spinCount, values } = readInfo(streamOf(theirs, 'EncryptionInfo'));
  const hash = primitives.hasher('SHA512');
  const spun = await spin(password, { hash, salt: passwordLock.salt, spinCount });
  const open = (name) => primitives.decryptCbc(...passwordKey(hash, passwordLock, spun, name), values[name]);
  const key = open('encryptedKeyValue');
  const plain = await decrypt(theirs, password);
  const last = Math.floor(plain.length / 4096);
  const lastSegment = streamOf(theirs, 'EncryptedPackage').subarray(8 + last * 4096);
  const encrypter = new PackageEncrypter({
    padding: primitives
      .decryptCbc(key, packageIv(hash, packageLock, last), lastSegment)
      .subarray(plain.length % 4096),
    key,
    packageSalt: packageLock.salt,
    passwordSalt: passwordLock.salt,
    verifier: open('encryptedVerifierHashInput'),
    hmacKey: primitives.decryptCbc(
      key,
      packageIv(hash, packageLock, 'encryptedHmacKey'),
      values.encryptedHmacKey,
    ),
  });
  await encrypter.add(plain);
  const streams = await encrypter.finish(password);
  expect(streams).toHaveLength(6);
  for (const [path, pieces] of streams)
    expect(Buffer.concat(pieces).toString('latin1'), path).toBe(streamOf(theirs, path).toString('latin1'));
});

/** Saves any bytes, so that a test can choose their size. */
class Bytes extends Saveable {
  constructor(bytes) {
    super();
    this.bytes = bytes;
  }
  async writeTo(sink) {
    await sink(this.bytes);
  }
}

const MSOFFCRYPTO = `
import io, sys, msoffcrypto
file = msoffcrypto.OfficeFile(io.BytesIO(sys.stdin.buffer.read()))
file.load_key(password=sys.argv[1], verify_password=True)
out = io.BytesIO()
file.decrypt(out, verify_integrity=True)
sys.stdout.buffer.write(out.getvalue())`;

// The mini stream's limit and a file that needs a DIFAT. Then segments, steps, and each growth of the tables.
const moreSizes = [
  4095, 4096, 4097, 59_000, 61_000, 65_535, 65_536, 65_537, 7_080_000, 7_090_000, 15_400_000,
];
it.for([4080, 4081, 7_300_000, ...(isThorough ? moreSizes : [])])(
  'passes msoffcrypto at %i bytes',
  { timeout: 60_000 },
  async (size, context) => {
    needs.msoffcrypto(context);
    const plain = Buffer.alloc(size, 'thirteen long');
    (await new Workbook().addWorksheet().book.toBytes())
      .slice(-size)
      .forEach((byte, at, { length }) => (plain[size - length + at] = byte));
    const input = await encrypt(new Bytes(plain), PASSWORD).toBytes();
    const opened = execFileSync('/usr/bin/python3', ['-c', MSOFFCRYPTO, PASSWORD], {
      input,
      maxBuffer: 2 ** 25,
    });
    expect(opened.equals(plain)).toBe(true);
  },
);

it('opens in LibreOffice, small and at over 7 MB', async (context) => {
  needs.libreOffice(context);
  const large = bookOf('large');
  for (let row = 1; row < 240; row++) large.worksheets[0].write(row, 0, `${row}`.padEnd(32_000, ' x'));
  const [small, bytes] = [
    await encrypt(bookOf('small'), 'p').toBytes(),
    await encrypt(large, 'p').toBytes({ compression: 0 }),
  ];
  expect(bytes.length).toBeGreaterThan(7_300_000);
  const visits = [
    { book: file, password: PASSWORD },
    { book: small, password: 'p' },
    { book: bytes, password: 'p' },
  ];
  expect(await libreOffice.visit(visits)).toEqual(['secret', 'small', 'large']);
}, 120_000);

it("gives Node's results in a browser", () => {
  const [bytes, iv] = [web.randomBytes(64), web.randomBytes(16)];
  const results = (platform) => {
    const list = [];
    for (const name of ['MD5', 'SHA1', 'SHA256', 'SHA384', 'SHA512']) {
      const hmac = platform.hmac(name, iv);
      hmac.update(bytes);
      list.push(...[bytes, iv].map(platform.hasher(name)), hmac.digest());
    }
    for (const key of [16, 24, 32].map((size) => bytes.slice(0, size)))
      list.push(
        platform.encryptCbc(key, iv, bytes),
        platform.decryptCbc(key, iv, bytes),
        platform.decryptEcb(key, bytes),
      );
    return list.map((each) => [...each]);
  };
  expect(results(web)).toEqual(results(primitives));
});

it('protects sheets, ranges and workbooks with SHA-512', async () => {
  const passwordHash = await hashPassword(PASSWORD);
  const sha512 = (...pieces) => createHash('sha512').update(Buffer.concat(pieces)).digest();
  let digest = sha512(Buffer.from(passwordHash.saltValue, 'base64'), Buffer.from(PASSWORD, 'utf16le'));
  for (let round = 0; round < 100_000; round++)
    digest = sha512(digest, Uint8Array.of(round, round >> 8, round >> 16, 0));
  const hashValue = digest.toString('base64');

  const book = bookOf('').add(protect({ passwordHash }));
  book.worksheets[0].add(protect({ passwordHash, editable: [{ range: 'B2', passwordHash }] }));
  const opened = await openPackage(await expectValid(book));
  for (const name of ['sheetProtection', 'protectedRange'])
    expect(opened.xml('xl/worksheets/sheet1.xml').find(name).attributes).toMatchObject({
      algorithmName: 'SHA-512',
      hashValue,
      spinCount: '100000',
    });
  expect(opened.xml('xl/workbook.xml').find('workbookProtection').attributes.workbookHashValue).toBe(
    hashValue,
  );
  expect(() => protect({ password: 'a', passwordHash })).toThrow(refusal('CONFLICT'));
}, 60_000);

it.each([readSheet, readRecords, openReader, loadWorkbook])(
  'is named when %o is given a password',
  async (read) => {
    const book = new Workbook();
    book.addWorksheet();
    await expect(read(await book.toBytes(), { password: 'secret' })).rejects.toThrow(
      refusal('UNKNOWN_OPTION', /await decrypt\(source, password\)/),
    );
  },
);
