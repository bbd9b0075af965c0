import { cellName } from '@cellwright/a1';
import { cellObjectsOf, replaceValue, storedValueAt } from '@cellwright/core/plugin';
import { isFormula } from '@cellwright/formulas/plugin';
import { loadWorkbook } from '@cellwright/loader';
import { evaluate } from './index.js';

const plain = (value) => value?.code ?? value ?? 0;

/** 'equal' is to 12 digits. 'close' is to 7, or for what is left when terms cancel, to 9 decimal places. */
function verdictOf(ours, theirs) {
  if (typeof ours !== 'number' || typeof theirs !== 'number') return ours === theirs ? 'equal' : 'wrong';
  const gap = Math.abs(ours - theirs);
  if (gap <= Math.abs(theirs) * 1e-12) return 'equal';
  return gap <= Math.abs(theirs) * 1e-7 + 1e-9 ? 'close' : 'wrong';
}

/** Takes the stored results out of a file, calculates them again, and gives a verdict on each formula. */
export async function replay(bytes) {
  const book = await loadWorkbook(bytes);
  const cases = [];
  for (const sheet of book.worksheets) {
    for (const [object, row, col] of [...cellObjectsOf(sheet)]) {
      if (!isFormula(object) || object.result === undefined) continue;
      const [rows, cols] = object.size ?? [1, 1];
      const stored = [];
      for (let r = row; r < row + rows; r++) {
        for (let c = col; c < col + cols; c++) {
          stored.push(plain(storedValueAt(sheet, r, c)));
          replaceValue(sheet, r, c, null);
        }
      }
      replaceValue(sheet, row, col, object.withResult(undefined));
      const area = { top: row, left: col, bottom: row + rows - 1, right: col + cols - 1 };
      cases.push({ sheet: sheet.name, cell: cellName(row, col), area, text: object.text, stored });
    }
  }
  const results = await evaluate(book);
  const uncached = new Map(results.uncached.map((each) => [`${each.sheet}!${each.cell}`, each]));
  return cases.map((each) => {
    const missing = uncached.get(`${each.sheet}!${each.cell}`);
    if (missing) return { ...each, verdict: 'none', missing, results };
    const ours = results
      .values({ sheet: each.sheet, areas: [each.area] })
      .flat()
      .map(plain);
    const verdicts = ours.map((value, index) => verdictOf(value, each.stored[index]));
    return {
      ...each,
      ours,
      results,
      verdict: ['wrong', 'close'].find((worst) => verdicts.includes(worst)) ?? 'equal',
    };
  });
}
