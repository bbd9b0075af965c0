import { cell } from '@cellwright/a1';
import { CellwrightError, Workbook } from '@cellwright/core';
import { sheetSettingsOf } from '@cellwright/core/plugin';
import { readCsv, toCsv } from '@cellwright/csv';
import { insertRows } from '@cellwright/editing';
import { decrypt, encrypt } from '@cellwright/encryption';
import { loadWorkbook } from '@cellwright/loader';
import { openReader, readSheet } from '@cellwright/reader';
import { expectValid, openPackage, readBack } from '@cellwright/testing';
import { fromXmlSpreadsheet, toXmlSpreadsheet } from '@cellwright/xml-spreadsheet';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FEATURES, streamedRows, zone } from './features.fixture.js';
import { BOOK_FEATURES, CHANGES } from './whole-book.fixture.js';

const NAMES = Object.keys(FEATURES);
const EVERYTHING = { ...FEATURES, ...BOOK_FEATURES, ...CHANGES };
const AWKWARD = [
  '\u0001',
  '_x000D_',
  '_x12',
  '😀',
  '"',
  "'",
  '=1+1',
  ']]>',
  '<a b="c">',
  '&amp;',
  ' ',
  '\t',
  '\n',
  '\r',
  '東京',
  '[#x]',
  '@',
  ',',
  '\uffff',
  '$&',
  '007',
];
const unprotected = (text) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

/**
 * All the text and attribute values of a package, with Excel's escapes undone. Those of drawings and charts come
 * as they are too, since their schemas have plain strings as well as escaped ones.
 */
async function textsIn(bytes) {
  const opened = await openPackage(bytes);
  const own = ({ attributes, text, children }) => [
    ...Object.values(attributes),
    text,
    ...children.flatMap(own),
  ];
  return opened.names
    .filter((path) => /\.(xml|vml)$/.test(path))
    .map((path) => {
      const all = own(opened.xml(path)).join('|');
      return unprotected(all) + (/\/(drawings|charts)\//.test(path) ? all : '');
    })
    .join('|');
}

async function expectSound(book, expected, options?) {
  const bytes = await expectValid(await book.toBytes(options));
  const [read, texts] = [await readBack(bytes), await textsIn(bytes)];
  const found = expected.cells.map(([sheet, row, col]) => [
    sheet,
    row,
    col,
    read.sheet(sheet).cell(String(cell(row, col)))?.value,
  ]);
  expect(found).toEqual(expected.cells);
  expect(expected.texts.filter((text) => !texts.includes(text))).toEqual([]);
}

/** The reader has to find the same cells, and a loaded copy has to keep them when every sheet moves down a row. */
async function expectSoundWhenLoaded(bytes, expected) {
  for (const [sheet, row, col, text] of expected.cells) {
    const [[found]] = await readSheet(bytes, { sheet, range: String(cell(row, col)) });
    expect(found.replaceAll('\r\n', '\n')).toBe(text);
  }
  const loaded = await loadWorkbook(bytes);
  for (const [sheet] of expected.cells) insertRows(loaded.worksheet(sheet), 0);
  const cells = expected.cells.map(([sheet, row, col, text]) => [sheet, row + 1, col, text]);
  await expectSound(loaded, { ...expected, cells });
}

/** Each sheet has to bring its expected text through CSV, where every line break becomes a line feed. */
async function expectSoundAsCsv(bytes, expected) {
  const reader = await openReader(bytes);
  // The CSV reader takes a line of only white space for a blank one.
  for (const [sheet, , col, text] of expected.cells.filter(([, , , text]) => text.trim())) {
    const csv = await toCsv(reader.sheet(sheet), { escapeFormulas: false, onMissingResult() {} });
    const rows = await readCsv(csv, { separator: ',' });
    expect(rows.at(-1)[col]).toBe(text.replace(/\r\n?/g, '\n'));
  }
}

async function expectSameWhenEncrypted(book, password) {
  const decrypted = await decrypt(await encrypt(book, password).toBytes(), password);
  expect(Buffer.compare(decrypted, await book.toBytes())).toBe(0);
}

/** What Excel 2003 XML can hold of a workbook has to import again. */
async function expectSoundAsXml(book) {
  const worksheets = book.worksheets.filter(({ features }) => !features.some(({ sheetType }) => sheetType));
  const exporting = toXmlSpreadsheet(book, { onLoss() {} });
  // The format has no chart sheets, so one can't be the sheet that shows.
  if (worksheets.every((sheet) => sheetSettingsOf(sheet).hidden))
    return expect(exporting).rejects.toThrow(/hidden/);
  const imported = await fromXmlSpreadsheet(await exporting, { onLoss() {} });
  expect(imported.worksheets.map(({ name }) => name)).toEqual(
    expect.arrayContaining(worksheets.map(({ name }) => name)),
  );
}

it.each(['buffered', 'streamed'])(
  'has every pair of features on one sheet, %s',
  { timeout: 600_000 },
  async (mode) => {
    const book = new Workbook();
    const expected = { cells: [], texts: [] };
    NAMES.forEach((first, index) => {
      for (const second of NAMES.slice(index + 1)) {
        const sheet = book.addWorksheet(`${first} ${second}`);
        const pair = mode === 'buffered' ? [first, second] : [second, first];
        pair.forEach((name, place) => FEATURES[name](zone(sheet, place * 5, place * 3, 'a<&"b', expected)));
        if (mode === 'streamed') sheet.write('A12', 'last').streamRows(streamedRows('row', 2));
      }
    });
    await expectSound(book, expected);
  },
);

it('takes each awkward text in every feature', async () => {
  const book = new Workbook();
  const expected = { cells: [], texts: [] };
  for (const text of AWKWARD) {
    // eslint-disable-next-line no-control-regex -- what a sheet's name can't have
    const sheet = book.addWorksheet(/[\0-\x1f[\]\uffff]/.test(text) ? undefined : `a${text}b`);
    NAMES.forEach((name, place) => FEATURES[name](zone(sheet, place * 5, 0, `a${text}b`, expected)));
  }
  const all = zone(book.worksheet('a_x000D_b'), 0, 0, AWKWARD.join(''), expected);
  for (const feature of Object.values(BOOK_FEATURES)) feature(all);
  await expectSound(book, expected);
});

it(
  'writes random workbooks that are sound, or throws a CellwrightError',
  { timeout: 3_600_000 },
  async () => {
    const text = fc
      .array(fc.constantFrom(...AWKWARD, 'a'), { minLength: 1, maxLength: 3 })
      .map((pieces) => pieces.join(''));
    // Places are drawn from few, so that features often meet.
    const use = fc.record({
      name: fc.constantFrom(...Object.keys(EVERYTHING)),
      row: fc.nat(12),
      col: fc.nat(4),
      text,
    });
    const design = fc.record({
      name: text,
      uses: fc.array(use, { minLength: 4, maxLength: 14 }),
      streamed: fc.constantFrom(0, 0, 3, 1300),
      text,
    });
    const options = fc.record({
      strings: fc.constantFrom('auto', 'inline', 'shared'),
      cellReferences: fc.boolean(),
    });
    const numRuns = process.env.CELLWRIGHT_THOROUGH ? 400 : 10;
    let saved = 0;
    const tried = (change) => {
      try {
        return change();
      } catch (error) {
        expect(error).toBeInstanceOf(CellwrightError);
      }
    };
    await fc.assert(
      fc.asyncProperty(
        fc.array(design, { minLength: 2, maxLength: 5 }),
        options,
        async (designs, saveOptions) => {
          const book = new Workbook({ created: new Date(0) });
          const expected = { cells: [], texts: [] };
          for (const { name, uses, streamed, text } of designs) {
            const sheet = tried(() => book.addWorksheet(name)) ?? book.addWorksheet();
            // Features overwrite one another here, so only what lies below them is certain.
            for (const use of uses)
              tried(() =>
                EVERYTHING[use.name](zone(sheet, use.row, use.col, use.text, { cells: [], texts: [] })),
              );
            const row = Math.max(30, sheet.nextRow);
            sheet.write(row, 0, text);
            if (streamed) sheet.streamRows(streamedRows(text, streamed));
            // SheetJS turns CRLF into LF, so the text is looked for in the parts too.
            expected.cells.push([sheet.name, row + streamed, 0, text.replaceAll('\r\n', '\n')]);
            expected.texts.push(`|${text}|`);
          }
          const bytes = await book
            .toBytes(saveOptions)
            .catch((error) => expect(error).toBeInstanceOf(CellwrightError));
          if (!(bytes instanceof Uint8Array)) return;
          await expectSound({ toBytes: () => bytes }, expected);
          await expectSoundWhenLoaded(bytes, expected);
          await expectSoundAsCsv(bytes, expected);
          // Hashing a password is slow, and encryption doesn't look inside the file.
          if (saved % 10 === 0) await expectSameWhenEncrypted(book, designs[0].text);
          await expectSoundAsXml(book);
          saved++;
        },
      ),
      { seed: 6, numRuns, endOnFailure: true },
    );
    expect(saved).toBeGreaterThan(numRuns / 2);
  },
);
