import { type Palette, seriesStyle } from "../style.ts";
import type { Panel, Point } from "../types.ts";
import type { Place } from "./labels.ts";
import { panelShapes, plotOf } from "./panel-shapes.ts";
import type { Ranges } from "./scale.ts";
import { boxPath, FONT_SIZE, gridPath, px, type Box, type Plot, type Shape } from "./shapes.ts";
import { clipped, svgShapes } from "./svg-shapes.ts";
import { textWidth } from "./text.ts";
import { axisTicks, panelTicks, type Tick } from "./ticks.ts";
import { visiblePoints } from "./visible.ts";

function axisShapes(panel: Panel, { box, x, y, palette }: Plot): { grid: Shape[]; labels: Shape[] } {
  const xTicks = panelTicks(panel, "x", x.range, box.right - box.left);
  const yTicks = panelTicks(panel, "y", y.range, box.bottom - box.top);
  const xs = xTicks.map(({ value }) => x.pixel(value));
  const ys = yTicks.map(({ value }) => y.pixel(value));
  const lettered = ({ label }: Tick, place: Place): Shape[] =>
    label === "" ? [] : [{ text: label, ...place, size: FONT_SIZE.small, fill: palette.muted }];
  return {
    grid: panel.map ? [] : [{ path: gridPath(xs, ys, box), stroke: palette.grid, width: 1 }],
    labels: [
      ...xTicks.flatMap((tick, i) => lettered(tick, { x: xs[i], y: box.bottom + 12, anchor: "middle" })),
      ...yTicks.flatMap((tick, i) => lettered(tick, { x: box.left - 6, y: ys[i], anchor: "end" })),
    ],
  };
}

function lineShapes(panel: Panel, { x, y, palette }: Plot): Shape[] {
  const step = (point: Point, i: number, points: Point[]): string => {
    if (point.y === null) return "";
    return `${i > 0 && points[i - 1].y !== null ? "L" : "M"}${px(x.pixel(point.x))},${px(y.pixel(point.y))}`;
  };
  const pathOf = (points: Point[]): string => points.map(step).join("");
  return panel.series.flatMap((series) => {
    const path = series.mark === "line" ? pathOf(visiblePoints(panel, series.points, x.range)) : null;
    const { colour, width, dash } = seriesStyle(series, palette);
    return path ? [{ path, stroke: colour, width: 0.85 * width, dash }] : [];
  });
}

/** The room that the labels of a panel's y ticks need. */
export function tickWidth(panel: Panel, ranges: Ranges, heightPx: number): number {
  const ticks = axisTicks(panel.y, ranges.y, "y", heightPx);
  return 8 + Math.max(12, ...ticks.map(({ label }) => textWidth(label, FONT_SIZE.small)));
}

/** The plot with its ticks. The names of the axes are the figure's to set. */
export function panelSvg(panel: Panel, ranges: Ranges, box: Box, palette: Palette): string {
  const plot = plotOf(panel, ranges, box, palette);
  const { grid, labels } = axisShapes(panel, plot);
  const { under, over, top } = panelShapes(panel, plot);
  const inside = svgShapes([...grid, ...under, ...lineShapes(panel, plot), ...over]);
  return clipped(boxPath(box), inside) + svgShapes([...labels, ...top]);
}
