import { type Palette, waveformColour } from "../style.ts";
import type { GainMap, Guide, Panel, Spot, ValueMap } from "../types.ts";
import { Labeller, type Place } from "./labels.ts";
import { colourBar } from "./map/colour-bar.ts";
import { Lattice } from "./map/field.ts";
import { gainPainter } from "./map/gain-painter.ts";
import { labelRegions } from "./map/region-labels.ts";
import { valuePainter } from "./map/value-painter.ts";
import { pixelsOf, seriesMarks, type Pixel } from "./marks.ts";
import { fitsAxis, type Ranges, scaleOf } from "./scale.ts";
import {
  boxPath,
  circlePath,
  contains,
  FONT_SIZE,
  gridPath,
  type Box,
  type PathShape,
  type Plot,
  type Shape,
} from "./shapes.ts";
import { wrap } from "./text.ts";
import { isEmpty, visiblePoints } from "./visible.ts";

const SPOT_RADIUS = 6;

/** Pixels along every series, a few apart, for labels to avoid. */
function inkOf(panel: Panel, plot: Plot): Pixel[] {
  const ink: Pixel[] = [];
  for (const { mark, points } of panel.series) {
    pixelsOf(visiblePoints(panel, points, plot.x.range), plot).forEach((here, i, all) => {
      if (!here) return;
      const [fromX, fromY] = mark === "line" ? (all[i - 1] ?? here) : here;
      const steps = Math.min(60, Math.ceil(Math.hypot(here[0] - fromX, here[1] - fromY) / 8) || 1);
      for (let step = 1; step <= steps; step++) {
        ink.push([fromX + ((here[0] - fromX) * step) / steps, fromY + ((here[1] - fromY) * step) / steps]);
      }
    });
  }
  return ink;
}

/** Sets a small label where it covers the least of the curves. */
type SetLabel = (label: string, places: Place[], fill: string) => boolean;

function labelSetter(panel: Panel, plot: Plot, labeller: Labeller): SetLabel {
  let ink: Pixel[] | undefined;
  const covered = ({ left, top, right, bottom }: Box): number =>
    (ink ??= inkOf(panel, plot)).filter(
      ([x, y]) => x > left - 2 && x < right + 2 && y > top - 2 && y < bottom + 2,
    ).length;
  return (label, places, fill) => labeller.place(label, places, { size: FONT_SIZE.small, fill }, covered);
}

/** A label may start at one x or end at another. */
const eitherWay = (start: number, end: number, y: number): Place[] => [
  { x: start, y, anchor: "start" },
  { x: end, y, anchor: "end" },
];

function guideShapes({ axis, value, label }: Guide, plot: Plot, setLabel: SetLabel): PathShape[] {
  const { left, top, right, bottom } = plot.box;
  const { muted } = plot.palette;
  const at = plot[axis].pixel(value);
  if (!contains(plot.box, axis === "x" ? at : left, axis === "y" ? at : top)) return [];
  const places =
    axis === "x"
      ? [top + 11, bottom - 11, top + 26, bottom - 26, top + 41].flatMap((y) => eitherWay(at + 5, at - 5, y))
      : [at - 9, at + 10].flatMap((y) => eitherWay(left + 6, right - 6, y));
  // In a narrow panel the label of an upright line runs along it.
  const along = [9, -9].map((gap): Place => ({ x: at + gap, y: top + 4, anchor: "end", upright: true }));
  if (label !== "" && !setLabel(label, places, muted) && axis === "x") setLabel(label, along, muted);
  const path = axis === "x" ? gridPath([at], [], plot.box) : gridPath([], [at], plot.box);
  return [{ path, stroke: muted, width: 1, dash: [3, 3] }];
}

/** A spot at its pixel. */
type Placed = Spot & { at: Pixel };

function spotShapes({ at, waveformIndex }: Placed, plot: Plot): PathShape[] {
  const colour = waveformColour(waveformIndex, plot.palette);
  return [
    { path: circlePath(SPOT_RADIUS - 1), at, fill: plot.palette.surface, stroke: colour, width: 1.8 },
    { path: circlePath(1.8), at, fill: colour },
  ];
}

function labelSpot({ at: [x, y], label }: Placed, spots: Placed[], plot: Plot, setLabel: SetLabel): void {
  if (!label) return;
  // A label that is level with a spot above or below its own would be read as that one's.
  const neighbourDrops = spots
    .filter(({ at }) => Math.abs(at[0] - x) < 3 * SPOT_RADIUS)
    .map(({ at }) => at[1] - y);
  const isOwn = (drop: number): boolean =>
    neighbourDrops.every((other) => Math.abs(drop - other) > Math.abs(drop) - SPOT_RADIUS / 2);
  const places = [-12, 13, 0, -26, 27]
    .filter(isOwn)
    .flatMap((drop) => eitherWay(x + SPOT_RADIUS + 2, x - SPOT_RADIUS - 2, y + drop));
  setLabel(label, places, plot.palette.text);
}

function emptyShapes(panel: Panel, { box, palette }: Plot): Shape[] {
  const lines = wrap(panel.emptyText ?? "No values to show", FONT_SIZE.label, box.right - box.left - 24, 5);
  return lines.map((text, i) => ({
    text,
    x: (box.left + box.right) / 2,
    y: (box.top + box.bottom) / 2 + (i - (lines.length - 1) / 2) * 17,
    size: FONT_SIZE.label,
    anchor: "middle",
    fill: palette.muted,
    halo: palette.surface,
  }));
}

/** The frame, and the title above it. */
function frameShapes({ title }: Panel, { box, palette }: Plot): Shape[] {
  const frame = { path: boxPath(box), stroke: palette.frame, width: 1 };
  if (!title) return [frame];
  const [text] = wrap(title, FONT_SIZE.label, box.right - box.left + 12, 1);
  return [
    frame,
    { text, x: box.left, y: box.top - 11, size: FONT_SIZE.label, fill: palette.text, bold: true },
  ];
}

export const painterOf = (map: GainMap | ValueMap, plot: Plot) =>
  map.kind === "gain" ? gainPainter(map, plot) : valuePainter(map, plot);

export const plotOf = (panel: Panel, ranges: Ranges, box: Box, palette: Palette): Plot => ({
  box,
  x: scaleOf(panel.x, ranges.x, box.left, box.right),
  y: scaleOf(panel.y, ranges.y, box.bottom, box.top),
  palette,
});

/** All of a panel but its axes and lines. `under` and `over` the lines are cut off at the plot's edge; `top` is not. */
export function panelShapes(panel: Panel, plot: Plot): Record<"under" | "over" | "top", Shape[]> {
  if (isEmpty(panel))
    return { under: [], over: [], top: [...frameShapes(panel, plot), ...emptyShapes(panel, plot)] };
  const spots = (panel.spots ?? [])
    .filter(({ x, y }) => fitsAxis(panel.x, x) && fitsAxis(panel.y, y))
    .map((spot): Placed => ({ ...spot, at: [plot.x.pixel(spot.x), plot.y.pixel(spot.y)] }))
    .filter(({ at }) => contains(plot.box, ...at));
  const labeller = new Labeller(plot);
  const setLabel = labelSetter(panel, plot, labeller);
  for (const { at } of spots) labeller.keepClear(...at, SPOT_RADIUS);
  const painter = panel.map && painterOf(panel.map, plot);
  if (painter) labelRegions(painter, plot, labeller);
  for (const spot of spots) labelSpot(spot, spots, plot, setLabel);
  const guides = (panel.guides ?? []).flatMap((guide) => guideShapes(guide, plot, setLabel));
  return {
    under: [
      ...(painter?.shapes() ?? []),
      ...(panel.map ? new Lattice(panel.map, plot).contours() : []),
      ...guides,
    ],
    over: panel.series.flatMap((series) => seriesMarks(panel, series, plot)),
    top: [
      ...frameShapes(panel, plot),
      ...(painter ? colourBar(painter.bar(), plot) : []),
      ...labeller.shapes,
      ...spots.flatMap((spot) => spotShapes(spot, plot)),
    ],
  };
}
