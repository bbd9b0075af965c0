import type { FormatProperties } from '@cellwright/core';
import type { Rule } from '@cellwright/core/plugin';
import { alignmentRules } from './alignment.js';
import { borderRules, SIDES } from './border.js';
import { type NormalColor, THEME_COLORS, type ThemeColor } from './color.js';
import { fillRules } from './fill.js';
import { type FontProperties, fontRules } from './font.js';
import { child, type Found, type StoredElement } from './stored-elements.js';

/** The elements that make up a cell style or a differential one. */
export type StyleParts = Partial<
  Record<'font' | 'fill' | 'border' | 'alignment' | 'protection' | 'extLst', StoredElement>
>;

/** Excel's palette of 56 colours, after the eight that it repeats at its start. */
const INDEXED =
  '000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333';

type Palette = readonly (string | undefined)[];

const isOn = (value: string | undefined) => value === '1' || value === 'true';
const numberOf = (value: string | undefined) => (value === undefined ? undefined : Number(value));

/** Leaves out what is not set, and what `format()` would not take. */
function valid<T>(properties: Record<string, unknown>, rules: Readonly<Record<string, Rule>>): T {
  const entries = Object.entries(properties).filter(
    ([name, value]) => value !== undefined && !rules[name]?.(value),
  );
  return Object.fromEntries(entries) as T;
}

/** The colour of an element such as `<color theme="4"/>`, unless it is automatic. `palette` is a file's own. */
export function readColor(element: Found, palette: Palette = []): NormalColor | undefined {
  const { rgb, theme, indexed, tint } = element?.attributes ?? {};
  const name = Object.keys(THEME_COLORS)[Number(theme)] as ThemeColor['theme'] | undefined;
  const share = Math.max(-1, Math.min(1, Number(tint) || 0));
  if (name) return Object.freeze(share ? { theme: name, tint: share } : { theme: name });
  const index = Number(indexed);
  const hex =
    rgb ?? (index < 64 ? (palette[index] ?? INDEXED.split(' ')[index < 8 ? index : index - 8]) : undefined);
  return hex && /^[\da-f]{6,8}$/i.test(hex) ? `#${hex.slice(-6).toUpperCase()}` : undefined;
}

/** The properties of a `<font>` or a run's `<rPr>`, other than those that a format has by default. */
export function readFont(font: Found, palette?: Palette): FontProperties {
  const valueOf = (name: string) => child(font, name)?.attributes.val;
  const flag = (name: string) => (child(font, name) && isOn(valueOf(name) ?? '1')) || undefined;
  const unless = <T>(usual: T, value: T) => (value === usual ? undefined : value);
  const color = readColor(child(font, 'color'), palette);
  const name = valueOf('name') ?? valueOf('rFont');
  return valid(
    {
      font: unless('Calibri', name),
      size: unless(11, numberOf(valueOf('sz'))),
      color: typeof color === 'object' && color.theme === 'text1' && !color.tint ? undefined : color,
      bold: flag('b'),
      italic: flag('i'),
      strike: flag('strike'),
      outline: flag('outline'),
      shadow: flag('shadow'),
      underline: child(font, 'u') && unless('none', valueOf('u') ?? 'single'),
      script: unless('baseline', valueOf('vertAlign')),
      fontFamily: unless(2, numberOf(valueOf('family'))),
      charset: numberOf(valueOf('charset')) || undefined,
    },
    fontRules,
  );
}

function readFill(fill: Found, palette: Palette | undefined, isDifferential: boolean): FormatProperties {
  const pattern = child(fill, 'patternFill');
  // A format has no gradient, so it shows the first colour. The file's own record keeps the rest.
  if (!pattern)
    return valid(
      { fill: readColor(child(child(child(fill, 'gradientFill'), 'stop'), 'color'), palette) },
      {},
    );
  const [front, back] = ['fgColor', 'bgColor'].map((name) => readColor(child(pattern, name), palette));
  const type = pattern.attributes.patternType ?? (isDifferential ? 'solid' : 'none');
  if (type === 'none') return {};
  if (type === 'solid') return valid({ fill: isDifferential ? (back ?? front) : front }, {});
  return valid({ pattern: type, patternColor: front, fill: back }, fillRules);
}

function readBorder(border: Found, palette: Palette | undefined): FormatProperties {
  const properties: Record<string, unknown> = {};
  for (const side of SIDES) {
    const line = child(border, side.toLowerCase());
    if ((line?.attributes.style ?? 'none') === 'none') continue;
    properties[`border${side}`] = line!.attributes.style;
    properties[`border${side}Color`] = readColor(child(line, 'color'), palette);
  }
  const diagonal = child(border, 'diagonal');
  const [up, down] = [isOn(border?.attributes.diagonalUp), isOn(border?.attributes.diagonalDown)];
  if (diagonal?.attributes.style && (up || down)) {
    properties.diagonal = up && down ? 'both' : up ? 'up' : 'down';
    properties.diagonalStyle = diagonal.attributes.style;
    properties.diagonalColor = readColor(child(diagonal, 'color'), palette);
  }
  return valid(properties, borderRules);
}

function readAlignment(alignment: Found): FormatProperties {
  const { horizontal, vertical, wrapText, textRotation, indent, shrinkToFit, justifyLastLine, readingOrder } =
    alignment?.attributes ?? {};
  const turn = Number(textRotation);
  return valid(
    {
      align:
        horizontal === 'centerContinuous'
          ? 'centerAcross'
          : horizontal === 'general'
            ? undefined
            : horizontal,
      verticalAlign: vertical === 'bottom' ? undefined : vertical,
      wrap: isOn(wrapText) || undefined,
      rotation: (turn === 255 ? 'stacked' : turn > 90 ? 90 - turn : turn) || undefined,
      indent: Number(indent) || undefined,
      shrink: isOn(shrinkToFit) || undefined,
      justifyLast: isOn(justifyLastLine) || undefined,
      readingOrder: [undefined, 'leftToRight', 'rightToLeft'][Number(readingOrder)],
    },
    alignmentRules,
  );
}

/** The properties that the elements of a style set, its number format aside. */
export function readLook(parts: StyleParts, palette?: Palette, isDifferential = false): FormatProperties {
  const { locked = '1', hidden } = parts.protection?.attributes ?? {};
  return {
    ...readFont(parts.font, palette),
    ...readFill(parts.fill, palette, isDifferential),
    ...readBorder(parts.border, palette),
    ...readAlignment(parts.alignment),
    ...(!isOn(locked) && { locked: false }),
    ...(isOn(hidden) && { hidden: true }),
    ...(parts.extLst?.children.some((ext) => child(ext, 'xfComplement')) && { checkbox: true }),
  };
}
