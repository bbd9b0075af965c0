import { Workbook } from '@cellwright/core';
import { openPackage } from '@cellwright/testing';
import { expect, it } from 'vitest';
import { note } from './index.js';

it('lists notes row by row, whatever order they were added in', async () => {
  const cells = ['B1', 'K1', 'XFD1', 'A2', 'A10', 'XFC1048576', 'XFD1048576'];
  const sheet = new Workbook()
    .addWorksheet()
    .add(...[6, 4, 1, 3, 5, 0, 2].map((nth) => note(cells[nth], 'x')));
  const comments = (await openPackage(sheet.book)).xml('xl/comments1.xml').findAll('comment');
  expect(comments.map(({ attributes }) => attributes.ref)).toEqual(cells);
});
