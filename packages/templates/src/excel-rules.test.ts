import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chartSheet } from '@cellwright/charts';
import { numberFormat } from '@cellwright/core';
import { save } from '@cellwright/core/node';
import { formula } from '@cellwright/formulas';
import { autofilter } from '@cellwright/layout';
import { link } from '@cellwright/links';
import { table } from '@cellwright/tables';
import { changeParts, expectValid, openPackage, readBack, refusal } from '@cellwright/testing';
import { validation } from '@cellwright/validation';
import { expect, it } from 'vitest';
import { openTemplate } from './index.js';
import { designed, inspect, SHEET } from './designs.fixture.js';

const TYPES = '[Content_Types].xml';
const RELATIONSHIPS = 'xl/_rels/workbook.xml.rels';
const list = () => table('A1', { name: 'List', columns: ['a'], data: [[1], [2]] });
const longer = (template) => template.table('List').setRows([[1], [2], [3], [4]]);
const opening = async (design) => openTemplate(await designed(design));

it.each([
  ['a formula is overwritten', (template) => template.sheet(0).write('A6', 1)],
  ['rows move', longer],
])('leaves no trace of the calculation chain when %s', async (_, change) => {
  const original = await designed((sheet) => sheet.add(list()).write('A6', formula('=A2', { result: 1 })));
  const chained = await changeParts(original, {
    'xl/calcChain.xml':
      '<calcChain xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><c r="A6" i="1"/></calcChain>',
    [TYPES]: (xml) =>
      xml.replace(
        '</Types>',
        '<Override PartName="/xl/calcChain.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.calcChain+xml"/>$&',
      ),
    [RELATIONSHIPS]: (xml) =>
      xml.replace(
        '</Relationships>',
        '<Relationship Id="chain" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/calcChain" Target="calcChain.xml"/>$&',
      ),
  });
  const template = await openTemplate(chained);
  change(template);
  const opened = await openPackage(template);
  expect([opened.names, opened.text(TYPES), opened.text(RELATIONSHIPS)].join()).not.toContain('calcChain');
});

it('moves links, a filter and the lists of other sheets with the rows', async () => {
  const template = await opening((sheet, book) => {
    sheet
      .add(list())
      .writeColumn('A6', ['head', link('https://example.com/')])
      .add(autofilter('A6:A7'));
    book
      .addWorksheet('Form')
      .write('A1', link('#Data!A6'))
      .add(validation('B1', { type: 'list', source: 'Data!A6:A7' }));
  });
  longer(template);
  const [find, form] = [await inspect(template), 'xl/worksheets/sheet2.xml'];
  expect([
    ...find(SHEET, 'hyperlink', 'ref'),
    ...find(SHEET, 'autoFilter', 'ref'),
    ...find('xl/workbook.xml', 'definedName'),
    ...find(form, 'hyperlink', 'location'),
    ...find(form, 'xm:f'),
  ]).toEqual(['A9', 'A8:A9', 'Data!$A$8:$A$9', 'Data!A8', 'Data!$A$8:$A$9']);
});

it('gives each cell of a shared formula its own references when rows move', async () => {
  const original = await designed((sheet) =>
    sheet.add(list()).writeColumn('A6', [formula('=A1'), formula('=A2'), formula('=A5')]),
  );
  const shared = await changeParts(original, {
    [SHEET]: (xml) =>
      xml
        .replace('<f>A1</f>', '<f t="shared" ref="A6:A8" si="0">B2+A5</f>')
        .replace(/<f>A[25]<\/f>/g, '<f t="shared" si="0"/>'),
  });
  const template = await openTemplate(shared);
  longer(template);
  const read = (await readBack(template)).sheet();
  expect(['A8', 'A9', 'A10'].map((cell) => read.cell(cell)?.formula)).toEqual(['B2+A7', 'B3+A8', 'B6+A9']);
});

it('changes one of the cells that share a text, and writes an address as text', async () => {
  const template = await opening((sheet, book) => {
    sheet.writeRow('A1', ['same', 'same']);
    book.addWorksheet().write('A1', 'same');
  });
  template.sheet(0).write('A1', 'http://example.com');
  const read = await readBack(template);
  expect([read.sheet(0).rows(), read.sheet(1).rows()]).toEqual([
    [['http://example.com', 'same']],
    [['same']],
  ]);
  expect(read.sheet().cell('A1').link).toBeUndefined();
});

it("undoes a file's escapes once, and no more", async () => {
  const template = await opening((_, book) =>
    book
      .addWorksheet('_x0041_')
      .add(table('A1', { name: 'List', columns: ['_x000D_', '_x005F_x0041_', 'a\nb'] })),
  );
  expect([template.sheetNames[1], ...template.table('List').headers]).toEqual([
    '_x0041_',
    '_x000D_',
    '_x005F_x0041_',
    'a\nb',
  ]);
});

it('takes absolute targets, a chart sheet and a package without properties', async () => {
  const original = await designed((sheet, book) => {
    sheet.add(list());
    book.add(chartSheet('Plot', { type: 'line', series: [{ values: 'Data!A2:A3' }] }));
  });
  const foreign = await changeParts(original, {
    'docProps/core.xml': null,
    '_rels/.rels': (xml) => xml.replace(/<Relationship [^>]*docProps[^>]*>/g, '').replace('"xl/', '"/xl/'),
    [TYPES]: (xml) => xml.replace(/<Override [^>]*docProps[^>]*>/g, ''),
    [RELATIONSHIPS]: (xml) => xml.replaceAll('Target="', 'Target="/xl/'),
    'xl/worksheets/_rels/sheet1.xml.rels': (xml) => xml.replace('"../', '"/xl/'),
  });
  const template = await openTemplate(foreign);
  longer(template);
  const find = await inspect(await expectValid(template));
  expect([
    ...find('xl/tables/table1.xml', 'autoFilter', 'ref'),
    ...find('xl/charts/chart1.xml', 'c:f'),
  ]).toEqual(['A1:A5', 'Data!$A$2:$A$5']);
});

it('keeps a workbook macro-enabled without giving it a project, and holds its name to that', async () => {
  const template = await openTemplate(
    await changeParts(await designed(() => {}), {
      [TYPES]: (xml) => xml.replace(/[^"]*sheet\.main/, 'application/vnd.ms-excel.sheet.macroEnabled.main'),
    }),
  );
  template.sheet(0).write('A1', 1);
  const opened = await openPackage(template);
  expect(opened.text(TYPES)).toContain('macroEnabled');
  expect(opened.text(TYPES) + opened.text(RELATIONSHIPS)).not.toContain('vbaProject');
  await expect(save(template, join(tmpdir(), 'macro-free.xlsx'))).rejects.toThrow(
    refusal('WRONG_EXTENSION', '.xlsm'),
  );
});

it('puts the content types first, and prefixes a newer function', async () => {
  const template = await opening(() => {});
  template.sheet(0).write('A1', formula('=CONCAT(1,2)'));
  const bytes = await template.toBytes();
  expect(Buffer.from(bytes).toString('utf8', 30, 30 + TYPES.length)).toBe(TYPES);
  expect((await inspect(bytes))(SHEET, 'f')).toEqual(['_xlfn.CONCAT(1,2)']);
});

it.each([
  ['appended', (template) => template.sheet(0).appendRows([[1], [2]])],
  ['streamed', (template) => template.sheet(0).appendRows([[1], [2]].values())],
  ['pushed down', longer],
])('refuses rows that are %s past the foot of the sheet', async (_, change) => {
  const template = await opening((sheet) => sheet.add(list()).write('A1048575', 'last'));
  await expect((async () => (change(template), template.toBytes()))()).rejects.toThrow(
    refusal('LIMIT_EXCEEDED', /^(Data|List)/),
  );
});

it("counts the file's own number formats towards the limit", async () => {
  const template = await opening((sheet) => {
    for (let row = 0; row < 206; row++) sheet.write(row, 0, 1, numberFormat(`0 "${row}"`));
  });
  template.sheet(0).write('B1', 1, numberFormat('0 "more"'));
  await expect(template.toBytes()).rejects.toThrow(refusal('LIMIT_EXCEEDED', '206'));
});

it("counts the file's own links towards the limit", async () => {
  const template = await opening((sheet) => sheet.writeColumn('A1', Array(65_530).fill(link('#A1'))));
  template.sheet(0).write('B1', link('#A1'));
  await expect(template.toBytes()).rejects.toThrow(refusal('LIMIT_EXCEEDED', 'links'));
});
