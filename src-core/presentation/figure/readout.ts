import { least } from "d3-array";
import { formatShort, formatSignificant } from "../../text/format.ts";
import { entryOf } from "./draw/legend.ts";
import { painterOf } from "./draw/panel-shapes.ts";
import { contains, type Plot } from "./draw/shapes.ts";
import { pointsByX } from "./draw/visible.ts";
import type { LegendEntry, Panel, Point } from "./types.ts";

/** What is shown beside the pointer. `at` is a pixel. */
export interface Readout {
  heading: string[];
  lines: (LegendEntry & { text: string; at?: [number, number] })[];
}

/** A series is read out if it has a point this near to the one that the pointer picks. */
const REACH_PX = 6;

/** Only the series nearest to the pointer fit in a read-out. */
const MOST_LINES = 12;

function valueText({ y, low, high }: Point): string {
  const spread = low === undefined ? "" : ` (${formatSignificant(low)} to ${formatSignificant(high)})`;
  return formatSignificant(y) + spread;
}

/** The values at a pixel: those of the nearest data points, or on a map those of the place itself. */
export function readoutAt(panel: Panel, plot: Plot, pixelX: number, pixelY: number): Readout | null {
  if (!contains(plot.box, pixelX, pixelY)) return null;
  const [x, y] = [plot.x.value(pixelX), plot.y.value(pixelY)];
  if (panel.map) {
    const painter = painterOf(panel.map, plot);
    const { name, rank } = painter.regionAt(x, y);
    const place = [`${panel.x.label}: ${formatShort(x, 3)}`, `${panel.y.label}: ${formatShort(y, 2)}`];
    return {
      heading: rank === "minor" && panel.map.kind === "value" ? place : [...place, name],
      lines: painter.valuesAt(x, y).map((value) => ({ ...value, mark: "points" })),
    };
  }

  const nearest = panel.series
    .filter(({ points }) => points.length > 0)
    .map((series) => {
      const point = series.points[pointsByX.center(series.points, x)];
      const at: [number, number] = [plot.x.pixel(point.x), point.y === null ? NaN : plot.y.pixel(point.y)];
      const distance = Math.hypot(at[0] - pixelX, Number.isFinite(at[1]) ? at[1] - pixelY : 1e6);
      return { series, point, at, distance };
    })
    .filter(({ at }) => contains(plot.box, at[0], pixelY));
  const picked = least(nearest, ({ distance }) => distance);
  if (!picked) return null;
  const beside = nearest.filter(({ at }) => Math.abs(at[0] - picked.at[0]) <= REACH_PX);
  const shown = new Set(beside.toSorted((a, b) => a.distance - b.distance).slice(0, MOST_LINES));
  const xText = (point: Point): string => formatShort(point.x, 4);
  return {
    heading: [`${panel.x.label}: ${xText(picked.point)}`, panel.y.label],
    lines: beside
      .filter((item) => shown.has(item))
      .map(({ series, point, at }) => ({
        ...entryOf(series),
        text: valueText(point) + (xText(point) === xText(picked.point) ? "" : ` at ${xText(point)}`),
        at: contains(plot.box, ...at) ? at : undefined,
      })),
  };
}
