import type { Area } from '@cellwright/a1';
import type { Address, Feature, Plugin, SheetFeature, Worksheet } from '@cellwright/core';
import {
  areaLocation,
  areaOn,
  checkOptions,
  fail,
  featuresOf,
  MAX_TEXT_LENGTH,
  rule,
  textRule,
} from '@cellwright/core/plugin';
import {
  addVmlShape,
  altTextRules,
  checkedAt,
  editedPlacement,
  placeAt,
  type Placement,
  type PlacementOptions,
  placementRules,
  rowsUnderObjectsPlugin,
} from '@cellwright/drawing';
import { BUTTON_SHAPE_TYPE, buttonXml } from './button-xml.js';
import { findMacro } from './find-macro.js';
import { contentsOf, macrosOf } from './source/macros-record.js';
import { vbaProjectOf } from './vba-project.js';

/** Options for {@link button}. */
export interface ButtonOptions extends PlacementOptions {
  /** The procedure to run, as `Refresh` or `Module1.Refresh`. */
  readonly macro: string;
  /** The default is "Button 1" and so on. It may have several lines. */
  readonly caption?: string;
  /** At most 255 characters. */
  readonly altText?: string;
}

/** A button, as `sheet.features` holds it. */
export interface Button extends Feature {
  readonly kind: 'button';
  readonly ranges: readonly [Area];
  readonly macro: string;
  readonly caption: string;
  readonly altText?: string;
  readonly placement: Placement;
}

/** A procedure, after at most a project and a module. Only their names may have spaces. */
const MACRO_NAME = /^(?:\p{L}[\p{L}\p{M}\p{N}_ ]{0,254}\.){0,2}\p{L}[\p{L}\p{M}\p{N}_]{0,254}$/u;

/** The name to write for a button's macro. Excel itself keeps a button in a workbook that has no project. */
function checkedMacro(sheet: Worksheet, { macro, ranges }: Button): string {
  const project = macrosOf(sheet.book) ? contentsOf(sheet.book) : vbaProjectOf(sheet.book);
  return project ? findMacro(project, macro, areaLocation(sheet, ranges[0])) : macro;
}

const buttonsPlugin: Plugin = {
  name: 'buttons',
  publisher: 'cellwright',
  requires: [rowsUnderObjectsPlugin],
  // The project may have been added after the button, and a wrong name should stop the save before any row is pulled.
  bookStart({ book }) {
    for (const sheet of book.worksheets) for (const feature of buttonsOf(sheet)) checkedMacro(sheet, feature);
  },
  sheetEnd(part) {
    for (const feature of buttonsOf(part.sheet)) {
      addVmlShape(part, {
        feature,
        placement: feature.placement,
        shapeType: BUTTON_SHAPE_TYPE,
        xml: (context) => buttonXml({ ...feature, macro: checkedMacro(part.sheet, feature) }, context),
      });
    }
  },
};

function placedButton(data: Omit<Button, 'kind' | 'ranges' | 'edited'>): Button {
  return {
    ...data,
    kind: 'button',
    ranges: [data.placement.area],
    edited(edit) {
      const placement = editedPlacement(data.placement, edit);
      return placement && placedButton({ ...data, placement });
    },
  };
}

function checkButton(given: ButtonOptions): ButtonOptions {
  const options = checkOptions('button', given, {
    macro: rule(
      'the name of a macro, such as "Refresh" or "Module1.Refresh"',
      (macro) => typeof macro === 'string' && MACRO_NAME.test(macro),
    ),
    caption: textRule(MAX_TEXT_LENGTH),
    ...placementRules,
    altText: altTextRules.altText,
  });
  if (!options.macro)
    fail('INVALID_OPTION', 'button needs the option "macro". Give the name of the Sub to run.');
  return options;
}

/**
 * A button that runs a macro. On a cell it is 64 by 20 pixels, and on a range it fills that, unless it is given a
 * size. Throws for bad options. If the workbook's project lacks the macro, adding the button throws `NOT_FOUND`
 * with a list of those that it has; so does saving, where the project is added later.
 *
 * @example
 * book.add(macros({ modules: { Module1: 'Sub Greet()\n  MsgBox "Hello"\nEnd Sub' } }));
 * sheet.add(button('F2:G3', { macro: 'Greet', caption: 'Say hello' }));
 */
export function button(at: Address, options: ButtonOptions): SheetFeature {
  const checked = checkedAt(at, () => checkButton(options));
  return {
    kind: 'button',
    plugin: buttonsPlugin,
    addToSheet(sheet) {
      const { macro, altText, caption = `Button ${buttonsOf(sheet).length + 1}` } = checked;
      const placement = placeAt(areaOn(sheet, at), checked, {
        width: 64,
        height: 20,
        movement: 'moveAndSize',
      });
      const placed = placedButton({ macro, caption, altText, placement });
      checkedMacro(sheet, placed);
      return placed;
    },
  };
}

/** The buttons of a sheet, in the order that they were added. */
export function buttonsOf(sheet: Worksheet): readonly Button[] {
  return featuresOf<Button>(sheet, 'button');
}
