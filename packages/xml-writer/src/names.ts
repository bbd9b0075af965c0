import { XmlWriterError } from './xml-writer-error.js';

// XML 1.0's name characters, with at most the one colon that namespaces allow.
const START = String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const WORD = String.raw`[${START}][\u0300-\u036F${START}\-.0-9\xB7\u203F\u2040]*`;
const NAME = new RegExp(`^${WORD}(?::${WORD})?$`, 'u');

const MAX_REMEMBERED = 1000;

/** Checks names. A document repeats a few of them many times, so the good ones are remembered. */
export class NameChecker {
  readonly #good = new Set<string>();

  check(name: string, role: 'element' | 'attribute' | 'instruction', element?: string): void {
    if (this.#good.has(name)) return;
    if (typeof name !== 'string' || !NAME.test(name)) {
      throw new XmlWriterError(
        'INVALID_NAME',
        `${JSON.stringify(name)} is not an XML ${role} name${element ? `, in <${element}>` : ''}. Start with a letter or "_", then use letters, digits, "_", "-", "." and at most one ":".`,
      );
    }
    if (this.#good.size < MAX_REMEMBERED) this.#good.add(name);
  }
}
