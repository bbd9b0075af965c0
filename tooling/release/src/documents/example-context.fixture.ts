import { chart } from '@cellwright/charts';
import { Workbook } from '@cellwright/core';
import { encrypt } from '@cellwright/encryption';
import { loadWorkbook } from '@cellwright/loader';
import { table } from '@cellwright/tables';
import { macros } from '@cellwright/vba';
import { toXmlSpreadsheet } from '@cellwright/xml-spreadsheet';
import { writeFileSync } from 'node:fs';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { PassThrough } from 'node:stream';

const DOT = 'R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=';

const CSV = 'Region,Units\nNorth,6\n';
const password = 'open sesame';

/** A response that goes nowhere. */
function idleResponse() {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  response.assignSocket(new PassThrough().resume() as unknown as Socket);
  return response;
}

/**
 * Writes the files that an `@example` may read into the current folder, and gives the variables that it may use.
 * `upload` is a file of the kind that the example's package reads.
 */
export async function exampleContext(packageFolder: string) {
  const design = new Workbook();
  const data = ['North', 'South', 'East'].map((Region, index) => ({
    Region,
    Date: new Date(Date.UTC(2025, 2, index + 1)),
    Units: 6 * (index + 1),
    'Order no.': `A-${index + 1}`,
  }));
  design
    .addWorksheet('Orders')
    .add(table('A1', { name: 'Orders', data }), chart('M1', { type: 'bar', series: [{ values: 'C2:C4' }] }));
  design
    .addWorksheet('Invoice')
    .writeRows('A1', [['{{customer.name}}'], ['{{items.name}}', '{{items.price}}']]);
  design.addWorksheet('Design');
  design.addWorksheet('Summary');

  const bytes = await design.toBytes();
  writeFileSync('orders.xlsx', bytes);
  writeFileSync('invoice.xlsx', bytes);
  writeFileSync('orders.xml', await toXmlSpreadsheet(design, { onLoss() {} }));
  writeFileSync('orders.csv', CSV);
  writeFileSync('logo.gif', DOT, 'base64');
  if (packageFolder === 'vba') {
    const withMacros = new Workbook().add(macros({ modules: { Module1: 'Sub Greet()\nEnd Sub' } }));
    withMacros.addWorksheet();
    writeFileSync('macros.xlsm', await withMacros.toBytes());
  }

  const book = await loadWorkbook(bytes);
  const file = packageFolder === 'encryption' ? await encrypt(design, password).toBytes() : bytes;
  return {
    book,
    sheet: book.worksheet('Orders'),
    archive: new Workbook(),
    bytes,
    upload: new Blob([packageFolder === 'csv' ? CSV : file]),
    password,
    cursor: data,
    response: idleResponse(),
  };
}
