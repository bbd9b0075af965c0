import { columnIndex } from '@cellwright/a1';
import {
  type HostedSave,
  type HostedSheet,
  runSteps,
  type Steps,
  type SheetPart,
  SPREADSHEET_NAMESPACE,
  writeContent,
  type ZipWriter,
} from '@cellwright/core/plugin';
import { childrenNamed } from '@cellwright/package-reader';
import type { Plan, SheetPlan } from './plan.js';
import { finishFrame, setDimension } from './sheet-frame.js';
import { SheetLook } from './sheet-look.js';
import { type PlacedRow, placedRows } from './template-rows.js';
import type { TemplateStyles } from './template-styles.js';
import { widenColumns } from './widen-columns.js';
import { prefixed, qualifiedName, withAttributes, XmlPatch } from './xml-patch.js';

/** What the sheets of one save share. */
export interface Output {
  readonly zip: ZipWriter;
  readonly hosted: HostedSave;
  readonly styles: TemplateStyles;
  rowsDone: number;
}

/** Cells as the core writes them, in which text is always escaped. */
const WRITTEN_CELL = /<c r="([A-Z]+)(\d+)"[^>]*?(?:\/>|>.*?<\/c>)/gs;

class RowMerger {
  readonly #plan: SheetPlan;
  readonly #placed: ReadonlyMap<number, PlacedRow>;
  readonly #look: SheetLook;
  readonly #out: HostedSheet;
  readonly #blocksInUse: Set<number>;

  constructor(plan: SheetPlan, placed: ReadonlyMap<number, PlacedRow>, look: SheetLook, out: HostedSheet) {
    [this.#plan, this.#placed, this.#look, this.#out] = [plan, placed, look, out];
    this.#blocksInUse = new Set(Array.from(placed.keys(), (row) => row - (row % out.blockRows)));
  }

  *writeBlock(first: number): Steps {
    const [look, out] = [this.#look, this.#out];
    const end = first + out.blockRows;
    const hasEdge = (edge: number) => edge > first && edge < end;
    const isPlain =
      !this.#blocksInUse.has(first) &&
      !this.#plan.runs.some((run) => hasEdge(run.start) || hasEdge(run.end)) &&
      !this.#plan.tables.some(({ data }) => hasEdge(data.top) || hasEdge(data.bottom + 1)) &&
      String(look.modelsOf(first)) === String(look.modelsOf(end - 1));
    if (isPlain) return yield* out.writeBlock(first, look.rowAttributes(first));

    const written = new Map<number, Map<number, string>>();
    for (const [xml, letters, digits] of (yield* out.blockText(first)).matchAll(WRITTEN_CELL)) {
      const row = Number(digits) - 1;
      written.set(row, (written.get(row) ?? new Map<number, string>()).set(columnIndex(letters!), xml));
    }
    for (let row = first; row < end; row++) yield out.write(this.#rowXml(row, written.get(row)));
  }

  #rowXml(row: number, written: Map<number, string> | undefined): string {
    const { text, frame } = this.#plan.sheet.grid!;
    const placed = this.#placed.get(row);
    if (!placed && !written) return '';
    const source = placed?.source;
    if (source && placed.isIntact && !written) return text.slice(source.start, source.end);

    const cells = new Map([
      ...Array.from(placed?.cells ?? [], ([col, [, xml]]) => [col, xml] as const),
      ...(written ?? []),
    ]);
    const content = [...cells].sort(([a], [b]) => a - b).map(([, xml]) => xml);
    const isOwn = source && this.#look.likeRow(row) === undefined;
    let tag = isOwn
      ? text.slice(source.start, source.contentStart)
      : prefixed(`<row${this.#look.rowAttributes(row)}>`, frame.root.prefix);
    tag = withAttributes(tag.replace(/\/>$/, '>'), { r: row + 1, spans: undefined });
    // A filter that hid the old rows says nothing about the new ones.
    if (this.#plan.tables.some(({ data, isReplaced }) => isReplaced && row >= data.top && row <= data.bottom))
      tag = withAttributes(tag, { hidden: undefined });
    return `${tag}${content.join('')}</${/[^<\s>]+/.exec(tag)![0]}>`;
  }
}

/** Writes a worksheet, byte for byte if nothing in it changes. Gives its part if cells were written to it. */
export async function writeSheet(
  plan: Plan,
  sheetPlan: SheetPlan,
  output: Output,
): Promise<SheetPart | undefined> {
  const { sheet, draft, runs } = sheetPlan;
  const { zip, hosted, styles } = output;
  const placed = await runSteps(placedRows(plan, sheetPlan));
  const patch = new XmlPatch(sheet.grid!.frame);
  const writeChunk = zip.open(sheet.path, { isLarge: true });
  const isWritten = draft.nextRow > 0 || runs.length > 0;
  if (!isWritten) {
    finishFrame(patch, plan, sheetPlan);
    if (!patch.isChanged && [...placed.values()].every(({ isIntact }) => isIntact))
      return void (await writeContent(writeChunk, plan.source.parts.get(sheet.path)!));
  }

  const look = new SheetLook(sheetPlan, placed);
  const out = hosted.sheet(draft, sheet.path, (row, col, beneath, own) =>
    styles.indexOf(look.styleAt(row, col), beneath, own),
  );
  const merger = new RowMerger(sheetPlan, placed, look, out);
  const data = childrenNamed(patch.root, 'sheetData')[0]!;
  const templateEnd = [...placed.keys()].reduce((end, row) => Math.max(end, row + 1), 0);
  const rowsBefore = output.rowsDone;
  let row = -1;
  for await (const batch of plan.job.batches(draft)) {
    if (row < 0) {
      // A long stream can't wait for the list of content types, which isn't known until its last row.
      if (!batch.isLast) zip.isHolding = false;
      const extent = await runSteps(out.survey());
      setDimension(patch, placed, batch.isLast ? (draft.nextRow ? [extent] : []) : undefined);
      widenColumns(patch, draft);
      // New cells have no prefix, whatever the template's have.
      const namespace = data.prefix ? { xmlns: SPREADSHEET_NAMESPACE } : {};
      out.write(
        patch.text(0, data.start) + withAttributes(patch.startTagOf(data), namespace).replace(/\/>$/, '>'),
      );
      row = 0;
    }
    for (
      const end = batch.isLast ? Math.max(batch.end, templateEnd) : batch.end;
      row < end;
      row += out.blockRows
    ) {
      await runSteps(merger.writeBlock(row));
      await out.drainTo(writeChunk, false);
    }
    output.rowsDone = rowsBefore + Math.min(row, Math.max(draft.nextRow, sheetPlan.nextRow));
    plan.job.options.onProgress?.({
      sheet: sheet.name,
      rows: output.rowsDone,
      totalRows: undefined,
      bytes: zip.bytes,
    });
  }

  await out.end();
  if (isWritten) finishFrame(patch, plan, sheetPlan, out.part);
  out.write(`</${qualifiedName(data)}>${patch.text(data.end)}`);
  await out.drainTo(writeChunk, true);
  return out.part;
}
