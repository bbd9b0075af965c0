import { cellName } from '@cellwright/a1';
import { isDateFormat } from 'numfmt';
import { contains } from '../model/areas.js';
import { indexOfCell, valueText } from '../model/cells.js';
import { label } from '../model/shown-text.js';
import { plainText } from '../model/style.js';
import { linkAt, validationAt } from './cell-callouts.js';
import type { Position, SheetView } from './sheet-view.js';

function entryAt(view: SheetView, { row, col }: Position): string {
  const { cells } = view.sheet;
  const formula =
    cells.formulaList[cells.formulas[indexOfCell(cells, row, col)] ?? -1] ??
    cells.formulaList.find(({ array }) => array && contains(array.area, row, col));
  if (formula) {
    const typed = `=${formula.text}`;
    return formula.array && !formula.array.isDynamic ? `{${typed}}` : typed;
  }
  const value = view.value(row, col);
  if (typeof value !== 'number' || !isDateFormat(view.ownStyle(row, col).numberFormat ?? ''))
    return valueText(value);
  return label(
    value,
    value < 1 ? 'h:mm:ss' : value % 1 ? 'yyyy-mm-dd h:mm:ss' : 'yyyy-mm-dd',
    view.book.date1904,
  );
}

interface Props {
  readonly view: SheetView;
  readonly selection: Position;
  readonly follow: (place: string) => void;
}

export function FormulaBar({ view, selection, follow }: Props) {
  const { top: row, left: col } = view.areaAt(selection);
  const name = cellName(row, col);
  const link = linkAt(view.sheet, { row, col });
  const validation = validationAt(view.sheet, { row, col });
  const note = view.sheet.notes.find((candidate) => candidate.row === row && candidate.col === col);
  const entry = entryAt(view, { row, col });
  return (
    <div class="formula-bar">
      <input
        class="name-box"
        aria-label="Go to cell"
        value={name}
        spellcheck={false}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={(event) => (event.currentTarget.value = name)}
        onKeyDown={(event) => event.key === 'Enter' && follow(event.currentTarget.value)}
      />
      <span class="fx" aria-hidden="true">
        fx
      </span>
      <div class="formula" role="status">
        <span class="unseen">{name}</span>
        <span class="entry" title={entry}>
          {entry}
        </span>
        {note && <span class="unseen">Note: {plainText(note.text)}</span>}
        {validation && <span class="fact">Takes: {validation.summary}</span>}
        {link?.url && (
          <span class="fact" title={link.tip}>
            Link: {link.url + (link.place ? `#${link.place}` : '')}
          </span>
        )}
      </div>
      {link?.place && !link.url && (
        <button class="fact" title={link.tip} onClick={() => follow(link.place!)}>
          Go to {link.place}
        </button>
      )}
    </div>
  );
}
