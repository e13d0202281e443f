import { sum } from "d3-array";
import { plainText } from "../message.ts";
import { COLOUR_BAR_PX } from "./draw/map/colour-bar.ts";
import { gridFor, sharedLabel, sharedYLabels } from "./draw/grid.ts";
import { legendOf, SWATCH, swatchShapes } from "./draw/legend.ts";
import { fullRanges, type Ranges } from "./draw/scale.ts";
import { axisName, boxPath, FONT_SIZE, type Box, type Shape, type TextShape } from "./draw/shapes.ts";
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
  /** CSS that embeds the font, for a file of its own. */
  fontFaces?: string;
}

/** The others serve for letters that Inter lacks, and in programs that ignore an embedded font. */
export const FONTS = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Noto Sans', sans-serif";
const LINE_PX = 18;

/** A strip is lower than its name is long, so the name may reach this far past each end. */
const STRIP_NAME_BEYOND_PX = 38;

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

const fittedName = (label: string, x: number, y: number, length: number): TextShape =>
  axisName(wrap(label, FONT_SIZE.label, length, 1)[0], x, y, LIGHT);

function panelsSvg({ panels }: Figure, ranges: Ranges[], area: Box): string {
  const { columns, rows } = gridFor(panels, {
    width: area.right - area.left,
    height: area.bottom - area.top,
  });
  const [sharedX, sharedY] = [sharedLabel(panels, "x"), sharedYLabels(panels)];
  const grid = {
    ...area,
    left: area.left + (sharedY.length > 0 ? LINE_PX : 0),
    bottom: area.bottom - (sharedX ? LINE_PX : 0),
  };
  const cellWidth = (grid.right - grid.left) / columns;
  const rowTop = (row: number): number => grid.top + (grid.bottom - grid.top) * sum(rows.slice(0, row));
  const above = panels.some(({ title }) => title) ? 24 : 8;
  const below = 22 + (sharedX ? 0 : LINE_PX);
  const heights = panels.map(({ strip, x }, index) => {
    const row = Math.floor(index / columns);
    return { top: rowTop(row) + (strip ? 2 : above), bottom: rowTop(row + 1) - (x.unlettered ? 8 : below) };
  });
  const ticks = Math.max(
    ...panels.map((panel, i) => tickWidth(panel, ranges[i], heights[i].bottom - heights[i].top)),
  );

  const boxes = panels.map(({ map }, index): Box => {
    const left = grid.left + (index % columns) * cellWidth;
    return {
      left: left + ticks + (sharedY.length > 0 ? 0 : LINE_PX),
      right: left + cellWidth - (map ? COLOUR_BAR_PX : 12),
      ...heights[index],
    };
  });
  const whole = { ...boxes[0], right: boxes[columns - 1].right, bottom: boxes[boxes.length - 1].bottom };
  const xName = (label: string, { left, right, bottom }: Box): Shape =>
    fittedName(label, (left + right) / 2, bottom + 31, right - left + 24);
  const yName = (label: string, { left, top, bottom }: Box, beyond = above): Shape => ({
    ...fittedName(label, left - ticks - 10, (top + bottom) / 2, bottom - top + 2 * beyond),
    upright: true,
  });
  const names = [
    ...(sharedX ? [xName(sharedX, whole)] : panels.map(({ x }, i) => xName(x.label, boxes[i]))),
    ...(sharedY.length > 0
      ? sharedY.map((label, row) =>
          yName(
            label,
            sharedY.length > 1 ? boxes[row * columns] : whole,
            row > 0 ? STRIP_NAME_BEYOND_PX : above,
          ),
        )
      : panels.map(({ y }, i) => yName(y.label, boxes[i]))),
  ];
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
    `<title>${xmlText(figure.title)}</title><desc>${xmlText(plainText(figure.caption))}</desc>` +
    (options.fontFaces ? `<style>${options.fontFaces}</style>` : "") +
    svgShapes([...shapes, ...legend.shapes]) +
    (figure.panels.length > 0 ? panelsSvg(figure, options.ranges ?? fullRanges(figure), area) : "") +
    "</svg>"
  );
}
