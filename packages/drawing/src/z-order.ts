import type { Feature, Worksheet } from '@cellwright/core';

/** Shapes from back to front: as their features were added to the sheet, and then those that have none. */
export function backToFront<T extends { readonly feature?: Feature }>(sheet: Worksheet, shapes: T[]): T[] {
  const depths = new Map<Feature | undefined, number>(
    sheet.features.map((feature, index) => [feature, index]),
  );
  const depthOf = ({ feature }: T) => depths.get(feature) ?? sheet.features.length;
  return shapes.sort((a, b) => depthOf(a) - depthOf(b));
}
