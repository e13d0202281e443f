import { bisector } from "d3-array";
import type { Panel, Point } from "../types.ts";
import { fitsAxis, type Range } from "./scale.ts";

/** More points than this cannot be told apart on a page or a screen. */
const MOST_POINTS = 1500;

export const pointsByX = bisector((point: Point) => point.x);

/** Keeps the lowest and highest point of each run, and a gap if it has one, so that the outline stays true. */
function thin(points: Point[], most: number): Point[] {
  if (points.length <= most) return points;
  const run = Math.ceil((2 * points.length) / most);
  const kept = new Set([0, points.length - 1]);
  for (let start = 0; start < points.length; start += run) {
    let [lowest, highest, gap] = [-1, -1, -1];
    for (let i = start; i < Math.min(start + run, points.length); i++) {
      const { y } = points[i];
      if (y === null) gap = i;
      if (y !== null && (lowest < 0 || y < (points[lowest].y ?? y))) lowest = i;
      if (y !== null && (highest < 0 || y > (points[highest].y ?? y))) highest = i;
    }
    kept.add(lowest).add(highest).add(gap);
  }
  kept.delete(-1);
  return [...kept].sort((a, b) => a - b).map((i) => points[i]);
}

/** The points to draw for a range of x, with one more at each end. What the axes cannot show becomes a gap. */
export function visiblePoints(
  panel: Panel,
  points: Point[],
  [low, high]: Range,
  most = MOST_POINTS,
): Point[] {
  const from = Math.max(0, pointsByX.left(points, low) - 1);
  return thin(points.slice(from, pointsByX.right(points, high) + 1), most)
    .filter(({ x }) => fitsAxis(panel.x, x))
    .map((point) => (fitsAxis(panel.y, point.y) ? point : { x: point.x, y: null }));
}

export const isEmpty = (panel: Panel): boolean =>
  !panel.map && !panel.series.some(({ points }) => points.some(({ y }) => fitsAxis(panel.y, y)));
