/** Why a cell could not be read. */
export type RecordErrorReason = 'required' | 'type' | 'ambiguous' | 'schema' | 'noResult' | 'misfit';

/** What a conversion gives in place of a value. It is returned, as a whole column may be wrong and throwing is slow. */
export class Refusal {
  readonly reason: RecordErrorReason;
  /** Whole sentences, for whoever filled the cell in. */
  readonly words: string;

  constructor(reason: RecordErrorReason, words: string) {
    this.reason = reason;
    this.words = words;
  }
}
