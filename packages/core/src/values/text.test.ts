import { expectValid, libreOffice, needs, readBack, refusal } from '@cellwright/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newSheet, partText, SHEET } from '../books.fixture.js';

const ESCAPES = [
  ['a\0\x08\x0b\x0c\x0e\x1fb', '<t>a_x0000__x0008__x000B__x000C__x000E__x001F_b</t>'],
  ['a\tb\nc', '<t>a\tb\nc</t>'],
  ['a\r\nb', '<t>a_x000D_\nb</t>'],
  ['\ufffe\uffff', '<t>_xFFFE__xFFFF_</t>'],
  ['_x000D_', '<t>_x005F_x000D_</t>'],
  ['_x000D_x000A_', '<t>_x005F_x000D_x005F_x000A_</t>'],
  ['_x1234', '<t>_x1234</t>'],
  ['_x1234\x01', '<t>_x005F_x1234_x0001_</t>'],
  ['😀', '<t>😀</t>'],
  ['a\ud83d', '<t>a_xD83D_</t>'],
  [' a', '<t xml:space="preserve"> a</t>'],
  ['a\t', '<t xml:space="preserve">a\t</t>'],
  ['\na', '<t xml:space="preserve">\na</t>'],
  ['', '<t></t>'],
  ['R&D <b> ]]>', '<t>R&amp;D &lt;b&gt; ]]&gt;</t>'],
];

test.each(ESCAPES)('%j is stored as %j, shared or inline', async (text, xml) => {
  const { book } = newSheet().write('A1', text);
  expect(await partText(book, 'xl/sharedStrings.xml')).toContain(`<si>${xml}</si>`);
  expect(await partText(book, SHEET, { strings: 'inline' })).toContain(`<is>${xml}</is>`);
});

test('awkward text is valid', async () => {
  await expectValid(
    newSheet().writeColumn(
      'A1',
      ESCAPES.map(([text]) => text),
    ).book,
  );
});

test('text that looks like something else stays text', async (context) => {
  needs.libreOffice(context);
  const texts = [
    '=1+1',
    '007',
    '2003-01-01',
    'https://example.com',
    'TRUE',
    '#N/A',
    '_x000D_',
    ' a ',
    '東京 😀',
  ];
  const [read] = await libreOffice.read([newSheet().writeRow('A1', texts).book]);
  expect(read.sheet().rows()).toEqual([texts]);
  expect([...read.sheet().cells.values()].every(({ formula, link }) => !formula && !link)).toBe(true);
});

test('any text reads back in a second reader, written or streamed, across chunk edges', async () => {
  const piece = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 5 }),
    fc.constantFrom('\x01', '&', '<', ' ', '\n', '_', '東'.repeat(300)),
  );
  const rows = fc
    .sample(fc.array(piece, { minLength: 1 }), { seed: 1, numRuns: 3000 })
    .map((pieces) => [pieces.join('')]);
  for (const sheet of [newSheet().writeRows('A1', rows), newSheet().streamRows(rows)]) {
    expect((await readBack(sheet.book)).sheet().rows()).toEqual(rows);
  }
});

test('the limit counts UTF-16 units', () => {
  const sheet = newSheet().write('A1', 'a'.repeat(32_767));
  expect(() => sheet.write('B2', `${'a'.repeat(32_766)}😀`)).toThrow(
    refusal('LIMIT_EXCEEDED', /^Data!B2: .* 32768 characters/),
  );
});

test('overwritten text is not in the file, and repeated text is there once', async () => {
  const { book } = newSheet().write('A1', 'secret').writeRow('A1', ['same', 'same']);
  expect((await partText(book, 'xl/sharedStrings.xml')).match(/<si>.*?<\/si>/g)).toEqual([
    '<si><t>same</t></si>',
  ]);
});
