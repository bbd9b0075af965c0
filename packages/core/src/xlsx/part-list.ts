import { fail } from '../error.js';
import { SCHEMAS } from './namespaces.js';
import { Part, type PartOptions } from './parts.js';
import { element, XML_DECLARATION } from './xml.js';

/** Gives the parts of a package their paths, and keeps their content types. */
export class PartList {
  readonly #counts = new Map<string, number>();
  readonly #overrides = new Map<string, string | undefined>();
  readonly #defaults = new Map([
    ['rels', 'application/vnd.openxmlformats-package.relationships+xml'],
    ['xml', 'application/xml'],
  ]);

  declare({ path, contentType, byExtension }: Omit<PartOptions, 'content'>): Part {
    const stem = path.split('#')[0]!;
    const number = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, number);
    path = path.replace('#', String(number));
    if (this.#overrides.has(path))
      fail('CONFLICT', `Two plugins both add the part ${path}. Put a # in its path.`);
    const extension = path.replace(/.*\./, '');
    if (byExtension && !this.#defaults.has(extension)) this.#defaults.set(extension, contentType);
    this.#overrides.set(path, this.#defaults.get(extension) === contentType ? undefined : contentType);
    return new Part(path, number);
  }

  /** The content types part, in pieces. */
  *contentTypes(): Generator<string> {
    yield `${XML_DECLARATION}<Types xmlns="${SCHEMAS}package/2006/content-types">`;
    for (const [Extension, ContentType] of this.#defaults)
      yield element('Default', { Extension, ContentType });
    for (const [path, ContentType] of this.#overrides)
      if (ContentType) yield element('Override', { PartName: `/${path}`, ContentType });
    yield '</Types>';
  }
}
