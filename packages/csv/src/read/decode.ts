import { describe, fail, nextTurn } from '@cellwright/core/plugin';
import {
  concatenated,
  type Decoder,
  decoderFor,
  exceeded,
  identifyFile,
  limitsIn,
  type ReadSource,
  sourceChunks,
  throwIfAborted,
} from '@cellwright/package-reader';
import { type CsvOptions, nameOf, warn } from '../options.js';

const PIECE_BYTES = 2 ** 16;
/** No sequence of UTF-8 is longer than this. */
const MAX_SEQUENCE_BYTES = 4;
const WORKBOOK_REMEDY = 'Read it with "@cellwright/reader", or save it as CSV.';
const OTHER_FILES: Record<string, string | undefined> = {
  zip: WORKBOOK_REMEDY,
  encrypted: 'Open it with decrypt from "@cellwright/encryption".',
  xls: 'Save it from Excel as .xlsx or CSV.',
  'xml-spreadsheet': 'Read it with "@cellwright/xml-spreadsheet".',
  'compound-file': 'Give a CSV file.',
  html: 'If it was downloaded, it may be an error page.',
  pdf: 'Give a CSV file.',
};

/** Pieces of one size, so that the result doesn't depend on how a stream is cut. */
async function* piecesOf(source: ReadSource, options: CsvOptions): AsyncGenerator<Uint8Array, void> {
  if (typeof source === 'string')
    fail(
      'INVALID_FILE',
      `Expected bytes, not ${describe(source)}. For CSV text, give new TextEncoder().encode(text). For a path, give fromFile(path) from "@cellwright/reader/node".`,
    );
  const { maxInflatedBytes } = limitsIn(options);
  let piece = new Uint8Array(PIECE_BYTES);
  let [used, size] = [0, 0];
  for await (const chunk of sourceChunks(source)) {
    throwIfAborted(options.signal);
    if ((size += chunk.length) > maxInflatedBytes)
      exceeded(`The file has more than ${maxInflatedBytes} bytes.`, 'maxInflatedBytes', nameOf(options));
    for (let at = 0; at < chunk.length;) {
      const part = chunk.subarray(at, at + PIECE_BYTES - used);
      piece.set(part, used);
      at += part.length;
      if ((used += part.length) < PIECE_BYTES) break;
      yield piece;
      [piece, used] = [new Uint8Array(PIECE_BYTES), 0];
      await nextTurn();
      throwIfAborted(options.signal);
    }
  }
  if (used) yield piece.subarray(0, used);
}

function markedEncoding(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 4));
  const marks = {
    '\xef\xbb\xbf': 'utf-8',
    '\xff\xfe\0\0': 'utf-32le',
    '\0\0\xfe\xff': 'utf-32be',
    '\xff\xfe': 'utf-16le',
    '\xfe\xff': 'utf-16be',
  };
  return Object.entries(marks).find(([mark]) => start.startsWith(mark))?.[1];
}

/** In UTF-16, separators, digits and line ends each have a zero byte, and always on the same side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  if (!head.includes(0)) return undefined;
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, at) => !byte && at % 2 === side).length,
  );
  if (Math.max(even, odd) < head.length / 40) return undefined;
  return odd > 4 * even ? 'utf-16le' : even > 4 * odd ? 'utf-16be' : undefined;
}

/** The encoding that the start of the file or the options state, if any. Throws for a file that is not text. */
function statedEncoding(head: Uint8Array, options: CsvOptions): string | undefined {
  const { kind, description } = identifyFile(head);
  if (OTHER_FILES[kind])
    fail('INVALID_FILE', `The file is ${description}. ${OTHER_FILES[kind]}`, nameOf(options));
  return markedEncoding(head) ?? options.encoding ?? unmarkedUtf16(head);
}

function firstBeyondAscii(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! > 0x7f) return at;
  return -1;
}

/** Text in a code page is hardly ever valid UTF-8. */
function guessedEncoding(bytes: Uint8Array, isWhole: boolean, options: CsvOptions): string {
  try {
    decoderFor('utf-8', true).decode(bytes, { stream: !isWhole });
    return 'utf-8';
  } catch {
    const text = decoderFor('windows-1252', false).decode(bytes, { stream: true });
    // Western words have few accents in a row, and none of these pairs, which are UTF-8's.
    if (/[^\0-\x7f]{4}|[\x81\x8d\x8f\x90\x9d]|Ã[\xa0-\xbf]/.test(text)) {
      const remedy =
        'Save it as UTF-8 (in Excel, "CSV UTF-8"), or set the option encoding, for example to "windows-1251" or "shift_jis".';
      fail(
        'INVALID_FILE',
        `The file's encoding is neither UTF-8 nor Western throughout. ${remedy}`,
        nameOf(options),
      );
    }
    const example = describe(/\p{L}{0,20}[^\0-\x7f]\p{L}{0,20}/u.exec(text)?.[0]);
    const message = `The file is not UTF-8, and is read as Windows-1252. If ${example} is wrong, set the option encoding, for example to "windows-1250" for Central Europe.`;
    warn(options, { option: 'encoding', message });
    return 'windows-1252';
  }
}

function decoding(encoding: string, options: CsvOptions): (bytes?: Uint8Array) => string {
  let decoder: Decoder;
  try {
    decoder = decoderFor(encoding.toLowerCase(), true);
  } catch {
    fail(
      'INVALID_OPTION',
      `The encoding ${describe(encoding)} is not known. Give one such as "windows-1250".`,
    );
  }
  let offset = 0;
  return (bytes) => {
    try {
      const text = decoder.decode(bytes ?? new Uint8Array(), { stream: !!bytes });
      offset += bytes?.length ?? 0;
      return text;
    } catch {
      const problem = `The file is not all ${encoding}${offset ? ', though it starts so' : ''}.`;
      return fail(
        'INVALID_FILE',
        `${problem} Save it as "CSV UTF-8", or set the option encoding.`,
        nameOf(options),
      );
    }
  };
}

/** The text of a file, piece by piece and without its mark. Throws `INVALID_FILE` if the encoding is not clear. */
export async function* decodedText(source: ReadSource, options: CsvOptions): AsyncGenerator<string, void> {
  let decode: ReturnType<typeof decoding> | undefined;
  let isFirst = true;
  let held: Uint8Array = new Uint8Array();
  const decodeAscii = decoding('utf-8', options);
  for await (const piece of piecesOf(source, options)) {
    const stated = isFirst && statedEncoding(piece, options);
    isFirst = false;
    if (stated) decode = decoding(stated, options);
    const bytes = held.length ? concatenated([held, piece]) : piece;
    const first = decode ? -1 : firstBeyondAscii(bytes);
    // ASCII is the same in both encodings, so the choice waits for a whole character beyond it.
    if (first >= 0 && first + MAX_SEQUENCE_BYTES > bytes.length) {
      held = bytes;
      continue;
    }
    held = new Uint8Array();
    if (first >= 0) decode = decoding(guessedEncoding(bytes, false, options), options);
    yield (decode ?? decodeAscii)(bytes);
  }
  if (held.length) yield (decode = decoding(guessedEncoding(held, true, options), options))(held);
  if (decode) yield decode();
}
