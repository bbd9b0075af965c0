/** What went wrong: text that is no reference, a place off the sheet, two sheets in one union, or a bad argument. */
export type A1ErrorCode = 'SYNTAX' | 'OFF_SHEET' | 'MIXED_SHEETS' | 'INVALID_ARGUMENT';

/** A reference that can't be read or built. The message says what is wrong and where. */
export class A1Error extends Error {
  override readonly name = 'A1Error';

  constructor(
    readonly code: A1ErrorCode,
    message: string,
    /** The zero-based offset of the fault, when text was being parsed. */
    readonly position?: number,
  ) {
    super(message);
  }
}

/** A value as a message shows it, cut short if it is long. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
