import { Workbook } from '@cellwright/core';
import { readBack, refusal } from '@cellwright/testing';
import { expect, it } from 'vitest';
import { link } from './index.js';

const newSheet = () => new Workbook().addWorksheet('Data');

it('takes the longest address and tip', async () => {
  const [url, tip] = ['https://example.com/'.padEnd(2079, 'x'), 't'.repeat(255)];
  const read = await readBack(newSheet().write('A1', link(url, { tip })).book);
  expect(read.sheet().cell('A1')).toMatchObject({ link: url, linkTip: tip });
});

it('measures an address as it is stored', () => {
  expect(() => newSheet().write('A1', link(`https://example.com/${' x'.repeat(600)}`))).toThrow(
    refusal('LIMIT_EXCEEDED', 'Data!A1'),
  );
});
