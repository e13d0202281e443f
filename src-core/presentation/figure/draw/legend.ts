import { groups } from "d3-array";
import { type Palette, seriesStyle } from "../style.ts";
import type { Figure, LegendEntry, Look, Series } from "../types.ts";
import { barShape, markerShape } from "./marks.ts";
import { boxPath, linePath, type PathShape } from "./shapes.ts";

export const SWATCH = { width: 28, height: 12 };

/** Names a legend entry across edits. */
export const entryKey = ({ label, waveformIndex }: LegendEntry): string =>
  JSON.stringify([label, waveformIndex]);

/** A series without its points. */
export function entryOf({ label, mark, waveformIndex, variant, marked }: Series): LegendEntry {
  return { label, mark, waveformIndex, variant, marked };
}

export function legendOf(figure: Figure): LegendEntry[] {
  const series = figure.panels.flatMap((panel) => panel.series);
  return figure.legend ?? groups(series, entryKey).map(([, [first]]) => entryOf(first));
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
