import { cell } from '@cellwright/a1';
import { Workbook } from '@cellwright/core';
import { link } from '@cellwright/links';
import { expectValid, libreOffice, needs, openPackage, parseXml, relationshipsOf } from '@cellwright/testing';
import { describe, expect, it } from 'vitest';
import {
  backgroundImage,
  cellImage,
  footerImage,
  headerImage,
  image,
  imagesOf,
  isCellImage,
} from './index.js';
import { bmp, gif, png } from './pictures.fixture.js';

const logo = png(40, 20);
const DRAWING = 'xl/drawings/drawing1.xml';
const SHEET = 'xl/worksheets/sheet1.xml';
const sheetWith = (...features) => new Workbook().addWorksheet('Main').add(...features);
const mediaIn = (opened) => opened.names.filter((name) => name.startsWith('xl/media/'));

async function boundsOn(sheet) {
  const frame = (await openPackage(sheet.book)).xml(DRAWING).find('a:xfrm');
  return frame.children.flatMap(({ attributes }) => Object.values(attributes).map((emu) => emu / 9525));
}

describe('a floating picture', () => {
  it.each([
    ['B2', {}, [64, 20, 40, 20]],
    ['B2', { width: 80 }, [64, 20, 80, 40]],
    ['B2', { height: 10 }, [64, 20, 20, 10]],
    ['B2', { width: 5, height: 50 }, [64, 20, 5, 50]],
    ['B2', { scale: { y: 3 } }, [64, 20, 40, 60]],
    ['B2', { center: true }, [76, 20, 40, 20]],
    ['B2', { fit: 'stretch' }, [64, 20, 64, 20]],
    ['B2:B5', {}, [64, 20, 64, 32]],
    ['B2:B5', { center: true }, [64, 44, 64, 32]],
    ['B2:C5', { fit: 'stretch', offsetX: 8 }, [72, 20, 120, 80]],
    ['B2:C5', { scale: 1 }, [64, 20, 40, 20]],
  ])('at %s with %j has the bounds %j', async (at, options, bounds) => {
    expect(await boundsOn(sheetWith(image(at, logo, options)))).toEqual(bounds);
  });

  it('fits the size that its cell has in the end', async () => {
    const sheet = sheetWith(image('B2', logo, { fit: 'contain' }));
    sheet.setColumn('A:B', { widthPixels: 100 }).setRow(1, { heightPixels: 200 });
    expect(await boundsOn(sheet)).toEqual([100, 20, 100, 50]);
  });

  it.each([
    ['CONFLICT', { fit: 'contain', scale: 2 }],
    ['CONFLICT', { width: 5, scale: 2 }],
    ['CONFLICT', { altText: 'a', decorative: true }],
    ['CONFLICT', { tip: 'a' }],
    ['INVALID_OPTION', { scale: 0 }],
    ['INVALID_OPTION', { scale: { x: NaN } }],
    ['INVALID_OPTION', { altText: 'x'.repeat(256) }],
    ['INVALID_OPTION', { link: '#A1', tip: 'x'.repeat(256) }],
    ['LIMIT_EXCEEDED', { scale: 1e6 }],
    ['LIMIT_EXCEEDED', { link: `https://example.com/${' x'.repeat(600)}` }],
    ['INVALID_VALUE', { link: 'https:// example.com' }],
    ['INVALID_VALUE', { link: 'javascript:go()' }],
    ['INVALID_REFERENCE', { link: '#Main!A0:' }],
    ['INVALID_VALUE', { link: 'internal:Main!A1' }],
    ['INVALID_REFERENCE', { link: '#' }],
    ['UNKNOWN_OPTION', { url: 'https://example.com' }],
  ])('throws %s, naming the cell (%#)', (code, options) => {
    expect(() => image('B2', logo, options)).toThrow(expect.objectContaining({ code, location: 'B2' }));
  });

  it('follows an edit, and so does its link', () => {
    const [placed] = imagesOf(sheetWith(image('B2', logo, { link: '#Main!A1', tip: 'Up' })));
    const area = { top: 5, left: 1, bottom: 5, right: 1 };
    const after = (place) => placed.edited({ area: () => area, references: () => place });
    expect(after('Main!A5')).toMatchObject({
      ranges: [area],
      placement: { area, width: 40 },
      link: '#Main!A5',
      tip: 'Up',
    });
    expect(after('Main!#REF!')).toMatchObject({ link: undefined, tip: undefined });
  });
});

describe('a picture in a cell', () => {
  it('reads back, and goes when it is overwritten', async () => {
    const sheet = sheetWith().write('A1', cellImage(logo, { altText: 'Logo' }));
    expect(sheet.read('A1').value).toMatchObject({ altText: 'Logo', picture: { width: 40 } });
    expect([sheet.read('A1').value, logo, null].map(isCellImage)).toEqual([true, false, false]);
    const opened = await openPackage(sheet.write('A1', 1).book);
    expect(opened.names.filter((name) => /media|richData|metadata/.test(name))).toEqual([]);
  });

  it('can first appear late in a stream', async () => {
    const rows = Array.from({ length: 3000 }, (_, row) => [
      row,
      row > 2997 ? link('#A1', { text: cellImage(png(row - 2990, 5)) }) : null,
    ]);
    const sheet = (await openPackage(await expectValid(sheetWith().streamRows(rows).book))).xml(SHEET);
    const pictures = sheet.findAll('c').filter(({ attributes }) => attributes.vm);
    expect(pictures.map(({ attributes }) => [attributes.r, attributes.vm])).toEqual([
      ['B2999', '1'],
      ['B3000', '2'],
    ]);
    expect(sheet.findAll('hyperlink')).toHaveLength(2);
  });
});

describe('links', () => {
  const LINKS = [
    'https://example.com/a b?x=1&y=%2F#top part',
    'mailto:sales@example.com',
    "#'Q1 & Q2'!B2:C3",
    '#Totals',
  ];

  it('lead out of the workbook and into it', async () => {
    const sheet = sheetWith(
      ...LINKS.map((target, row) => image(cell(row, 1), logo, { link: target, tip: '"a" <b>' })),
    );
    sheet.book.addWorksheet('Q1 & Q2');
    const opened = await openPackage(await expectValid(sheet.book));
    const targets = (path) =>
      relationshipsOf(opened, path).flatMap(({ type, target }) =>
        type.endsWith('hyperlink') ? [target] : [],
      );
    expect(targets(DRAWING)).toEqual(['https://example.com/a%20b?x=1&y=%2F#top%20part', ...LINKS.slice(1)]);
    expect(opened.xml(DRAWING).find('a:hlinkClick').attributes.tooltip).toBe('"a" <b>');
  });

  it.each([
    '#My Sheet!A1',
    "#'My Sheet'!A1",
    'My Sheet!A1',
    "#It's!B2:C3",
    '#a1',
    '#Totals',
    'notes/a!b1.txt',
    'prices.xlsx#Sheet1!A1',
    '#Data!Totals',
    "#It's mine!Totals",
  ])('take %s as the link of a cell does', (target) => {
    const sheet = sheetWith(image('B2', logo, { link: target })).write('A1', link(target));
    expect(imagesOf(sheet)[0].link).toBe(sheet.read('A1').value.target);
  });

  it.each([
    ['prices.xlsx#Sheet1!A1', 'prices.xlsx#Sheet1!A1', 'External'],
    ["prices.xlsx#'Lot #1'!A1:B2", "prices.xlsx#'Lot%20%231'!A1:B2", 'External'],
    ['C:\\My files\\a.xlsx#Totals', 'file:///C:\\My%20files\\a.xlsx#Totals', 'External'],
    ['#Data!Totals', '#Data!Totals', undefined],
    ["#It's mine!Totals", "#'It''s mine'!Totals", undefined],
  ])('store %s', async (given, target, mode) => {
    const { book } = sheetWith(image('B2', logo, { link: given }));
    for (const name of ['Data', "It's mine"]) book.addWorksheet(name);
    const relationships = (await openPackage(book)).xml('xl/drawings/_rels/drawing1.xml.rels').children;
    const { Target, TargetMode } = relationships.find((each) =>
      each.attributes.Type.endsWith('hyperlink'),
    ).attributes;
    expect([Target, TargetMode]).toEqual([target, mode]);
  });

  it.each(['#Gone!A1', '#Gone!Totals'])('to the missing sheet of %s stop the save', async (target) => {
    await expect(sheetWith(image('B2', logo, { link: target })).book.toBytes()).rejects.toThrow(
      /^Main!B2: The picture links to the sheet "Gone"/,
    );
  });
});

it('stores equal pictures once, however they are used', async () => {
  const copy = () => Buffer.from(logo);
  const sheet = sheetWith(
    image('A1', copy()),
    headerImage(copy()),
    backgroundImage(copy()),
    image('C1', bmp(2, 2)),
    image('D1', gif(2, 2)),
  );
  sheet.add(
    footerImage(png(40, 20, { color: [0, 0, 200] }), { pages: 'first', position: 'right', altText: '<"a">' }),
  );
  sheet.book
    .addWorksheet()
    .write('A1', cellImage(copy(), { altText: '<a> & \x07' }))
    .add(image('A3', copy(), { name: '<&>', altText: 'a\nb\x07' }));
  const bytes = await expectValid(sheet.book);
  const opened = await openPackage(bytes);
  expect(
    mediaIn(opened)
      .map((name) => name.split('.')[1])
      .sort(),
  ).toEqual(['bmp', 'gif', 'png', 'png']);
  expect(
    opened
      .xml('xl/drawings/vmlDrawing1.vml')
      .findAll('v:shape')
      .map(({ attributes }) => attributes.id),
  ).toEqual(['CH', 'RFFIRST']);
  expect(opened.text(SHEET)).toContain(
    '<headerFooter differentFirst="1"><oddHeader>&amp;C&amp;G</oddHeader><firstFooter>&amp;R&amp;G</firstFooter>',
  );
  expect(await sheet.book.toBytes()).toEqual(bytes);
});

it('takes one background, and one picture in a section', () => {
  const sheet = sheetWith(backgroundImage(logo), headerImage(logo), footerImage(logo));
  expect(() => sheet.add(backgroundImage(logo))).toThrow(/^Main: The sheet has a background/);
  expect(() => sheet.add(headerImage(logo, { position: 'center' }))).toThrow(
    /center of the header has a picture/,
  );
  expect(sheet.features).toHaveLength(3);
});

it('is placed, described and linked by LibreOffice as we meant', async (context) => {
  needs.libreOffice(context);
  const sheet = sheetWith(
    image('B2', png(96, 48), { altText: 'A <logo>', link: 'https://example.com/a b' }),
    image('B9', png(254, 127, { dpi: 254 }), { link: "#'Q 1'!B2" }),
  );
  sheet.book.addWorksheet('Q 1');
  const [converted] = await libreOffice.convert([sheet.book], 'fods');
  const root = parseXml(new TextDecoder().decode(converted));
  const inches = (length) => parseFloat(length) / (length.endsWith('cm') ? 2.54 : 1);
  expect(root.findAll('draw:a').map(({ attributes }) => decodeURI(attributes['xlink:href']))).toEqual([
    'https://example.com/a b',
    expect.stringMatching(/^#'Q 1'[.!]B2$/),
  ]);
  expect(root.find('svg:desc').text).toBe('A <logo>');
  // LibreOffice's default column is a little wider than Excel's, so only heights can be compared.
  expect(root.findAll('draw:frame').map(({ attributes }) => inches(attributes['svg:height']))).toEqual([
    expect.closeTo(0.5, 1),
    expect.closeTo(0.5, 1),
  ]);
});
