import type { Figure, FigureAxis, Panel } from "../types.ts";

/** The lowest and highest value that an axis shows. */
export type Range = [number, number];

export interface Ranges {
  x: Range;
  y: Range;
}

interface Transform {
  /** To a coordinate in which the axis is even. */
  forward(value: number): number;
  back(coordinate: number): number;
}

const TRANSFORMS: Record<NonNullable<FigureAxis["scale"]>, Transform> = {
  linear: { forward: (value) => value, back: (coordinate) => coordinate },
  log: { forward: Math.log10, back: (coordinate) => 10 ** coordinate },
  sqrt: { forward: Math.sqrt, back: (coordinate) => Math.max(coordinate, 0) ** 2 },
};

export const transformOf = (axis: FigureAxis): Transform => TRANSFORMS[axis.scale ?? "linear"];

/** An axis with its margins must stay clear of overflow and underflow. */
const LARGEST = 1e150;

/** False for null, NaN, infinity, and what a logarithm or a root cannot take. */
export function fitsAxis(
  { scale = "linear" }: FigureAxis,
  value: number | null | undefined,
): value is number {
  const least = scale === "linear" ? -LARGEST : scale === "log" ? 1 / LARGEST : 0;
  return typeof value === "number" && value >= least && value <= LARGEST;
}

export interface Scale {
  range: Range;
  pixel(value: number): number;
  value(pixel: number): number;
}

export function scaleOf(axis: FigureAxis, range: Range, fromPixel: number, toPixel: number): Scale {
  const { forward, back } = transformOf(axis);
  const start = forward(range[0]);
  const slope = (toPixel - fromPixel) / (forward(range[1]) - start);
  return {
    range,
    pixel: (value) => fromPixel + (forward(value) - start) * slope,
    value: (pixel) => back(start + (pixel - fromPixel) / slope),
  };
}

/** Half the width of a bar: bars touch their neighbours. */
export const halfBar = (points: { x: number }[]): number =>
  points.length > 1 ? (points[1].x - points[0].x) / 2 : 0.5;

function visitValues(panel: Panel, side: "x" | "y", visit: (value: number | null | undefined) => void): void {
  for (const { mark, points } of panel.series) {
    const reach = mark === "bars" ? halfBar(points) : 0;
    if (mark === "bars" && side === "y") visit(0);
    for (const point of points) {
      if (side === "y") visit(point.y);
      visit(side === "x" ? point.x - reach : point.low);
      visit(side === "x" ? point.x + reach : point.high);
    }
  }
  for (const guide of panel.guides ?? []) if (guide.axis === side) visit(guide.value);
  for (const spot of panel.spots ?? []) visit(spot[side]);
  panel.map?.[side].forEach(visit);
}

/** The share of the span that is left free at each end: curves run from edge to edge, but points need room. */
function marginOf(panels: Panel[], side: "x" | "y"): number {
  if (panels.some((panel) => panel.map)) return 0;
  if (side === "y") return 0.06;
  return panels.some((panel) =>
    panel.series.some(({ mark, marked }) => mark === "points" || marked === "all"),
  )
    ? 0.03
    : 0;
}

/** A logarithmic axis spans 10% or more, so that a level curve looks level. */
const LEAST_DECADES = Math.log10(1.1);

function sharedRange(panels: Panel[], side: "x" | "y"): Range {
  const axis = panels[0][side];
  const { forward, back } = transformOf(axis);
  let [low, high] = [Infinity, -Infinity];
  for (const panel of panels) {
    visitValues(panel, side, (value) => {
      if (!fitsAxis(axis, value)) return;
      low = Math.min(low, value);
      high = Math.max(high, value);
    });
  }
  if (low > high) [low, high] = axis.scale === "log" ? [1, 10] : [0, 1];
  const [from, to] = [forward(axis.min ?? low), forward(axis.max ?? high)];
  const isPoint = to - from <= 1e-9 * Math.abs(from) + 1 / LARGEST;
  const pointSpan = Math.abs(from) > 1 / LARGEST ? 0.1 * Math.abs(from) : 2;
  const leastSpan = axis.scale === "log" ? LEAST_DECADES : (axis.leastSpan ?? (isPoint ? pointSpan : 0));
  if (to - from < leastSpan) {
    const [start, end] = [(from + to - leastSpan) / 2, (from + to + leastSpan) / 2];
    if (axis.min !== undefined) return [axis.min, back(from + leastSpan)];
    return axis.max === undefined ? [back(start), back(end)] : [back(to - leastSpan), axis.max];
  }
  const margin = marginOf(panels, side) * (to - from);
  const standsOnZero = low === 0 && side === "y" && panels[0].series.some(({ mark }) => mark === "bars");
  return [axis.min ?? (standsOnZero ? 0 : back(from - margin)), axis.max ?? back(to + margin)];
}

/** Axes with the same key show the same range, and zoom together. */
export const axisKey = (side: "x" | "y", { label, scale, min, max, group }: FigureAxis): string =>
  JSON.stringify([side, label, scale, min, max, group]);

/** What each panel shows before any zoom. */
export function fullRanges({ panels }: Figure): Ranges[] {
  const known = new Map<string, Range>();
  const rangeOf = (panel: Panel, side: "x" | "y"): Range => {
    const key = axisKey(side, panel[side]);
    const sharing = panels.filter((other) => axisKey(side, other[side]) === key);
    const range = known.get(key) ?? sharedRange(sharing, side);
    known.set(key, range);
    return range;
  };
  return panels.map((panel) => ({ x: rangeOf(panel, "x"), y: rangeOf(panel, "y") }));
}
