import { Workbook } from '@cellwright/core';
import { openPackage } from '@cellwright/testing';
import { expect, it } from 'vitest';
import { note } from './index.js';

it.each([' a', 'a\t', '\na'])('keeps the white space at the ends of %j', async (text) => {
  const { book } = new Workbook().addWorksheet().add(note('A1', text));
  expect((await openPackage(book)).xml('xl/comments1.xml').find('t')).toMatchObject({
    attributes: { 'xml:space': 'preserve' },
    text,
  });
});
