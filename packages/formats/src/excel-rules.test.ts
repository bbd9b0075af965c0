import { Workbook } from '@cellwright/core';
import { openPackage, refusal } from '@cellwright/testing';
import { expect, test } from 'vitest';
import { format } from './index.js';

async function stylesOf(looks) {
  const sheet = new Workbook().addWorksheet();
  for (const look of looks) sheet.appendRow([1], format(look));
  return (await openPackage(sheet.book)).xml('xl/styles.xml');
}

test('each of 600 fonts and fills is kept', async () => {
  const digits = Array.from({ length: 600 }, (_, index) => String(100_000 + index));
  const styles = await stylesOf(digits.map((each) => ({ color: `#${each}`, fill: `#${each}` })));
  const [fonts, fills] = ['fonts', 'fills'].map((list) => styles.find(list).children);
  const used = styles
    .find('cellXfs')
    .children.slice(1)
    .map(({ attributes: { fontId, fillId } }) =>
      [fonts[fontId].find('color'), fills[fillId].find('fgColor')].map(({ attributes }) => attributes.rgb),
    );
  expect(used).toEqual(digits.map((each) => [`FF${each}`, `FF${each}`]));
});

test('the ends of each range are taken, and text is not turned further down', async () => {
  const font = 'a'.repeat(31);
  const styles = await stylesOf([
    { rotation: -90, size: 1, indent: 250 },
    { rotation: 90, size: 409, font },
  ]);
  const values = (name, attribute) => styles.findAll(name).map(({ attributes }) => attributes[attribute]);
  expect(values('alignment', 'textRotation')).toEqual(['180', '90']);
  expect([values('sz', 'val'), values('alignment', 'indent')[0], values('name', 'val').at(-1)]).toEqual([
    ['11', '1', '409'],
    '250',
    font,
  ]);
  expect(() => format({ rotation: -91 })).toThrow(refusal('INVALID_OPTION', 'rotation'));
});

test("a font's name that looks like an escape is read back as it is", async () => {
  const styles = await stylesOf([{ font: 'My_x0041_Font' }]);
  expect(styles.findAll('name').at(-1).attributes.val).toBe('My_x005F_x0041_Font');
});
