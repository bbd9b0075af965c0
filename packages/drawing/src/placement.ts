import { type Area, isOneCell } from '@cellwright/a1';
import {
  booleanRule,
  choiceRule,
  type Edit,
  fail,
  numberRule,
  rule,
  type Rules,
  textRule,
} from '@cellwright/core/plugin';

/**
 * What an object does when the cells under it change. With `'moveSizeAndHide'` it also shrinks with the rows and
 * columns that are hidden in the saved file; with the others it has its full size over those that are visible.
 */
export type Movement = 'moveAndSize' | 'moveSizeAndHide' | 'move' | 'fixed';

/** Where an object floats over its cell or range. Lengths are in pixels, 96 to the inch. */
export interface PlacementOptions {
  /** To the right of the cell's left edge. It may be negative. */
  readonly offsetX?: number;
  /** Below the cell's top edge. It may be negative. */
  readonly offsetY?: number;
  readonly width?: number;
  readonly height?: number;
  readonly movement?: Movement;
}

/** What a screen reader says of an object. */
export interface AltTextOptions {
  /** At most 255 characters. */
  readonly altText?: string;
  /** Tells screen readers to pass over the object. It can't have `altText` too. */
  readonly decorative?: boolean;
}

/** An object's place, as plain data. It becomes an `Anchor` on saving, once the sizes of cells are final. */
export interface Placement {
  /** The object starts at the top left of this cell or range. */
  readonly area: Area;
  readonly offsetX: number;
  readonly offsetY: number;
  /** Without it, the object reaches the right edge of `area`. */
  readonly width?: number;
  /** Without it, the object reaches the bottom edge of `area`. */
  readonly height?: number;
  /** Width over height. The object shrinks one way to keep it. */
  readonly aspectRatio?: number;
  /** Puts the object in the middle of `area`, before the offsets are added. */
  readonly center?: boolean;
  readonly movement: Movement;
}

/** Excel's largest shape is 2^31 - 1 EMU each way. */
export const MAX_OBJECT_PIXELS = 225_457;

const offsetRule = /* @__PURE__ */ numberRule(-1e9, 1e9);
const lengthRule = /* @__PURE__ */ rule(
  'a number of pixels above 0 and up to 225457',
  (value) => typeof value === 'number' && value > 0 && value <= MAX_OBJECT_PIXELS,
);

/** Rules for {@link PlacementOptions}, to spread among a feature's own. */
export const placementRules: Rules<PlacementOptions> = {
  offsetX: offsetRule,
  offsetY: offsetRule,
  width: lengthRule,
  height: lengthRule,
  movement: /* @__PURE__ */ choiceRule(['moveAndSize', 'moveSizeAndHide', 'move', 'fixed']),
};

/** Rules for {@link AltTextOptions}, to spread among a feature's own. Follow them with {@link checkAltText}. */
export const altTextRules: Rules<AltTextOptions> = {
  altText: /* @__PURE__ */ textRule(255),
  decorative: booleanRule,
};

/** Throws `CONFLICT` if an object is both described and decorative. */
export function checkAltText({ altText, decorative }: AltTextOptions): void {
  if (altText && decorative)
    fail('CONFLICT', 'Screen readers pass over a decorative object. Give altText or decorative, not both.');
}

/**
 * The placement for checked options. Where they give no width or height, an object on one cell takes that of
 * `defaults`, and an object on a range fills it.
 */
export function placeAt(
  area: Area,
  options: PlacementOptions,
  defaults: Pick<Placement, 'width' | 'height' | 'movement'>,
): Placement {
  const size = isOneCell(area) ? defaults : undefined;
  return {
    area,
    offsetX: options.offsetX ?? 0,
    offsetY: options.offsetY ?? 0,
    width: options.width ?? size?.width,
    height: options.height ?? size?.height,
    movement: options.movement ?? defaults.movement,
  };
}

/**
 * A placement after an edit, or `undefined` if the edit deletes the object. One that takes its size from its
 * cells grows, shrinks and goes with them. One with a size in pixels keeps it, and follows its first cell.
 */
export function editedPlacement(placement: Placement, edit: Edit): Placement | undefined {
  const { area, movement, width, height } = placement;
  if (movement === 'fixed') return placement;
  const moved = edit.area(area);
  if (moved) return { ...placement, area: moved };
  if (width === undefined || height === undefined) return undefined;
  const [top, left] = edit.anchor(area.top, area.left);
  return { ...placement, area: { top, left, bottom: top, right: left } };
}
