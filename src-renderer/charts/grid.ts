/** Chart.js resolves its options anew for every grid line, which is slow. Here they are one path. */
import { linePath, type Plot, type Shape } from "../../src-core/figures/draw/shapes.ts";
import { axisTicks, type Tick } from "../../src-core/figures/draw/ticks.ts";
import { isEmpty } from "../../src-core/figures/draw/visible.ts";
import type { Range } from "../../src-core/figures/draw/scale.ts";
import type { Panel, Size } from "../../src-core/figures/types.ts";

export const TICK_PX = 3;

/** About what the other axis and the padding take from the canvas. */
const MARGIN_PX = 56;

export function ticksOf(panel: Panel, side: "x" | "y", range: Range, canvas: Size): Tick[] {
  if (side === "y" && isEmpty(panel)) return [];
  return axisTicks(panel[side], range, side, (side === "x" ? canvas.width : canvas.height) - MARGIN_PX);
}

/** The grid lines and the tick marks, each on whole pixels of the screen. */
export function gridShapes(panel: Panel, plot: Plot, canvas: Size): Shape[] {
  const sharp = (at: number): number => Math.round((at - 0.5) * devicePixelRatio) / devicePixelRatio + 0.5;
  const [xs, ys] = (["x", "y"] as const).map((side) =>
    ticksOf(panel, side, plot[side].range, canvas).map(({ value }) => sharp(plot[side].pixel(value))),
  );
  const lines = (left: number, right: number, top: number, bottom: number): string =>
    [...xs.map((x) => linePath(x, top, x, bottom)), ...ys.map((y) => linePath(left, y, right, y))].join("");

  const { left, top, right, bottom } = plot.box;
  const marks = { path: lines(left - TICK_PX, left, bottom, bottom + TICK_PX), stroke: plot.palette.frame };
  return panel.map ? [marks] : [{ path: lines(left, right, top, bottom), stroke: plot.palette.grid }, marks];
}
