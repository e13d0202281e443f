import { type Palette, seriesStyle } from "../style.ts";
import type { Figure, LegendEntry, Look } from "../types.ts";
import { barShape, markerShape } from "./marks.ts";
import { boxPath, linePath, type PathShape } from "./shapes.ts";

export const SWATCH = { width: 28, height: 12 };

export function legendOf(figure: Figure): LegendEntry[] {
  if (figure.legend) return figure.legend;
  const entries = new Map<string, LegendEntry>();
  for (const { label, mark, waveformIndex, variant, marked } of figure.panels.flatMap(
    ({ series }) => series,
  )) {
    const key = JSON.stringify([label, waveformIndex]);
    if (!entries.has(key)) entries.set(key, { label, mark, waveformIndex, variant, marked });
  }
  return [...entries.values()];
}

/** A sample of a series, in a box of size SWATCH whose left edge has its middle at (x, y). */
export function swatchShapes(look: Look, palette: Palette, x = 0, y = SWATCH.height / 2): PathShape[] {
  if (look.mark === "bars") {
    return barShape(
      look,
      palette,
      boxPath({ left: x + 6, right: x + SWATCH.width - 6, top: y - 5, bottom: y + 5 }),
    );
  }
  const marker: PathShape = { ...markerShape(look, palette), at: [x + SWATCH.width / 2, y] };
  if (look.mark === "points") return [marker];
  const { colour, width, dash } = seriesStyle(look, palette);
  const line = { path: linePath(x, y, x + SWATCH.width, y), stroke: colour, width, dash };
  return look.marked && look.waveformIndex !== null ? [line, marker] : [line];
}
