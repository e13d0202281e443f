import { line } from "d3-shape";
import { type Palette, seriesStyle } from "../style.ts";
import type { Panel, Point } from "../types.ts";
import { gridPath, panelTicks } from "./grid-lines.ts";
import { panelShapes, plotOf } from "./panel-shapes.ts";
import type { Ranges } from "./scale.ts";
import { type Box, boxPath, FONT_SIZE, type Plot, type Shape } from "./shapes.ts";
import { clipped, svgShapes } from "./svg-shapes.ts";
import { textWidth } from "./text.ts";
import { axisTicks } from "./ticks.ts";
import { visiblePoints } from "./visible.ts";

function axisShapes(panel: Panel, { box, x, y, palette }: Plot): { grid: Shape[]; labels: Shape[] } {
  const xTicks = panelTicks(panel, "x", x.range, box.right - box.left);
  const yTicks = panelTicks(panel, "y", y.range, box.bottom - box.top);
  const lettering = { size: FONT_SIZE.small, fill: palette.muted };
  const path = gridPath(
    xTicks.map(({ value }) => x.pixel(value)),
    yTicks.map(({ value }) => y.pixel(value)),
    box,
  );
  const labels = [
    ...xTicks.map(({ value, label: text }) => ({
      text,
      x: x.pixel(value),
      y: box.bottom + 12,
      anchor: "middle" as const,
    })),
    ...yTicks.map(({ value, label: text }) => ({
      text,
      x: box.left - 6,
      y: y.pixel(value),
      anchor: "end" as const,
    })),
  ];
  return {
    grid: panel.map ? [] : [{ path, stroke: palette.grid, width: 1 }],
    labels: labels.filter(({ text }) => text !== "").map((label) => ({ ...label, ...lettering })),
  };
}

function lineShapes(panel: Panel, { x, y, palette }: Plot): Shape[] {
  const pathOf = line<Point>()
    .defined((point) => point.y !== null)
    .x((point) => x.pixel(point.x))
    .y((point) => y.pixel(point.y ?? 0))
    .digits(2);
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
