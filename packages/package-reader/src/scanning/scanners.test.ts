import { CellwrightError } from '@cellwright/core';
import { refusal } from '@cellwright/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CellType, limitsIn, MemoryBudget, sheetScanner } from '../index.js';
import { RowBytes } from './row-bytes.js';
import { RowBuffer } from './scanned-row.js';
import { sharedStringScanner } from './shared-strings.js';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const numRuns = process.env.CELLWRIGHT_THOROUGH ? 20_000 : 400;
// Nothing is scanned before the encoding is known, so short documents would never be cut.
const PADDING = `<!--${'.'.repeat(1024)}-->`;

function feed(scanner, xml, sizes) {
  const bytes = typeof xml === 'string' ? Buffer.from(xml) : xml;
  for (let at = 0, turn = 0; at < bytes.length; turn++)
    scanner.write(bytes.subarray(at, (at += sizes[turn % sizes.length])));
  return scanner.end();
}

function scanRows(xml, { sizes = [Infinity], ...options } = {}) {
  const rows = [];
  const row = (row) =>
    rows.push({
      index: row.index,
      isHidden: row.isHidden,
      hasSettings: row.hasSettings,
      attributes: row.attributes(),
      missingResults: [...row.missingResults],
      cells: Array.from({ length: row.count }, (_, slot) => {
        const type = row.types[slot];
        const content =
          type === CellType.blank ? null : type < CellType.text ? row.numbers[slot] : row.texts[slot];
        return [row.cols[slot], row.styles[slot], type, content, row.details[slot]];
      }),
    });
  return {
    rows,
    ...feed(sheetScanner({ row, details: true, frame: true, stringCount: 50, ...options }), xml, sizes),
  };
}

function scanStrings(xml, { sizes = [Infinity], parserOnly = false } = {}) {
  const strings = { texts: [], richXml: new Map() };
  const options = { location: 'strings', limits: limitsIn({}), keepXml: true, parserOnly };
  feed(sharedStringScanner(strings, new MemoryBudget(Infinity), options), xml, sizes);
  return strings;
}

const sheetOf = (rows) =>
  `<worksheet xmlns="${MAIN}" xmlns:ac="ac">${PADDING}<sheetData>${rows}</sheetData><mergeCells/></worksheet>`;
const stringsOf = (items) => `${PADDING}<sst xmlns="${MAIN}" xmlns:ac="ac">${items}</sst>`;
const prefixed = (xml) => xml.replace(/<(\/?)(?=[a-z]+[^:a-z])/g, '<$1x:').replace('xmlns=', 'xmlns:x=');

const joined = (item, maxLength) => fc.array(item, { maxLength }).map((pieces) => pieces.join(''));
const mostly = (usual, ...others) =>
  fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...usual) },
    { weight: 1, arbitrary: fc.constantFrom(...others) },
  );
const template = (texts, ...parts) => fc.tuple(...parts).map((values) => String.raw(texts, ...values));

const gap = mostly(
  ['', '', '', '\r\n  '],
  '<!-- </row> </si> -->',
  '<?pi row>?>',
  '<ac:c><ac:v>9</ac:v></ac:c>',
);
const text = joined(
  mostly(
    [
      'a',
      ' ',
      '東京',
      '😀',
      '&amp;',
      '&lt;',
      '_x000D_',
      '_x005F_',
      '\r\n',
      '\r',
      '&#13;',
      '&#x1F600;',
      '>',
      '\ufeff',
      'x'.repeat(41),
    ],
    '<![CDATA[</row><&]]>',
    '<!-- -->',
    'row>',
    ']&gt;',
  ),
  4,
);
const plain = fc.oneof(
  template`<t${fc.constantFrom('', ' xml:space="preserve"', ' ')}>${text}</t>`,
  fc.constant('<t/>'),
);
const content = fc.oneof(
  { weight: 4, arbitrary: template`${gap}${plain}` },
  joined(
    fc.oneof(plain, template`<r><rPr><b/></rPr>${plain}</r>`, template`<rPh sb="0" eb="1">${plain}</rPh>`),
    3,
  ),
);
const number = fc.oneof(
  fc.double({ noNaN: true }).map(String),
  fc.stringMatching(/^-?\d{0,10}\.?\d{0,10}$/),
  fc.constantFrom('1.5E-3', '-2e+21', ' 7 ', '+1', '', 'NaN', '1e999', '0x10', '1.2.3'),
);
const formula = fc.oneof(
  fc.constantFrom(
    '',
    '',
    '',
    '<f t="shared" si="0"/>',
    "<f t='array' ref = 'A1:B2'>1</f>",
    '<f ca="1" ></f>',
  ),
  template`<f>${text}</f>`,
);
const typed = fc.oneof(
  template`${fc.constantFrom('', ' t="n"')}>${formula}${gap}<v>${number}</v>`,
  template` t="s">${gap}<v>${fc.nat(49)}</v>`,
  template` t="b">${formula}<v>${mostly(['0', '1'], 'true', '')}</v>`,
  template` t="str">${formula}<v${fc.constantFrom('', ' xml:space="preserve"')}>${text}</v>`,
  template` t="${fc.constantFrom('e', 'd')}"><v>${mostly(['#N/A', '2024-01-02'], '', ' a')}</v>`,
  template` t="${mostly(['inlineStr'], 'str')}">${gap}<is>${content}</is>`,
  template` t="${fc.constantFrom('s', 'str', 'n', 'inlineStr')}">${formula}${fc.constantFrom('', '<v/>', '<v />')}`,
);
const place = mostly(['', ' r="C@"', ' r="XA@"'], " r='D@'", ' r="b@"', ' r="A9"', '\nr="B@"');
const look = mostly(
  ['', '', ' s="3"', ' cm="1" vm="2"'],
  ' s=""',
  ' ac:a="&amp;>"',
  ' s = "12"',
  ' xmlns:y="y"',
);
const cell = fc.oneof(template`${gap}<c${place}${look}${typed}${gap}</c>`, template`<c${look}${place} />`);
const rowLook = mostly(
  ['', ' spans="1:3" ac:dyDescent="0.25"', ' hidden="1" ht="20"', ' hidden="false" '],
  " hidden='true'",
);
const rowStart = template`${gap}<row${mostly([' r="@"'], '')}${rowLook}`;
const row = fc.oneof(
  { weight: 5, arbitrary: template`${rowStart}>${joined(cell, 4)}</row>` },
  template`${rowStart}/>`,
);
const sheet = fc
  .array(row, { maxLength: 6 })
  .map((rows) => sheetOf(rows.map((xml, index) => xml.replaceAll('@', 2 * index + 1)).join('')));
const strings = joined(fc.oneof(template`${gap}<si>${content}</si>`, fc.constant('<si/>')), 8).map(stringsOf);
const cuts = fc.array(fc.constantFrom(1, 1, 2, 7, 60, 5000), { minLength: 1, maxLength: 4 });

describe('the byte scanner', () => {
  it.each([
    ['rows', sheet, scanRows],
    ['shared strings', strings, scanStrings],
  ])('reads %s as the parser does, however they are cut', (_, document, scan) => {
    fc.assert(
      fc.property(document, fc.boolean(), cuts, (plainXml, hasPrefix, sizes) => {
        const xml = hasPrefix ? prefixed(plainXml) : plainXml;
        expect(scan(xml, { sizes })).toEqual(scan(xml, { parserOnly: true }));
      }),
      { seed: 16, numRuns },
    );
  });

  it.each([
    ['rows', sheet, scanRows],
    ['shared strings', strings, scanStrings],
  ])('gives what the parser gives, or an error, for damaged %s', (_, document, scan) => {
    const outcome = (bytes, options) => {
      try {
        return scan(bytes, options);
      } catch (error) {
        if (!(error instanceof CellwrightError)) throw error;
        return error;
      }
    };
    fc.assert(
      fc.property(
        document,
        fc.nat(),
        fc.constantFrom(...Buffer.from('<>/"& \0=1cé')),
        cuts,
        (xml, at, byte, sizes) => {
          const bytes = Buffer.from(xml);
          bytes[1100 + (at % Math.max(1, bytes.length - 1100))] = byte;
          const expected = outcome(bytes, { parserOnly: true });
          const found = outcome(bytes, { sizes });
          // The scanner doesn't check the names of attributes that it has no use for.
          if (
            !/unbound|duplicate attribute|malformed name|in attribute name|character in tag/.test(
              expected.message,
            )
          )
            expect(found.code ?? found).toEqual(expected.code ?? expected);
        },
      ),
      { seed: 17, numRuns },
    );
  });

  it('takes the rows that Excel writes without the parser', () => {
    const xml =
      '<row r="2" spans="1:4" x14ac:dyDescent="0.25"><c r="A2" s="1" t="s"><v>0</v></c><c r="B2" cm="1"><f t="array" ref="B2">A1&amp;"é"</f><v>20.399999999999999</v></c><c r="C2" s="2"/><c r="D2" t="inlineStr"><is><t xml:space="preserve"> a</t></is></c></row>';
    const bytes = Buffer.from(`${xml}\0\0`);
    expect(new RowBytes('', new RowBuffer(), true, 1).read(bytes, 0)).toBe(bytes.length - 2);
  });
});

describe('a sheet', () => {
  const xml = sheetOf(
    '<row r="3" ht="20"><c r="B3" s="4" cm="1"><f t="shared" si="0" ref="B3:B4">A3</f><v>1.5</v></c><c s="2"/><c t="inlineStr"><is><r><t>大阪</t></r><rPh><t>オ</t></rPh></is></c></row>',
  );

  it.each(['utf8', 'utf16le'])('gives all that is needed to write it again, from %s', (encoding) => {
    expect(scanRows(Buffer.from(`\ufeff${xml}`, encoding), { sizes: [1] })).toEqual({
      head: xml.slice(0, xml.indexOf('<sheetData>')),
      tail: '<mergeCells/></worksheet>',
      prefix: '',
      rows: [
        {
          index: 2,
          isHidden: false,
          hasSettings: true,
          attributes: { r: '3', ht: '20' },
          missingResults: [],
          cells: [
            [
              1,
              4,
              CellType.number,
              1.5,
              {
                formula: 'A3',
                formulaAttributes: { t: 'shared', si: '0', ref: 'B3:B4' },
                attributes: { cm: '1' },
              },
            ],
            [2, 2, CellType.blank, null, undefined],
            [3, 0, CellType.inlineString, '大阪', { richXml: '<r><t>大阪</t></r><rPh><t>オ</t></rPh>' }],
          ],
        },
      ],
    });
  });

  it('is refused wherever it is cut off', () => {
    const whole = Buffer.from(sheetOf('<row><c><v>1</v></c></row><row><c><v>2</v></c></row>'));
    for (let end = 1100; end < whole.length; end++)
      expect(() => scanRows(whole.subarray(0, end))).toThrow(refusal('INVALID_FILE'));
  });

  it('may fill every column', () => {
    expect(scanRows(sheetOf(`<row>${'<c/>'.repeat(16_384)}</row>`)).rows[0].cells).toHaveLength(16_384);
    expect(() => scanRows(sheetOf(`<row>${'<c/>'.repeat(16_385)}</row>`))).toThrow(
      refusal('INVALID_FILE', /columns/),
    );
  });
});
