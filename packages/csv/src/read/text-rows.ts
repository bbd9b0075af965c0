import { MAX_COLUMNS } from '@cellwright/a1';
import { fail } from '@cellwright/core/plugin';
import { exceeded, limitsIn, type ReadSource } from '@cellwright/package-reader';
import { type CsvOptions, nameOf } from '../options.js';
import { decodedText } from './decode.js';
import { type Dialect, dialectOf } from './dialect.js';
import { parse, type Parsed, withoutPadding } from './parser.js';

/** A row up to its last value. An empty field is `null`. */
export type TextRow = (string | null)[];

const HEAD_LENGTH = 2 ** 14;
/** A header is looked for no further down. */
const TOP_LINES = 2000;

const fieldCounts = new WeakMap<TextRow, number>();

/** How many fields a row at the top of a file has, with the empty ones at its end. */
export function fieldCountOf(row: TextRow): number {
  return fieldCounts.get(row) ?? row.length;
}

/** The text with a line feed for each line end, also within quotes and at the very end. */
async function* withLineFeeds(
  pieces: AsyncIterable<string>,
): AsyncGenerator<[text: string, isLast: boolean]> {
  // Python on Windows doubles the return.
  const normal = (text: string) => (text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text);
  let held = '';
  for await (const piece of pieces) {
    const text = held + piece;
    // DOS ends a file with Ctrl+Z.
    // eslint-disable-next-line no-control-regex
    held = /\r{1,2}$|\x1a$/.exec(text.slice(-2))?.[0] ?? '';
    yield [normal(text.slice(0, text.length - held.length)), false];
  }
  yield ['\n', true];
}

function lineFeedsIn(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function tidied(row: TextRow, trim: boolean): TextRow {
  let length = 0;
  for (let col = 0; col < row.length; col++) {
    if (trim) row[col] = row[col]!.trim();
    if (row[col]) length = col + 1;
    else row[col] = null;
  }
  // A line of spaces is blank.
  if (length === 1 && !row[0]!.trim()) length = 0;
  if (length < row.length) row.length = length;
  return row;
}

/** The rows of a file as text, a batch at a time. Blank rows are among them. */
export async function* textBatches(source: ReadSource, options: CsvOptions): AsyncGenerator<TextRow[], void> {
  const { maxCells, maxNodeLength } = limitsIn(options);
  let dialect: Dialect | undefined;
  /** Starts with a row, on `line`. */
  let text = '';
  let [line, cells, wantedLength] = [1, 0, HEAD_LENGTH];
  const placeOf = (index: number) => `${nameOf(options)}, line ${line + lineFeedsIn(text, index)}`;
  const refuseQuote = ({ code, index }: Parsed['errors'][number]) => {
    const problem = code === 'MissingQuotes' ? 'is never closed' : 'is not closed at the end of its value';
    fail(
      'INVALID_FILE',
      `A quote that opens here ${problem}. Close it, and double each quote inside a value.`,
      placeOf(index),
    );
  };

  for await (const [piece, isLast] of withLineFeeds(decodedText(source, options))) {
    text += piece;
    if (piece.includes('\0')) {
      const remedy = 'If it is UTF-16, set the option encoding.';
      fail(
        'INVALID_FILE',
        `The file has a zero byte, so it is damaged or not text. ${remedy}`,
        placeOf(text.indexOf('\0')),
      );
    }
    if (text.length < wantedLength && !isLast) continue;
    if (!dialect) {
      dialect = dialectOf(text, options);
      text = text.slice(dialect.preambleLength);
      if (dialect.preambleLength) line++;
    }
    if (dialect.isPadded) text = withoutPadding(text, dialect.separator);
    const { data, errors, meta } = parse(text, dialect.separator);
    if (errors[0] && errors[0].row < data.length) refuseQuote(errors[0]);
    if (line < TOP_LINES) for (const row of data.slice(0, TOP_LINES)) fieldCounts.set(row, row.length);
    const rows = data.map((row) => tidied(row, !!options.trim));
    for (const { length } of rows) {
      if (length > MAX_COLUMNS)
        fail(
          'LIMIT_EXCEEDED',
          `A row has ${length} values, and a sheet has ${MAX_COLUMNS} columns. Check the separator.`,
          nameOf(options),
        );
      cells += length || 1;
    }
    if (cells > maxCells) exceeded(`The file has more than ${maxCells} values.`, 'maxCells', nameOf(options));

    line += lineFeedsIn(text, meta.cursor);
    text = text.slice(meta.cursor);
    if (text.length > maxNodeLength)
      exceeded(
        `The row has more than ${maxNodeLength} characters. Look for a quote that is never closed.`,
        'maxNodeLength',
        placeOf(0),
      );
    if (isLast && text) refuseQuote(parse(text, dialect.separator, true).errors[0]!);
    // A long row is parsed again only once it has doubled, which keeps the time linear.
    wantedLength = Math.min(2 * text.length, maxNodeLength + 1);
    if (rows.length) yield rows;
  }
}
