import { type Area, cellArea } from '@cellwright/a1';
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { contains } from '../model/areas.js';
import type { Note } from '../model/book.js';
import { CellBackdrop } from './cell-backdrop.js';
import { CellContent } from './cell-content.js';
import { cellLook } from './cell-look.js';
import { DrawingView } from './drawing-view.js';
import { px } from './px.js';
import { RichText } from './rich-text.js';
import type { Box, SheetView } from './sheet-view.js';
import { SparklineView } from './sparkline-view.js';

export const NOTE_FONT = { name: 'Tahoma', size: 9 };

interface Props {
  readonly view: SheetView;
  /** Those that are in view. */
  readonly rows: readonly number[];
  readonly cols: readonly number[];
}

const overlaps = (a: Area, b: Area) =>
  a.top <= b.bottom && a.bottom >= b.top && a.left <= b.right && a.right >= b.left;
const touches = (a: Box, b: Box) =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

function ShownNote({ view, note, box }: { view: SheetView; note: Note; box: Box }) {
  const cell = view.box(cellArea(note.row, note.col));
  return (
    <>
      <svg class="note-line">
        <line x1={cell.left + cell.width - 1} y1={cell.top} x2={box.left} y2={box.top + 2} />
      </svg>
      <div class="note" style={px({ ...box, background: note.fill })}>
        <RichText text={note.text} font={NOTE_FONT} />
      </div>
    </>
  );
}

function FilterButtons({ view, rows, cols }: Props) {
  return view.sheet.filters.flatMap(({ area, filtered, withoutButton }) =>
    cols
      .filter(
        (col) => rows.includes(area.top) && contains(area, area.top, col) && !withoutButton.includes(col),
      )
      .map((col) => (
        <svg
          class="filter-button"
          style={px({ left: view.cols.start(col + 1) - 18, top: view.rows.start(area.top + 1) - 18 })}
          viewBox="0 0 14 14"
        >
          <path d={filtered.includes(col) ? 'M2.5 3h9L8 7.5V11.5L6 10.5V7.5z' : 'M3.5 5.5h7L7 9.5z'} />
        </svg>
      )),
  );
}

/** Scrolling draws only the rows that come into view. */
function Row({ identity, draw }: { identity: unknown[]; draw: () => ComponentChildren }) {
  return useMemo(() => <div class="layer">{draw()}</div>, identity);
}

/** Draws the cells in view, and what lies on them, at their positions on the whole sheet. */
export function Pane({ view, rows, cols }: Props) {
  if (!rows.length || !cols.length) return null;
  const { sheet, book } = view;
  const shown: Area = { top: rows[0]!, bottom: rows.at(-1)!, left: cols[0]!, right: cols.at(-1)! };
  const bounds = view.box(shown);
  const merges = sheet.merges.filter((merge) => overlaps(merge, shown));
  const tables = sheet.tables.filter(({ area }) => overlaps(area, shown));
  const highlights = sheet.highlights.filter(({ area }) => overlaps(area, shown));
  const isMerged = (row: number, col: number) => merges.some((merge) => contains(merge, row, col));
  const isShown = ({ row, col }: { row: number; col: number }) =>
    contains(shown, row, col) && view.rows.size(row) > 0 && view.cols.size(col) > 0;

  function draw(area: Area, merged: boolean) {
    const look = cellLook(view.ownStyle(area.top, area.left), tables, highlights, area.top, area.left);
    if (merged) {
      const { right, bottom } = view.ownStyle(area.bottom, area.right);
      look.style = { ...look.style, right, bottom };
    }
    return [
      <CellBackdrop look={look} box={view.box(area)} isMerged={merged} />,
      <CellContent view={view} area={area} look={look} isMerged={isMerged} />,
    ];
  }

  const { left, top, width, height } = bounds;
  return (
    <>
      {sheet.showsGridlines && [
        rows.map((row) => (
          <div
            key={row}
            class="gridline"
            style={px({ left, width, top: view.rows.start(row + 1) - 1, height: 1 })}
          />
        )),
        cols.map((col) => (
          <div
            key={col}
            class="gridline"
            style={px({ top, height, left: view.cols.start(col + 1) - 1, width: 1 })}
          />
        )),
      ]}
      {rows.map((row) => (
        <Row
          key={row}
          identity={[view, shown.left, shown.right]}
          draw={() => cols.map((col) => !isMerged(row, col) && draw(cellArea(row, col), false))}
        />
      ))}
      {merges.map((merge) => draw(merge, true))}
      {sheet.sparklines.filter(isShown).map((sparkline) => (
        <SparklineView sparkline={sparkline} box={view.box(view.areaAt(sparkline))} />
      ))}
      <FilterButtons view={view} rows={rows} cols={cols} />
      {sheet.notes.filter(isShown).map((note) => {
        const box = view.box(view.areaAt(note));
        return <div class="note-mark" style={px({ left: box.left + box.width - 7, top: box.top })} />;
      })}
      {sheet.drawings.map((drawing, index) => {
        const box = view.anchorBox(drawing.anchor);
        return touches(box, bounds) && <DrawingView key={index} book={book} drawing={drawing} box={box} />;
      })}
      {sheet.notes.map((note) => {
        const box = note.anchor && view.anchorBox(note.anchor);
        return box && touches(box, bounds) && <ShownNote view={view} note={note} box={box} />;
      })}
    </>
  );
}
