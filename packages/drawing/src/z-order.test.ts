import { Workbook } from '@cellwright/core';
import { expect, it } from 'vitest';
import { ShapeStack } from './z-order.js';

it('stacks shapes as their features were added, and then those that have none', () => {
  const [back, unshaped, front] = ['chart', 'merge', 'image'].map((kind) => ({ kind }));
  const sheet = new Workbook().addWorksheet();
  for (const record of [back, unshaped, front]) sheet.add({ kind: record.kind, addToSheet: () => record });
  const stack = new ShapeStack();
  [undefined, front, back, front].forEach((feature, id) => stack.add({ feature, id }));
  expect([...stack.backToFront(sheet)].map(({ id }) => id)).toEqual([2, 1, 3, 0]);
});
