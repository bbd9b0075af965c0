/* eslint-disable no-control-regex -- control characters are what these patterns look for */
import { XmlWriterError } from './xml-writer-error.js';

/** What text and attributes can hold. All but strings are written as `String` gives them. */
export type XmlValue = string | number | boolean | bigint;

// With the u flag, the surrogate range matches only halves that have no partner.
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;
const NEEDS_CARE = /[\0-\x1f"&<>\ud800-\udfff\ufffe\uffff]/;

// Parsers turn a literal CR into LF, and in attributes a tab or LF into a space.
const IN_TEXT = /[&<>\n\r]/g;
const IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entity = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

/** Gives back a string that XML can hold; `place` is for the message. */
export function checkCharacters(text: string, place: string): string {
  if (typeof text !== 'string') {
    throw new XmlWriterError(
      'INVALID_VALUE',
      `Can't write ${text === null ? 'null' : `a value of type ${typeof text}`} in ${place}. Give a string.`,
    );
  }
  const at = text.search(FORBIDDEN);
  if (at < 0) return text;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
  throw new XmlWriterError(
    'INVALID_CHARACTER',
    `XML can't hold U+${code}, found at index ${at} of ${place}. Remove or replace it.`,
  );
}

/** Escapes the text of `element`, or the value of one of its attributes. */
export function escapeValue(value: XmlValue, element: string, attribute?: string): string {
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
  if (typeof value === 'string' && !NEEDS_CARE.test(value)) return value;
  const place = attribute ? `attribute ${attribute} of <${element}>` : `the text of <${element}>`;
  return checkCharacters(value, place).replace(attribute ? IN_ATTRIBUTE : IN_TEXT, entity);
}
