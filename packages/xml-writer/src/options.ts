import { XmlWriterError } from './xml-writer-error.js';

/** How a writer lays out its XML, and where it goes. */
export interface XmlWriterOptions {
  /** One level of indentation: four spaces by default. `''` writes one line. */
  readonly indent?: string;
  /** Put each attribute of an element on its own line, unless `indent` is `''`. */
  readonly attributesOnLines?: boolean;
  /** Receives the XML in chunks, in place of `toString`. Call `finish` for the last of them. */
  readonly sink?: (chunk: string) => void;
}

/** How one element is laid out. */
export interface StartOptions {
  /** Its content is running text, so add no whitespace anywhere inside it. */
  readonly mixed?: boolean;
}

/** What the declaration says besides `version="1.0"`. */
export interface DeclarationOptions {
  /** `'UTF-8'` by default; `null` leaves it out. Encoding the text to match is the caller's job. */
  readonly encoding?: string | null;
  /** Left out by default. */
  readonly standalone?: boolean;
}

/** Refuses an unknown option, or one whose `typeof` is not the one listed. */
export function checkOptions(options: object, types: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw new XmlWriterError(
        'INVALID_VALUE',
        `Unknown option "${name}". Use ${Object.keys(types).join(', ')}.`,
      );
    }
    if (value !== undefined && value !== null && typeof value !== types[name]) {
      throw new XmlWriterError(
        'INVALID_VALUE',
        `Option "${name}" must be a ${types[name]}, not of type ${typeof value}.`,
      );
    }
  }
}
