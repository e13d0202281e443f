import type { Figure, FigureAxis } from "../types.ts";
import { axisKey, type Range, type Ranges, transformOf } from "./scale.ts";

/** The range of each axis that is zoomed in, by its `axisKey`. */
export type Zoom = ReadonlyMap<string, Range>;

/** Zooming stops at this share of the whole axis. */
export const NARROWEST_SHARE = 1e-4;

const SIDES = ["x", "y"] as const;

/** A zoom outlasts an edit, unless the data has moved out from under it. */
export function zoomedRanges({ panels }: Figure, full: Ranges[], zoom: Zoom): Ranges[] {
  return panels.map((panel, index) => {
    const [x, y] = SIDES.map((side) => {
      const [whole, part] = [full[index][side], zoom.get(axisKey(side, panel[side]))];
      return part && part[0] < whole[1] && part[1] > whole[0] ? part : whole;
    });
    return { x, y };
  });
}

/** Records what some panels now show. An axis that shows its whole range is no longer zoomed. */
export function withRanges(
  { panels }: Figure,
  full: Ranges[],
  zoom: Zoom,
  shown: [panel: number, Ranges][],
): Zoom {
  const next = new Map(zoom);
  for (const [index, ranges] of shown) {
    for (const side of SIDES) {
      const [whole, part, key] = [full[index][side], ranges[side], axisKey(side, panels[index][side])];
      const slack = 1e-9 * (whole[1] - whole[0]);
      if (part[0] <= whole[0] + slack && part[1] >= whole[1] - slack) next.delete(key);
      else next.set(key, part);
    }
  }
  return next;
}

/** Narrows a range by `factor` about its middle, and moves it by `shift` of its width, within the whole. */
export function movedRange(
  axis: FigureAxis,
  range: Range,
  whole: Range,
  factor: number,
  shift: number,
): Range {
  const { forward, back } = transformOf(axis);
  const [from, to, least, most] = [...range, ...whole].map(forward);
  const width = Math.max(NARROWEST_SHARE * (most - least), (to - from) / factor);
  if (width >= most - least) return whole;
  const start = Math.max(least, Math.min(most - width, (from + to - width) / 2 + shift * width));
  return [back(start), back(start + width)];
}
