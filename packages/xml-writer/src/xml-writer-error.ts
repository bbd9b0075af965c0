/** What went wrong: a name, a character, a value or option, or calls in an order that gives no good XML. */
export type XmlWriterErrorCode =
  'INVALID_NAME' | 'INVALID_CHARACTER' | 'INVALID_VALUE' | 'UNBALANCED' | 'MISPLACED';

/** A call that would give malformed XML. The writer is left as it was. */
export class XmlWriterError extends Error {
  override readonly name = 'XmlWriterError';

  constructor(
    readonly code: XmlWriterErrorCode,
    message: string,
  ) {
    super(message);
  }
}
