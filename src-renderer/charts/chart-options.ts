/** A panel in Chart.js's terms. Its scales are all linear: logarithms and roots are taken before it sees a value. */
import type { ChartDataset, ChartOptions, Point, Scale, ScaleOptions } from "chart.js";
import { COLOUR_BAR_PX } from "../../src-core/presentation/figure/draw/map/colour-bar.ts";
import { type Range, type Ranges, transformOf } from "../../src-core/presentation/figure/draw/scale.ts";
import {
  FONT_SIZE,
  gridPath,
  type Plot,
  type Shape,
} from "../../src-core/presentation/figure/draw/shapes.ts";
import { wrap } from "../../src-core/presentation/figure/draw/text.ts";
import { panelTicks, type Tick } from "../../src-core/presentation/figure/draw/ticks.ts";
import { visiblePoints } from "../../src-core/presentation/figure/draw/visible.ts";
import { NARROWEST_SHARE } from "../../src-core/presentation/figure/draw/zoom.ts";
import { type Palette, seriesStyle } from "../../src-core/presentation/figure/style.ts";
import type { FigureAxis, Panel, Size } from "../../src-core/presentation/figure/types.ts";

/** All that a chart is drawn from. */
export interface PanelState {
  panel: Panel;
  ranges: Ranges;
  full: Ranges;
  /** Whether the panel names each axis itself. */
  named: Record<"x" | "y", boolean>;
  palette: Palette;
}

export function rangeOf(axis: FigureAxis, { min, max }: Scale): Range {
  const { back } = transformOf(axis);
  return [back(min), back(max)];
}

const TICK_PX = 3;

/** About what the other axis and the padding take from the canvas. */
const MARGIN_PX = 56;

function ticksOf(panel: Panel, side: "x" | "y", range: Range, canvas: Size): Tick[] {
  // A panel and its strip share one such margin.
  const heightPx = canvas.height - (panel.strip || panel.x.unlettered ? MARGIN_PX / 2 : MARGIN_PX);
  return panelTicks(panel, side, range, side === "x" ? canvas.width - MARGIN_PX : heightPx);
}

/**
 * The grid lines and the tick marks, each on whole pixels of the screen. Chart.js resolves its options anew for every
 * grid line, which is slow. Here they are one path.
 */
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

function scaleOptions(
  { panel, ranges, named, palette }: PanelState,
  side: "x" | "y",
  canvasPx: number,
): ScaleOptions<"linear"> {
  const axis = panel[side];
  const { forward } = transformOf(axis);
  let labels: string[] = [];
  return {
    min: forward(ranges[side][0]),
    max: forward(ranges[side][1]),
    bounds: "data",
    afterBuildTicks(scale) {
      const ticks = ticksOf(panel, side, rangeOf(axis, scale), scale.chart).filter(
        ({ label }) => label !== "",
      );
      scale.ticks = ticks.map(({ value }) => ({ value: forward(value) }));
      labels = ticks.map(({ label }) => label);
    },
    afterFit(scale) {
      // Small multiples keep one width whatever their ticks.
      if (side === "y") scale.width = Math.max(scale.width, named.y ? 52 : 32);
    },
    ticks: {
      callback: (_, index) => labels[index],
      autoSkip: false,
      maxRotation: 0,
      padding: 2,
      color: palette.muted,
      font: { size: FONT_SIZE.small },
    },
    grid: { display: false, tickLength: TICK_PX },
    border: { display: false },
    title: {
      display: named[side],
      text: wrap(axis.label, FONT_SIZE.label, canvasPx - (side === "x" ? 24 : 40), 2),
      color: palette.text,
      font: { size: FONT_SIZE.label },
      padding: side === "x" ? { top: 2, bottom: 2 } : { top: 2, bottom: 4 },
    },
  };
}

export function chartOptions(state: PanelState, size: Size, onMoved: () => void): ChartOptions<"line"> {
  const { panel, full, palette } = state;
  const limitsOf = (side: "x" | "y"): { min: number; max: number; minRange: number } => {
    const [min, max] = full[side].map(transformOf(panel[side]).forward);
    return { min, max, minRange: NARROWEST_SHARE * (max - min) };
  };
  return {
    animation: false,
    maintainAspectRatio: false,
    parsing: false,
    normalized: true,
    events: [],
    layout: {
      autoPadding: false,
      padding: { top: panel.title ? 22 : 8, right: panel.map ? COLOUR_BAR_PX : 14 },
    },
    elements: { point: { radius: 0 }, line: { borderJoinStyle: "round" } },
    scales: {
      x: { ...scaleOptions(state, "x", size.width), type: "linear" },
      y: { ...scaleOptions(state, "y", size.height), type: "linear" },
    },
    plugins: {
      zoom: {
        limits: { x: limitsOf("x"), y: limitsOf("y") },
        pan: { enabled: true, modifierKey: "shift", onPan: onMoved },
        zoom: {
          wheel: { enabled: true },
          drag: {
            enabled: true,
            threshold: 8,
            backgroundColor: `${palette.muted}22`,
            borderColor: palette.muted,
            borderWidth: 1,
          },
          onZoom: onMoved,
        },
      },
    },
  };
}

export function chartDatasets(
  { panel, ranges, palette }: PanelState,
  widthPx: number,
): ChartDataset<"line", Point[]>[] {
  const [toX, toY] = [transformOf(panel.x).forward, transformOf(panel.y).forward];
  return panel.series.map((series, index) => {
    const { colour, width, dash } = seriesStyle(series, palette);
    return {
      label: series.label,
      data: visiblePoints(panel, series.points, ranges.x, 2 * Math.max(100, widthPx)).map(({ x, y }) => ({
        x: toX(x),
        y: y === null ? NaN : toY(y),
      })),
      showLine: series.mark === "line",
      borderColor: colour,
      borderWidth: width,
      borderDash: dash,
      // Later series lie on top, as in print.
      order: -index,
      clip: 0,
    };
  });
}
