/** Chart.js resolves its options anew for every grid line, which is slow. Here they are one path. */
import { gridPath, panelTicks } from "../../src-core/presentation/figure/draw/grid-lines.ts";
import type { Range } from "../../src-core/presentation/figure/draw/scale.ts";
import type { Plot, Shape } from "../../src-core/presentation/figure/draw/shapes.ts";
import type { Tick } from "../../src-core/presentation/figure/draw/ticks.ts";
import type { Panel, Size } from "../../src-core/presentation/figure/types.ts";

export const TICK_PX = 3;

/** About what the other axis and the padding take from the canvas. */
const MARGIN_PX = 56;

export const ticksOf = (panel: Panel, side: "x" | "y", range: Range, canvas: Size): Tick[] =>
  panelTicks(panel, side, range, (side === "x" ? canvas.width : canvas.height) - MARGIN_PX);

/** The grid lines and the tick marks, each on whole pixels of the screen. */
export function gridShapes(panel: Panel, plot: Plot, canvas: Size): Shape[] {
  const sharp = (at: number): number => Math.round((at - 0.5) * devicePixelRatio) / devicePixelRatio + 0.5;
  const [xs, ys] = (["x", "y"] as const).map((side) =>
    ticksOf(panel, side, plot[side].range, canvas).map(({ value }) => sharp(plot[side].pixel(value))),
  );
  const { box, palette } = plot;
  const outside = {
    left: box.left - TICK_PX,
    right: box.left,
    top: box.bottom,
    bottom: box.bottom + TICK_PX,
  };
  const marks = { path: gridPath(xs, ys, outside), stroke: palette.frame };
  return panel.map ? [marks] : [{ path: gridPath(xs, ys, box), stroke: palette.grid }, marks];
}
