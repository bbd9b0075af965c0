import { calculate } from '@cellwright/calc';
import { chart } from '@cellwright/charts';
import { conditionalFormat } from '@cellwright/conditional-formats';
import { Workbook } from '@cellwright/core';
import {
  copyRange,
  copySheet,
  deleteColumns,
  deleteRows,
  deleteSheets,
  duplicateRows,
  insertRows,
  removeFeature,
  renameSheet,
} from '@cellwright/editing';
import { format } from '@cellwright/formats';
import { formula } from '@cellwright/formulas';
import { cellImage, headerImage, image } from '@cellwright/images';
import { autofilter, freeze, merge, pageSetup, properties, sheetView } from '@cellwright/layout';
import { link } from '@cellwright/links';
import { note, thread } from '@cellwright/notes';
import { table } from '@cellwright/tables';
import {
  changeParts,
  expectNoNewProblems,
  expectValid,
  needs,
  openPackage,
  readBack,
  refusal,
  sample,
} from '@cellwright/testing';
import { validation } from '@cellwright/validation';
import { describe, expect, it } from 'vitest';
import { PIXEL, reloaded } from './books.fixture.js';
import { loadedNotesOf, loadWorkbook } from './index.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const bars = (at) => chart(at, { type: 'column', series: [{ values: 'B1:B3' }] });

async function loadedSheet(design) {
  const sheet = new Workbook().addWorksheet('Data').writeRows('A1', [
    ['a', 1],
    ['b', 2],
    ['c', 3],
  ]);
  design(sheet, sheet.book);
  return (await reloaded(sheet.book)).worksheet(0);
}

async function finder(book) {
  const opened = await openPackage(book);
  return Object.assign(
    (path, name, attribute?) =>
      opened
        .xml(path)
        .findAll(name)
        .map((each) => (attribute ? each.attributes[attribute] : each.text)),
    { opened },
  );
}

describe('new features', () => {
  it("stand beside the file's own", async () => {
    const add = (sheet, row) =>
      sheet
        .add(
          bars(`D${row}`),
          note(`A${row}`, `note ${row}`, { author: `by ${row}` }),
          conditionalFormat(`B${row}`, { type: 'dataBar', solid: true }),
        )
        .writeRow(`M${row}`, [cellImage(PIXEL, { altText: `${row}` }), formula('SORT(B1:B3)')]);
    const sheet = await loadedSheet((each) => add(each, 1));
    const find = await finder(await expectValid(add(sheet, 20).book));
    expect([
      find('xl/drawings/drawing1.xml', 'xdr:cNvPr', 'id'),
      find('xl/comments1.xml', 'comment', 'authorId'),
    ]).toEqual([
      ['2', '3'],
      ['0', '1'],
    ]);
    expect([
      find(SHEET, 'cfRule', 'priority').filter(Boolean),
      new Set(find(SHEET, 'x14:cfRule', 'id')).size,
    ]).toEqual([['1', '2'], 2]);
    expect([find(SHEET, 'c', 'vm').filter(Boolean), find(SHEET, 'c', 'cm').filter(Boolean)]).toEqual([
      ['1', '2'],
      ['1', '1'],
    ]);
    expect([
      find('xl/metadata.xml', 'xlrd:rvb', 'i'),
      new Set(find('xl/drawings/vmlDrawing1.vml', 'v:shape', 'id')).size,
    ]).toEqual([['0', '1'], 2]);
  });

  it.each([
    ['merge', () => merge('A1:B1')],
    ['table', () => table('A1:B3')],
    ['note', () => note('A1', 'x')],
    ['validation', () => validation('A1:A3', { type: 'list', source: ['a'] })],
  ])("are refused where they overlap the file's %s", async (_, feature) => {
    const sheet = await loadedSheet((each) => each.add(feature()));
    expect(() => sheet.add(feature())).toThrow(refusal('OVERLAP'));
  });

  it("replace or add to the file's settings", async () => {
    const sheet = await loadedSheet((each, book) => {
      each.add(
        freeze('B2'),
        sheetView({ gridlines: false, zoom: 80 }),
        pageSetup({
          orientation: 'landscape',
          fit: { width: 1 },
          margins: { left: 2 },
          header: { left: 'old' },
          printArea: 'A1',
        }),
      );
      book.add(properties({ title: 'kept', author: 'old', custom: { a: 1, b: 2 } }));
    });
    sheet.add(
      freeze('A3'),
      sheetView({ gridlines: true }),
      pageSetup({ scale: 50, margins: { top: 3 }, printArea: 'A1:B3' }),
      headerImage(PIXEL, { position: 'right' }),
    );
    const find = await finder(
      await expectValid(sheet.book.add(properties({ author: 'new', custom: { b: 3 } }))),
    );
    const attributes = (name) =>
      find.opened
        .xml(SHEET)
        .findAll(name)
        .map((each) => each.attributes);
    expect(attributes('pane')).toEqual([
      { ySplit: '2', topLeftCell: 'A3', activePane: 'bottomLeft', state: 'frozen' },
    ]);
    expect([
      find(SHEET, 'sheetView', 'showGridLines'),
      find(SHEET, 'sheetView', 'zoomScale'),
      find(SHEET, 'pageSetUpPr', 'fitToPage'),
    ]).toEqual([[undefined], ['80'], [undefined]]);
    expect([attributes('pageSetup')[0], attributes('pageMargins')[0]]).toMatchObject([
      { orientation: 'landscape', scale: '50' },
      { left: '2', top: '3' },
    ]);
    expect([find(SHEET, 'oddHeader'), find('xl/workbook.xml', 'definedName')]).toEqual([
      ['&Lold&R&G'],
      ['Data!$A$1:$B$3'],
    ]);
    expect([
      find('docProps/core.xml', 'dc:title'),
      find('docProps/core.xml', 'dc:creator'),
      find('docProps/custom.xml', 'vt:i4'),
    ]).toEqual([['kept'], ['new'], ['1', '3']]);
  });

  it('include rows streamed below, which a total takes in', async () => {
    const sheet = await loadedSheet((each) => each.write('D1', formula('SUM(B:B)', { result: 6 })));
    const read = (await readBack(await expectValid(sheet.streamRows([['d', 4]].values()).book))).sheet();
    expect([read.cell('B4').value, read.cell('D1').value]).toEqual([4, null]);
  });
});

describe('stored results', () => {
  const resultsAfter = async (change) => {
    const texts = { 'B1*2': 2, 'C1+1': 3, 'SUM(B2:B3)': 5, 'CUBEVALUE("x",B3)': 9, 'ROW()': 5 };
    const sheet = await loadedSheet((each) =>
      each.writeColumn(
        'C1',
        Object.entries(texts).map(([text, result]) => formula(text, { result })),
      ),
    );
    change(sheet);
    const saved = (await reloaded(sheet.book)).worksheet(0);
    return [...saved.cells('C:C')].map(({ value }) => value.result);
  };

  it.each([
    ['a value changes', (sheet) => sheet.setValue('B1', 5), [undefined, undefined, 5, 9, 5]],
    ['a value is written again', (sheet) => sheet.setValue('B1', 1), [2, 3, 5, 9, 5]],
    ['an empty row is inserted', (sheet) => insertRows(sheet, 2), [2, 3, 5, 9, undefined]],
    ['they are calculated', (sheet) => sheet.setValue('B1', 5).book.use(calculate()), [10, 11, 5, 9, 5]],
  ])('that still hold stay when %s', async (_, change, expected) =>
    expect(await resultsAfter(change)).toEqual(expected),
  );

  it("are renewed in a chart's copy", async () => {
    const sheet = await loadedSheet((each) => each.add(bars('D1')));
    expect((await finder(sheet.setValue('B2', 7).book))('xl/charts/chart1.xml', 'c:v')).toEqual([
      '1',
      '7',
      '3',
    ]);
  });
});

describe('edits', () => {
  it('duplicate a row with its rule, note and link, and grow a chart', async () => {
    const sheet = await loadedSheet((each) =>
      each
        .write('A3', link('https://example.com/'))
        .add(bars('D5'), note('B3', 'n'), validation('B3', { type: 'integer', between: [1, 9] }))
        .write('B4', formula('SUM(B3)')),
    );
    duplicateRows(sheet, '3:3', 2);
    const find = await finder(await expectValid(sheet.book));
    expect([
      find(SHEET, 'f'),
      find(SHEET, 'dataValidation', 'sqref'),
      find(SHEET, 'hyperlink', 'ref'),
    ]).toEqual([['SUM(B3:B5)'], ['B3:B5'], ['A3', 'A4', 'A5']]);
    expect([find('xl/comments1.xml', 'comment', 'ref'), find('xl/charts/chart1.xml', 'c:f')]).toEqual([
      ['B3', 'B4', 'B5'],
      ['Data!$B$1:$B$5'],
    ]);
  });

  it('copy a range with a data bar that has ids of its own', async () => {
    const sheet = await loadedSheet((each) =>
      each.add(conditionalFormat('B1:B3', { type: 'dataBar', solid: true })),
    );
    copyRange(sheet, 'A1:B3', 'E1');
    const find = await finder(await expectValid(sheet.book));
    expect([find(SHEET, 'xm:sqref'), find(SHEET, 'x14:id'), new Set(find(SHEET, 'x14:id')).size]).toEqual([
      ['B1:B3', 'F1:F3'],
      find(SHEET, 'x14:cfRule', 'id'),
      2,
    ]);
  });

  it.each([
    ['a new workbook', () => new Workbook()],
    [
      'another loaded one',
      async () =>
        (
          await loadedSheet((sheet) =>
            sheet.add(image('A5', PIXEL), table('G1', { name: 'T', columns: ['x'] })),
          )
        ).book,
    ],
  ])('copy a sheet into %s', async (_, target) => {
    const red = format({ color: 'red', numberFormat: '0.000' });
    const sheet = await loadedSheet((each) => {
      each
        .write('B1', 1, red)
        .add(
          bars('D1'),
          image('D20', PIXEL),
          note('A1', 'n'),
          table('K1', { name: 'T', columns: ['y'] }),
          conditionalFormat('B2', { type: 'cell', greaterThan: 1, format: red }),
        );
    });
    const into = await target();
    copySheet(sheet, 'Copy', { into });
    const bytes = await expectValid(into);
    const copy = (await readBack(bytes)).sheet('Copy');
    expect([copy.cell('B1').text, copy.cell('A1').note]).toEqual(['1.000', 'n']);
    const kinds = (await loadWorkbook(bytes)).worksheet('Copy').features.map(({ kind }) => kind);
    expect(kinds.toSorted()).toEqual(sheet.features.map(({ kind }) => kind).toSorted());
    expect((await finder(bytes))('xl/charts/chart1.xml', 'c:f')).toEqual(['Copy!$B$1:$B$3']);
  });

  it('delete a sheet with the parts and the text that only it had', async () => {
    const { book } = await loadedSheet((sheet, each) => {
      sheet
        .add(bars('D1'), note('A1', 'secret'), image('A9', PIXEL))
        .write('A4', link('https://example.com/', { text: 'secret' }));
      each.addWorksheet('Other').write('A1', 'b');
    });
    deleteSheets(book, 'Data');
    const { opened } = await finder(await expectValid(book));
    expect(
      opened.names.filter(
        (name) => /chart|drawing|comments|media|sheet1/i.test(name) || opened.text(name).includes('secret'),
      ),
    ).toEqual([]);
    expect((await readBack(book)).sheet().rows()).toEqual([['b']]);
  });

  it('remove a chart, a filter with the rows that it hid, and a column of a filter', async () => {
    const design = (each) => each.add(bars('D1'), autofilter('A1:B3', { B: { greaterThan: 2 } }));
    const sheet = await loadedSheet(design);
    deleteColumns(sheet, 0);
    expect((await finder(sheet.book))(SHEET, 'filterColumn', 'colId')).toEqual(['0']);
    for (const kind of ['retained-chart', 'retained-autofilter'])
      removeFeature(
        sheet,
        sheet.features.find((feature) => feature.kind === kind),
      );
    const find = await finder(await expectValid(sheet.book));
    expect([
      find.opened.names.filter((name) => /chart|drawing/.test(name)),
      find(SHEET, 'row', 'hidden').filter(Boolean),
    ]).toEqual([[], []]);
  });
});

describe("in Excel's own files", () => {
  it('a pivot table and its source follow', async (context) => {
    needs.samples(context);
    const original = sample('templates/ExcelPivotTableSample.xlsx');
    const book = await loadWorkbook(original);
    duplicateRows(book.worksheet(0), '4:4');
    renameSheet(book.worksheet(0), 'My data');
    insertRows(book.worksheet(1), 0, 2);
    const find = await finder(await expectNoNewProblems(book, original));
    const cache = find.opened.xml('xl/pivotCache/pivotCacheDefinition1.xml');
    expect([cache.find('worksheetSource').attributes, cache.attributes.refreshOnLoad]).toEqual([
      { ref: 'A1:C5', sheet: 'My data' },
      '1',
    ]);
    expect(find('xl/pivotTables/pivotTable1.xml', 'location', 'ref')[0]).toMatch(/^A5:/);
    deleteSheets(book, 1);
    expect(
      (await finder(await expectNoNewProblems(book, original))).opened.names.filter((name) =>
        /pivot\w+1\.xml/.test(name),
      ),
    ).toEqual([]);
  });

  it('a button moves, and macros can be taken away', async (context) => {
    needs.samples(context);
    const book = await loadWorkbook(sample('excel-2007/macro01.xlsm'));
    removeFeature(
      book,
      book.features.find(({ kind }) => kind === 'retained-vba-project'),
    );
    expect([
      book.fileType.extension,
      (await openPackage(await expectValid(book))).has('xl/vbaProject.bin'),
    ]).toEqual(['.xlsx', false]);
    const buttons = await loadWorkbook(sample('excel-2007/button01.xlsx'));
    deleteRows(buttons.worksheet(0), 0);
    expect((await openPackage(buttons)).text('xl/drawings/vmlDrawing1.vml')).toContain(
      '<x:Anchor>2, 0, 0, 0, 3, 0, 1, 0<',
    );
  });
});

it('shows the copies of a row that a filter hides, and no other hidden rows', async () => {
  const design = new Workbook().addWorksheet().writeRows('A1', [['Kind'], ['a'], ['b'], [], ['helper']]);
  design.add(autofilter('A1:A3')).setRow(2, { hidden: true }).setRow(4, { hidden: true });
  const sheet = (await loadWorkbook(await design.book.toBytes())).worksheet(0);
  duplicateRows(sheet, 4);
  duplicateRows(sheet, 2, 2);
  const xml = (await openPackage(sheet.book)).text('xl/worksheets/sheet1.xml');
  expect(xml.match(/(?<=<row r=")\d+(?=[^>]*hidden)/g)).toEqual(['3', '7', '8']);
});

it("gives the text of a file's notes and threads", async () => {
  const design = new Workbook().addWorksheet();
  design.add(note('A1', 'Line 1\nR&D _x0041_', { author: 'Kim', showAuthor: true }));
  design.add(
    thread('B2', [
      { author: 'Kim', text: 'Why?' },
      { author: 'Lee', text: 'Because.' },
    ]),
  );
  const sheet = (await loadWorkbook(await design.book.toBytes())).worksheet(0);
  expect(loadedNotesOf(sheet).map(({ text }) => text)).toEqual([
    'Kim:\nLine 1\nR&D _x0041_',
    'Why?\nBecause.',
  ]);
});

describe('a file from another producer', () => {
  const AC = 'xmlns:ac="http://schemas.microsoft.com/office/spreadsheetml/2009/9/ac"';

  async function editedAfter(path, change) {
    const design = new Workbook()
      .addWorksheet()
      .writeRows('A1', [[1], [2], [3]])
      .add(freeze('B2'));
    const clean = await design.book.toBytes();
    const text = (await openPackage(clean)).text(path);
    expect(change(text)).not.toBe(text);
    const sheet = (await loadWorkbook(await changeParts(clean, { [path]: change(text) }))).worksheet(0);
    insertRows(sheet, 0);
    sheet.formatRange('A2', format({ bold: true }));
    copySheet(sheet);
    return openPackage(sheet.book);
  }

  it.each([
    ['each row', (xml) => xml.replaceAll('<row ', `<row ac:dyDescent="0.3" ${AC} `)],
    [
      'sheetData',
      (xml) => xml.replace('<sheetData', `$& ${AC}`).replaceAll('<row ', '$&ac:dyDescent="0.3" '),
    ],
  ])('stays well-formed if %s declares a prefix', async (_, change) => {
    const opened = await editedAfter(SHEET, change);
    const paths = opened.names.filter((name) => name.startsWith('xl/worksheets/'));
    expect(paths).toHaveLength(2);
    for (const path of paths)
      expect(opened.xml(path).findAll('row').at(-1).attributes['ac:dyDescent']).toBe('0.3');
  });

  it.each(['x', '-1', '1.5'])('keeps a pane with the split %s as it is', async (split) => {
    const opened = await editedAfter(SHEET, (xml) => xml.replace('xSplit="1"', `xSplit="${split}"`));
    expect(opened.xml(SHEET).findAll('pane')[0].attributes.xSplit).toBe(split);
  });

  it.each([
    ['xl/workbook.xml', 'name="Sheet1"', 'name=""', /A sheet has no name/],
    ['xl/tables/table1.xml', 'ref="A1:B2"', 'ref="XFD1:XFD2"', /The table has no valid range/],
  ])('is refused if %s has %s changed to %s', async (path, from, to, message) => {
    const clean = await new Workbook().addWorksheet().add(table('A1:B2')).book.toBytes();
    const damaged = await changeParts(clean, {
      [path]: (await openPackage(clean)).text(path).replace(from, to),
    });
    await expect(loadWorkbook(damaged)).rejects.toThrow(refusal('INVALID_FILE', message));
  });

  it("gets new fonts in the schema's order, with whole colours", async () => {
    const font = '<font><name val="Arial"/><color rgb="112233"/><sz val="10"/></font>';
    const opened = await editedAfter('xl/styles.xml', (xml) => xml.replace(/<font>.*?<\/font>/, font));
    expect(opened.text('xl/styles.xml')).toContain(
      '<font><b/><sz val="10"/><color rgb="FF112233"/><name val="Arial"/></font>',
    );
  });
});
