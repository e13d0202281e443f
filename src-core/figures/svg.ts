import { COLOUR_BAR_PX } from "./draw/map/colour-bar.ts";
import { columnsFor, namedAxes } from "./draw/grid.ts";
import { legendOf, SWATCH, swatchShapes } from "./draw/legend.ts";
import { fullRanges, type Ranges } from "./draw/scale.ts";
import { type Box, boxPath, FONT_SIZE, type Shape } from "./draw/shapes.ts";
import { panelSvg, tickWidth } from "./draw/svg-panel.ts";
import { svgShapes, xmlText } from "./draw/svg-shapes.ts";
import { shorten, textWidth, wrap } from "./draw/text.ts";
import { LIGHT } from "./style.ts";
import type { Figure, Size } from "./types.ts";

export interface SvgOptions {
  /** Sets the title above the figure, for use outside a report. */
  titled?: boolean;
  /** What each panel shows. Default: everything. */
  ranges?: Ranges[];
}

const FONTS = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Noto Sans', sans-serif";
const LINE_PX = 18;

/** Entries flow from left to right. Where they would crowd out the plot, their labels are cut shorter. */
function legendShapes(figure: Figure, area: Box): { shapes: Shape[]; height: number } {
  const width = area.right - area.left;
  for (let perRow = 1; ; perRow++) {
    const shapes: Shape[] = [];
    let [x, height] = [area.right, 0];
    for (const entry of legendOf(figure)) {
      const text = shorten(entry.label, FONT_SIZE.label, width / perRow - SWATCH.width - 20);
      const entryWidth = SWATCH.width + 6 + textWidth(text, FONT_SIZE.label);
      if (x + entryWidth > area.right) [x, height] = [area.left, height + LINE_PX];
      const y = area.top + height - LINE_PX / 2;
      shapes.push(...swatchShapes(entry, LIGHT, x, y));
      shapes.push({ text, x: x + SWATCH.width + 6, y, size: FONT_SIZE.label, fill: LIGHT.text });
      x += entryWidth + 14;
    }
    if (height <= 0.3 * (area.bottom - area.top) || perRow === 4) return { shapes, height };
  }
}

/** The name of an axis, centred on a stretch of the figure. */
function axisName(label: string, centre: [number, number], length: number, upright: boolean): Shape[] {
  const [text] = wrap(label, FONT_SIZE.label, length, 1);
  return [
    { text, x: centre[0], y: centre[1], size: FONT_SIZE.label, fill: LIGHT.text, anchor: "middle", upright },
  ];
}

function panelsSvg({ panels }: Figure, ranges: Ranges[], area: Box): string {
  const columns = columnsFor(panels.length, {
    width: area.right - area.left,
    height: area.bottom - area.top,
  });
  const rows = Math.ceil(panels.length / columns);
  // An axis that every panel shares is named once, along the whole figure.
  const [oneX, oneY] = (["x", "y"] as const).map(
    (side) => new Set(panels.map((panel) => panel[side].label)).size === 1,
  );
  const grid = {
    ...area,
    left: area.left + (oneY ? LINE_PX : 0),
    bottom: area.bottom - (oneX ? LINE_PX : 0),
  };
  const [cellWidth, cellHeight] = [(grid.right - grid.left) / columns, (grid.bottom - grid.top) / rows];
  const above = panels.some(({ title }) => title) ? 24 : 8;
  const below = 22 + (oneX ? 0 : LINE_PX);
  const ticks = Math.max(
    ...panels.map((panel, i) => tickWidth(panel, ranges[i], cellHeight - above - below)),
  );

  const boxes = panels.map((_, index): Box => {
    const left = grid.left + (index % columns) * cellWidth;
    const top = grid.top + Math.floor(index / columns) * cellHeight;
    const inset = ticks + (oneY ? 0 : LINE_PX);
    return {
      left: left + inset,
      right: left + cellWidth - 12,
      top: top + above,
      bottom: top + cellHeight - below,
    };
  });
  const names = panels.flatMap((panel, index) => {
    const { left, right, top, bottom } = boxes[index];
    const named = namedAxes(panels, index, columns);
    const farRight = (oneX ? boxes[columns - 1].right : right) - (panel.map ? COLOUR_BAR_PX : 0);
    const farBottom = oneY ? boxes[boxes.length - 1].bottom : bottom;
    const xAt: [number, number] = [(left + farRight) / 2, oneX ? area.bottom - 9 : bottom + 31];
    const yAt: [number, number] = [left - ticks - 10, (top + farBottom) / 2];
    return [
      ...((oneX ? index === 0 : named.x) ? axisName(panel.x.label, xAt, farRight - left + 24, false) : []),
      ...((oneY ? index === 0 : named.y)
        ? axisName(panel.y.label, yAt, farBottom - top + 2 * above, true)
        : []),
    ];
  });
  return panels.map((panel, i) => panelSvg(panel, ranges[i], boxes[i], LIGHT)).join("") + svgShapes(names);
}

/** The figure as a self-contained SVG on white, fit for a file or for a page of HTML. Sizes are in CSS pixels. */
export function figureSvg(figure: Figure, { width, height }: Size, options: SvgOptions = {}): string {
  const margin = options.titled ? 14 : 2;
  const area = { left: margin, right: width - margin, top: margin, bottom: height - margin };
  const shapes: Shape[] = [
    { path: boxPath({ left: 0, top: 0, right: width, bottom: height }), fill: LIGHT.surface },
  ];
  for (const text of options.titled
    ? wrap(figure.title, 1.08 * FONT_SIZE.title, area.right - area.left, 2)
    : []) {
    shapes.push({ text, x: area.left, y: area.top + 8, size: FONT_SIZE.title, fill: LIGHT.text, bold: true });
    area.top += 22;
  }
  const legend = legendShapes(figure, area);
  area.top += legend.height + 2;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` role="img" font-family="${FONTS}" stroke-linejoin="round">` +
    `<title>${xmlText(figure.title)}</title><desc>${xmlText(figure.caption)}</desc>` +
    svgShapes([...shapes, ...legend.shapes]) +
    (figure.panels.length > 0 ? panelsSvg(figure, options.ranges ?? fullRanges(figure), area) : "") +
    "</svg>"
  );
}
