import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { XmlWriter } from './index.js';

const table = (options) =>
  new XmlWriter(options)
    .start('Table', { Rows: 4, Skip: undefined, Full: true })
    .start('Row')
    .element('Cell', {}, 0)
    .end()
    .start('Row')
    .end()
    .end()
    .toString();

describe('layout', () => {
  it.each([
    [
      undefined,
      '<Table Rows="4" Full="true">\n    <Row>\n        <Cell>0</Cell>\n    </Row>\n    <Row/>\n</Table>',
    ],
    [
      { indent: '', attributesOnLines: true },
      '<Table Rows="4" Full="true"><Row><Cell>0</Cell></Row><Row/></Table>',
    ],
    [
      { indent: '\t', attributesOnLines: true },
      '<Table\n\tRows="4"\n\tFull="true">\n\t<Row>\n\t\t<Cell>0</Cell>\n\t</Row>\n\t<Row/>\n</Table>',
    ],
    [
      { indent: '.', attributesOnLines: true },
      '<Table\n Rows="4"\n Full="true">\n.<Row>\n..<Cell>0</Cell>\n.</Row>\n.<Row/>\n</Table>',
    ],
  ])('with %j', (options, xml) => expect(table(options)).toBe(xml));

  it('writes a prolog', () => {
    const writer = new XmlWriter().declaration({ standalone: true }).instruction('app', { id: 'a"b' });
    expect(writer.instruction('go', 'now').comment(' hi ').raw('<!DOCTYPE a>').element('a').toString()).toBe(
      '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<?app id="a&quot;b"?>\n<?go now?>\n<!-- hi -->\n<!DOCTYPE a>\n<a/>',
    );
    expect(new XmlWriter().declaration({ encoding: null }).toString()).toBe('<?xml version="1.0"?>');
  });

  it('escapes text, but not raw content', () => {
    const writer = new XmlWriter({ indent: '' })
      .start('a', { b: '<"\t\n' })
      .text('&]]>\r\n😀')
      .raw('<i/>&amp;');
    expect(writer.end().toString()).toBe('<a b="&lt;&quot;&#9;&#10;">&amp;]]&gt;&#13;&#10;😀<i/>&amp;</a>');
  });

  it('takes indentation back when text follows a child', () => {
    const writer = new XmlWriter({ indent: ' ' })
      .start('r')
      .start('p')
      .start('b')
      .element('i', {}, 'x')
      .end();
    expect(writer.text(' y').end().end().toString()).toBe('<r>\n <p><b><i>x</i></b> y</p>\n</r>');
  });

  it('adds nothing inside mixed or preserved elements', () => {
    expect(new XmlWriter().start('p', {}, { mixed: true }).element('b').end().toString()).toBe('<p><b/></p>');
    expect(new XmlWriter().start('p', { 'xml:space': 'preserve' }).element('b').end().toString()).toBe(
      '<p xml:space="preserve"><b/></p>',
    );
  });
});

it.each([
  [(w) => w.end('b'), 'UNBALANCED', '<a> is open'],
  [(w) => w.toString(), 'UNBALANCED', 'Still open: <a>'],
  [(w) => w.finish(), 'UNBALANCED', 'Still open: <a>'],
  [(w) => w.start('1a'), 'INVALID_NAME', '"1a"'],
  [(w) => w.start('a:b:c'), 'INVALID_NAME', '"a:b:c"'],
  [(w) => w.element('b', { 'c d': 1 }), 'INVALID_NAME', 'in <b>'],
  [(w) => w.instruction('XML'), 'INVALID_NAME', 'declaration()'],
  [(w) => w.text('x\0'), 'INVALID_CHARACTER', 'U+0000, found at index 1 of the text of <a>'],
  [(w) => w.start('b', { c: '\ud800' }), 'INVALID_CHARACTER', 'attribute c of <b>'],
  [(w) => w.element('b', {}, '\uffff'), 'INVALID_CHARACTER', 'U+FFFF'],
  [(w) => w.raw('\v'), 'INVALID_CHARACTER', 'U+000B'],
  [(w) => w.text({}), 'INVALID_VALUE', 'type object'],
  [(w) => w.element('b', 'text'), 'INVALID_VALUE', 'must be an object'],
  [(w) => w.comment('a--b'), 'INVALID_VALUE', 'index 1'],
  [(w) => w.instruction('b', '?>'), 'INVALID_VALUE', '"?>"'],
  [(w) => w.start('b', {}, { mix: true }), 'INVALID_VALUE', 'Unknown option "mix"'],
  [(w) => w.declaration(), 'MISPLACED', 'first'],
])('refuses %s and stays as it was', (call, code, message) => {
  const writer = new XmlWriter().start('a');
  expect(() => call(writer)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
  expect(writer.end().toString()).toBe('<a/>');
});

it('refuses calls outside a document, and bad options', () => {
  expect(() => new XmlWriter().end()).toThrow('No element is open');
  expect(() => new XmlWriter().text('x')).toThrow('inside an element');
  expect(() => new XmlWriter({ indent: 2 })).toThrow('must be a string');
  const writer = new XmlWriter();
  writer.finish();
  expect(() => writer.element('a')).toThrow('finished');
});

describe('a sink', () => {
  function writeRows(writer) {
    writer.start('rows');
    for (let i = 0; i < 20000; i++)
      writer.start('row').element('b', { i }, '😀').element('i').text('late').end();
    return writer;
  }

  it.each(['', '  '])('gets the same XML in bounded chunks, with indent %j', (indent) => {
    const chunks = [];
    const writer = writeRows(new XmlWriter({ indent, sink: (chunk) => chunks.push(chunk) })).end();
    expect(chunks.length).toBeGreaterThan(5);
    writer.finish();
    expect(chunks.join('')).toBe(writeRows(new XmlWriter({ indent })).end().toString());
    expect(chunks.every((chunk) => chunk.length < 140000 && chunk.isWellFormed())).toBe(true);
    expect(() => writer.toString()).toThrow('sink');
  });

  it('refuses text where indentation has already been sent', () => {
    expect(() => writeRows(new XmlWriter({ sink() {} })).text('x')).toThrow('{ mixed: true }');
  });
});

it('gives a parser back every text and attribute, however it indents', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a <>&"\'\t\r\n]東😀'), minLength: 1 });
  const { node } = fc.letrec((tie) => ({
    node: fc.record({
      value: text,
      children: fc.array(fc.oneof({ maxDepth: 3 }, text, tie('node')), { maxLength: 4 }),
    }),
  }));
  const isText = (child) => typeof child === 'string';
  const textOf = (child) => (isText(child) ? child : child.children.map(textOf).join(''));

  function write(writer, { value, children }) {
    writer.start('n', { value });
    for (const child of children) {
      if (isText(child)) writer.text(child);
      else write(writer, child);
    }
    return writer.end();
  }

  function read(xml) {
    const open = [{ children: [] }];
    const parser = new SaxesParser();
    parser.on('opentag', (tag) => open.push({ value: tag.attributes.value, children: [] }));
    parser.on('text', (content) => open.at(-1).children.push(content));
    parser.on('closetag', () => open.at(-2).children.push(open.pop()));
    parser.write(xml).close();
    return open[0].children[0];
  }

  function compare(actual, expected) {
    expect(actual.value).toBe(expected.value);
    if (expected.children.some(isText) || !expected.children.length)
      expect(textOf(actual)).toBe(textOf(expected));
    const elements = actual.children.filter((child) => !isText(child));
    expected.children.filter((child) => !isText(child)).forEach((child, i) => compare(elements[i], child));
  }

  fc.assert(
    fc.property(node, fc.constantFrom('', '\t', '  '), fc.boolean(), (tree, indent, attributesOnLines) => {
      compare(read(write(new XmlWriter({ indent, attributesOnLines }), tree).toString()), tree);
    }),
    { seed: 1, numRuns: 500 },
  );
});
