import { refusal } from '@cellwright/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { childrenNamed, decodeXml, parseXml, scanXml } from './index.js';
import { xmlScanner } from './scan-xml.js';

const declared = (encoding, body = '<a>é€😀</a>') => `<?xml version="1.0" encoding="${encoding}"?>\n${body}`;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

describe('encodings', () => {
  it.each([
    ['UTF-8', Buffer.from(declared('UTF-8'))],
    ['no declaration', Buffer.from('<a>é€😀</a>')],
    ['a mark', Buffer.from(`\ufeff${declared('UTF-8')}`)],
    ['a mark that overrules the declaration', Buffer.from(`\ufeff${declared('windows-1252')}`)],
    ['UTF-16 declared in UTF-8', Buffer.from(declared('utf-16'))],
    ['UTF-16LE', utf16(`\ufeff${declared('UTF-16')}`)],
    ['UTF-16BE', utf16(`\ufeff${declared('UTF-16')}`).swap16()],
    ['UTF-16LE without a mark', utf16(declared('UTF-16'))],
    ['UTF-16BE without a mark', utf16(`\r\n${declared('UTF-8')}`).swap16()],
    ['UTF-32LE', utf32(`\ufeff${declared('UTF-32')}`)],
    ['UTF-32BE', utf32(declared('UTF-32')).swap32()],
    ['blank lines first', Buffer.from(`\r\n \r\n${declared('UTF-8')}`)],
  ])('reads %s', (_, bytes) => {
    expect(parseXml(bytes).text).toBe('é€😀');
    expect(parseXml(decodeXml(bytes)).text).toBe('é€😀');
  });

  it.each([
    ['windows-1252', '\xe9\x80\x93', 'é€“'],
    ['windows-1251', '\xc4\xe0', 'Да'],
    ['Shift_JIS', '\x93\xfa\x96\x7b', '日本'],
  ])('reads declared %s', (encoding, raw, text) => {
    expect(parseXml(Buffer.from(declared(encoding, `<a>${raw}</a>`), 'latin1')).text).toBe(text);
  });

  it('names the line of bytes that do not fit, and an unknown encoding', () => {
    const latin = Buffer.from('<a>\n<b/>\ncaf\xe9</a>', 'latin1');
    expect(() => parseXml(latin, { location: 'x.xml' })).toThrow(
      refusal('INVALID_FILE', /^x.xml: Line 3 is not valid UTF-8/),
    );
    expect(() => decodeXml(Buffer.from(declared('klingon')))).toThrow(refusal('UNSUPPORTED', /"klingon"/));
  });

  it('keeps characters whole across chunks', () => {
    const text = '€😀'.repeat(400_000);
    expect(parseXml(Buffer.from(`<a>${text}</a>`)).text === text).toBe(true);
  });
});

describe('scanning', () => {
  const xml =
    '\n\n<?xml version="1.0"?>\r\n<!-- <no> --><x:a xmlns:x="urn:a" xmlns:q="urn:r"\r\n q:id="1>2" id="own">t&amp;😀<x:b/><![CDATA[<c>]]><b xmlns="urn:b">u</b ></x:a>\n';

  it('resolves names by namespace', () => {
    const root = parseXml(xml);
    expect(root).toMatchObject({ name: 'a', prefix: 'x', namespace: 'urn:a', text: 't&😀<c>', line: 5 });
    expect([
      root.attribute('id'),
      root.attribute('id', 'urn:z', 'urn:r'),
      root.attribute('id', 'urn:z'),
    ]).toEqual(['own', '1>2', undefined]);
    expect(childrenNamed(root, 'b').map(({ prefix }) => prefix)).toEqual(['x']);
    expect(childrenNamed(root, 'b', 'urn:b').map(({ text }) => text)).toEqual(['u']);
    expect(root.content.map((item) => item.name ?? item)).toEqual(['t&😀', 'b', '<c>', 'b']);
  });

  it('gives positions in the text, wherever the chunks end', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: xml.length }), (size) => {
        const pieces = [];
        const close = ({ start, contentStart }, contentEnd, end) =>
          void pieces.push(xml.slice(start, contentStart) + '|' + xml.slice(contentEnd, end));
        const write = xmlScanner({ close }, 9, undefined);
        for (let at = 0; at < xml.length; at += size) write(xml.slice(at, at + size));
        write(null);
        expect(pieces).toEqual([
          '<x:b/>|',
          '<b xmlns="urn:b">|</b >',
          '<x:a xmlns:x="urn:a" xmlns:q="urn:r"\r\n q:id="1>2" id="own">|</x:a>',
        ]);
      }),
      { seed: 5, examples: [[1], [2]] },
    );
  });

  it('stops when asked, and passes on what a handler throws', () => {
    const names = [];
    scanXml('<a><b/><c/><broken', { open: ({ name }) => (names.push(name) === 2 ? 'stop' : undefined) });
    expect(names).toEqual(['a', 'b']);
    expect(() => scanXml('<a/>', { open: () => JSON.parse('{') })).toThrow(SyntaxError);
  });

  it.each([
    ['\n<a>\n  <b></c></a>', 'INVALID_FILE', /line 3, column 9/],
    ['<a><b>', 'INVALID_FILE', /unclosed tag/],
    ['', 'INVALID_FILE', /root element/],
    ['<a>&nbsp;</a>', 'INVALID_FILE', /undefined entity/],
    ['<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'UNSUPPORTED', /never expanded/],
    ['<a>'.repeat(100_000), 'LIMIT_EXCEEDED', /more than 256 deep.*maxDepth/],
  ])('refuses document %#', (text, code, message) => {
    expect(() => parseXml(text)).toThrow(refusal(code, message));
  });

  it('takes another depth', () => {
    expect(parseXml('<a><b/></a>', { maxDepth: 2 }).children).toHaveLength(1);
    expect(() => parseXml('<a><b/></a>', { maxDepth: 1 })).toThrow(refusal('LIMIT_EXCEEDED', /1 deep/));
    expect(() => parseXml('<a/>', { depth: 1 })).toThrow(refusal('UNKNOWN_OPTION', /depth/));
  });
});
