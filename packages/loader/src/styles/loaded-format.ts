import type { Format, FormatProperties, Plugin } from '@cellwright/core';
import { formatRule, type StyleRecord, type Styles } from '@cellwright/core/plugin';
import type { CellFormat, FormatInput } from '@cellwright/formats';
import { checkboxPlugin, resolvedProperties, themePlugin, toProperties } from '@cellwright/formats/plugin';
import { changedStyle } from './changed-style.js';
import type { FileStyles } from './file-styles.js';

/**
 * A cell style of a file, with the properties that have been set on it since. It shows its properties as any format
 * does, and is saved from the file's own record, so that making a cell bold loses nothing that has no property.
 */
export class LoadedFormat implements CellFormat {
  readonly properties: FormatProperties;
  readonly key: string;
  readonly #styles: FileStyles;
  readonly #index: number;
  readonly #own: FormatProperties;
  readonly #changes: FormatProperties;

  constructor(styles: FileStyles, index: number, changes: FormatProperties = {}, own?: FormatProperties) {
    this.#styles = styles;
    this.#index = index;
    this.#own = own ?? styles.propertiesOf(styles.list('cellXfs')[index]!);
    this.#changes = changes;
    this.properties = Object.freeze({ ...this.#own, ...changes });
    this.key = `loaded ${styles.id} ${index} ${JSON.stringify(Object.entries(changes).sort())}`;
  }

  get plugin(): Plugin {
    return this.properties.checkbox ? checkboxPlugin : themePlugin;
  }

  /** Its index among these styles, if it is one of theirs as it stands. */
  indexIn(styles: FileStyles): number | undefined {
    return styles === this.#styles && !Object.keys(this.#changes).length ? this.#index : undefined;
  }

  with(over: Format | FormatInput): CellFormat {
    if (formatRule(over)) return this.#changed(toProperties(over as FormatInput));
    return (over as Format).over?.(this) ?? this.#changed((over as Format).properties);
  }

  over(under: Format): Format {
    // A file's styles are complete. Only what a program has set beneath one shows through where it says nothing.
    const beneath = #changes in under ? under.#changes : under.properties;
    const showing = Object.entries(beneath).filter(([name]) => !(name in this.properties));
    return showing.length ? this.#changed(Object.fromEntries(showing)) : this;
  }

  toStyle(styles: Pick<Styles, 'add' | 'numberFormatId'>): StyleRecord {
    const changes = this.#changes;
    // A named style gives way to what the cell sets itself.
    const brought = Object.keys(resolvedProperties(changes)).filter(
      (name) => name in changes || !(name in this.#own),
    );
    return changedStyle(this.#styles, this.#index, resolvedProperties(this.properties), brought, styles);
  }

  #changed(properties: FormatProperties): LoadedFormat {
    return new LoadedFormat(this.#styles, this.#index, { ...this.#changes, ...properties }, this.#own);
  }
}
