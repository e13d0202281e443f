import { line } from "d3-shape";
import { type Palette, seriesStyle } from "../style.ts";
import type { Panel, Point } from "../types.ts";
import { COLOUR_BAR_PX } from "./map/colour-bar.ts";
import { panelShapes } from "./panel-shapes.ts";
import { type Ranges, scaleOf } from "./scale.ts";
import { type Box, boxPath, FONT_SIZE, linePath, type Plot, type Shape } from "./shapes.ts";
import { clipped, svgShapes } from "./svg-shapes.ts";
import { textWidth, wrap } from "./text.ts";
import { axisTicks } from "./ticks.ts";
import { isEmpty, visiblePoints } from "./visible.ts";

function axisShapes(panel: Panel, { box, x, y, palette }: Plot): { grid: Shape[]; labels: Shape[] } {
  const xTicks = axisTicks(panel.x, x.range, "x", box.right - box.left);
  const yTicks = isEmpty(panel) ? [] : axisTicks(panel.y, y.range, "y", box.bottom - box.top);
  const lettering = { size: FONT_SIZE.small, fill: palette.muted };
  const path = [
    ...xTicks.map(({ value }) => linePath(x.pixel(value), box.top, x.pixel(value), box.bottom)),
    ...yTicks.map(({ value }) => linePath(box.left, y.pixel(value), box.right, y.pixel(value))),
  ].join("");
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

/** The plot with its ticks and its title. The names of the axes are the figure's to set. */
export function panelSvg(panel: Panel, ranges: Ranges, outer: Box, palette: Palette): string {
  const box = { ...outer, right: outer.right - (panel.map ? COLOUR_BAR_PX : 0) };
  const x = scaleOf(panel.x, ranges.x, box.left, box.right);
  const y = scaleOf(panel.y, ranges.y, box.bottom, box.top);
  const plot = { box, x, y, palette };
  const { grid, labels } = axisShapes(panel, plot);
  const { under, over, top } = panelShapes(panel, plot);
  const [text] = wrap(panel.title ?? "", 1.08 * FONT_SIZE.label, box.right - box.left + 8, 1);
  const title = { text, x: box.left, y: box.top - 11, size: FONT_SIZE.label, fill: palette.text, bold: true };
  return (
    clipped(boxPath(box), svgShapes([...grid, ...under, ...lineShapes(panel, plot), ...over])) +
    svgShapes([
      { path: boxPath(box), stroke: palette.frame, width: 1 },
      ...labels,
      ...(text ? [title] : []),
      ...top,
    ])
  );
}
