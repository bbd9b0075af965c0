import type { FileType, SaveOptions, Sink } from '@cellwright/core';
import {
  booleanRule,
  checkOptions,
  choiceRule,
  functionRule,
  nextTurn,
  Saveable,
  textRule,
  withDraft,
  withSink,
} from '@cellwright/core/plugin';
import { ALIASES, separatorRule } from '../options.js';
import { checkInput, type CsvInput, isWorksheet, rowBatches } from './input-rows.js';
import { LineWriter, type ToCsvOptions } from './line-writer.js';

class CsvFile extends Saveable {
  readonly fileType: FileType = {
    extension: '.csv',
    mimeType: 'text/csv; charset=utf-8',
    contentType: 'text/csv',
  };
  readonly #input: CsvInput;
  readonly #options: ToCsvOptions;

  constructor(input: CsvInput, options: ToCsvOptions) {
    super();
    this.#input = input;
    this.#options = isWorksheet(input) ? { timeZone: input.book.settings.timeZone, ...options } : options;
  }

  writeTo(target: Sink, options?: SaveOptions): Promise<void> {
    const input = this.#input;
    return withSink(target, options, (sink, checked) => {
      if (!isWorksheet(input)) return this.#write(input, sink, checked);
      // The draft has the results of plugins such as calculate().
      const { book, name } = input;
      return withDraft(book, (draft) => this.#write(draft.worksheet(name), sink, checked), checked.signal);
    });
  }

  async #write(
    input: CsvInput,
    sink: (chunk: Uint8Array<ArrayBuffer>) => unknown,
    { signal, onProgress }: SaveOptions,
  ): Promise<void> {
    const [writer, encoder] = [new LineWriter(this.#options), new TextEncoder()];
    const sheet = 'name' in input ? input.name : '';
    let text = this.#options.bom === false ? '' : '\ufeff';
    let [rows, bytes] = [0, 0];
    signal?.throwIfAborted();
    for await (const batch of rowBatches(input, this.#options)) {
      for (const row of batch) text += writer.line(row);
      const chunk = encoder.encode(text);
      text = '';
      if (chunk.length) await sink(chunk);
      onProgress?.({
        sheet,
        rows: (rows += batch.length),
        totalRows: undefined,
        bytes: (bytes += chunk.length),
      });
      await nextTurn();
      signal?.throwIfAborted();
    }
  }
}

/**
 * Gives CSV that saves, streams and downloads as a workbook does, in flat memory. Throws for a bad option. Saving
 * throws `INVALID_VALUE` with the cell of a value that can't be written, or of a formula without a result.
 *
 * @example
 * await send(asCsv(cursor), response, 'orders.csv');
 */
export function asCsv(input: CsvInput, options?: ToCsvOptions): Saveable {
  const rules = {
    separator: separatorRule,
    decimalMark: choiceRule(['.', ',']),
    lineEnd: choiceRule(['\r\n', '\n']),
    bom: booleanRule,
    text: booleanRule,
    escapeFormulas: booleanRule,
    onMissingResult: functionRule,
    timeZone: textRule(),
  };
  const checked = checkOptions<ToCsvOptions>('Writing CSV', options, rules, ALIASES);
  checkInput(input, checked.text);
  return new CsvFile(input, checked);
}

/**
 * The bytes of {@link asCsv}, in UTF-8.
 *
 * @example
 * const bytes = await toCsv(sheet, { separator: ';' });
 */
export async function toCsv(input: CsvInput, options?: ToCsvOptions): Promise<Uint8Array<ArrayBuffer>> {
  return asCsv(input, options).toBytes();
}
