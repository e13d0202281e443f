/** The parts of a series that are not its line: markers, error bars and bars. */
import { type Palette, seriesStyle } from "../style.ts";
import type { Look, Panel, Point, Series } from "../types.ts";
import { fitsAxis, halfBar } from "./scale.ts";
import { contains, linePath, type Box, type PathShape, type Plot } from "./shapes.ts";
import { visiblePoints } from "./visible.ts";

/** Along one of a few lines. Among many, markers are up to twice as far apart. */
const MARKER_SPACING_PX = 84;

export function markerShape(look: Look, palette: Palette, scale = 1): PathShape {
  const { marker, colour, hollow } = seriesStyle(look, palette, scale);
  return hollow
    ? { path: marker, fill: palette.surface, stroke: colour, width: 1.2 * scale }
    : { path: marker, fill: colour };
}

export function barShape(look: Look, palette: Palette, path: string): PathShape[] {
  const { colour, dash } = seriesStyle(look, palette);
  return [
    { path, fill: colour, opacity: 0.28 },
    { path, stroke: colour, width: 1.2, dash },
  ];
}

/** One outline round all the bars, so that two histograms can be read through each other. */
function barsPath(series: Series, points: Point[], { x, y, box }: Plot): string {
  const half = halfBar(series.points);
  if (points.length === 0) return "";
  const floor = Math.min(y.pixel(Math.max(0, y.range[0])), box.bottom);
  const steps = points.map(
    (point) =>
      `V${(point.y === null ? floor : y.pixel(point.y)).toFixed(2)}H${x.pixel(point.x + half).toFixed(2)}`,
  );
  return `M${x.pixel(points[0].x - half).toFixed(2)},${floor.toFixed(2)}${steps.join("")}V${floor.toFixed(2)}`;
}

function errorBarsPath(panel: Panel, points: Point[], { x, y, box }: Plot): string {
  const cap = 3.5;
  const bars = points.map(({ x: at, low, high }) => {
    if (low === undefined || !fitsAxis(panel.y, high)) return "";
    const [middle, top] = [x.pixel(at), y.pixel(high)];
    // An interval that reaches zero runs off the foot of a logarithmic axis.
    const bottom = fitsAxis(panel.y, low) ? y.pixel(low) : box.bottom + cap;
    const caps = [top, bottom].map((end) => linePath(middle - cap, end, middle + cap, end));
    return linePath(middle, top, middle, bottom) + caps.join("");
  });
  return bars.join("");
}

export type Pixel = [number, number];

/** Null for a gap. */
export const pixelsOf = (points: Point[], { x, y }: Plot): (Pixel | null)[] =>
  points.map((point) => (point.y === null ? null : [x.pixel(point.x), y.pixel(point.y)]));

/** A point between two gaps has no line to show it. A marked line also gets markers at even steps along it. */
function markerPlaces(series: Series, pixels: (Pixel | null)[], box: Box, spacingPx: number): Pixel[] {
  if (series.mark === "points" || series.marked === "all") return pixels.filter((pixel) => pixel !== null);
  // Each waveform starts at its own offset, so that curves which coincide still show all their markers.
  const offset = (0.25 + 0.382 * (series.waveformIndex ?? 0) + 0.17 * (series.variant ?? 0)) % 1;
  let next = box.left + offset * spacingPx;
  return pixels.flatMap((here, i) => {
    const after = pixels.at(i + 1);
    if (!here) return [];
    if (!after) return i > 0 && pixels[i - 1] ? [] : [here];
    const places: Pixel[] = [];
    for (; series.marked && next < Math.min(after[0], box.right - 4); next += spacingPx) {
      const share = (next - here[0]) / (after[0] - here[0]);
      if (share >= 0) places.push([next, here[1] + share * (after[1] - here[1])]);
    }
    return places;
  });
}

export function seriesMarks(panel: Panel, series: Series, plot: Plot): PathShape[] {
  const { x, palette } = plot;
  const points = visiblePoints(panel, series.points, x.range);
  if (series.mark === "bars") return barShape(series, palette, barsPath(series, points, plot));

  const widthPx = plot.box.right - plot.box.left;
  const crowding = Math.min(2, Math.max(1, panel.series.length / 3));
  // Every line gets a marker, however narrow the panel.
  const spacingPx = Math.min(crowding * MARKER_SPACING_PX, Math.max(20, widthPx - 8));
  const places = markerPlaces(series, pixelsOf(points, plot), plot.box, spacingPx).filter((place) =>
    contains(plot.box, ...place),
  );
  // Crowded markers shrink rather than merge into a band.
  const scale = Math.max(0.42, Math.min(1, widthPx / places.length / 9));
  const marker = markerShape(series, palette, scale);
  const markers = places.map((at) => ({ ...marker, at }));
  const errorBars = errorBarsPath(panel, points, plot);
  if (errorBars === "") return markers;
  return [{ path: errorBars, stroke: seriesStyle(series, palette).colour, width: 1.2 }, ...markers];
}
