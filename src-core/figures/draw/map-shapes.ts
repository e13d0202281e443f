import { contours } from "d3-contour";
import { TIE_DB } from "../../constants.ts";
import { mixColours, type Palette, waveformColour } from "../style.ts";
import type { GainMap, MapWaveform } from "../types.ts";
import { bestGain, gridGains } from "./map-field.ts";
import { type PathShape, type Plot, px } from "./shapes.ts";

/** Fixed, so that a shade keeps its meaning from edit to edit, and uneven, so that small losses show beside large gains. */
export const GAIN_LEVELS_DB = [TIE_DB, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 15];

export function shadeOf(waveform: MapWaveform, level: number, palette: Palette): string {
  const share = 0.16 + (0.8 * level) / (GAIN_LEVELS_DB.length - 1);
  return mixColours(palette.surface, waveformColour(waveform.waveformIndex, palette), share);
}

/** The outline of the grid points whose value is at least `level`, as rings of pixels. */
function ringsAbove(map: GainMap, values: number[], level: number, plot: Plot): [number, number][][] {
  // d3 puts grid point i at i + ½, and closes rings half a cell outside the grid.
  const along = (grid: number[], position: number): number => {
    const at = Math.max(0, Math.min(grid.length - 1, position - 0.5));
    const index = Math.min(grid.length - 2, Math.floor(at));
    return grid[index] + (at - index) * (grid[index + 1] - grid[index]);
  };
  return contours()
    .size([map.x.length, map.y.length])
    .contour(values, level)
    .coordinates.flat()
    .map((ring) =>
      ring.map(([x, y]) => [px(plot.x.pixel(along(map.x, x))), px(plot.y.pixel(along(map.y, y)))]),
    );
}

const areaPath = (rings: [number, number][][]): string => rings.map((ring) => `M${ring.join("L")}Z`).join("");

/** The rings without the stretches that only follow the edge of the map. */
function borderPath(map: GainMap, rings: [number, number][][], plot: Plot): string {
  const edges = (["x", "y"] as const).map((side) =>
    [map[side][0], map[side][map[side].length - 1]].map((value) => px(plot[side].pixel(value))),
  );
  const onEdge = (a: number[], b: number[]): boolean =>
    edges.some((ends, side) => ends.some((end) => Math.abs(a[side] - end) + Math.abs(b[side] - end) < 0.03));
  const steps = rings.flatMap((ring) =>
    ring.map((point, i) => `${i === 0 || onEdge(ring[i - 1], point) ? "M" : "L"}${point.join()}`),
  );
  return steps.join("");
}

/** Gives a point without a value that of its neighbour in the row, so that no contour is drawn round the blank. */
function filled(values: (number | null)[], width: number): number[] {
  return values.map((value, i) => {
    const start = i - (i % width);
    for (let step = 1; value === null && step < width; step++) {
      value =
        (i - step >= start ? values[i - step] : null) ?? (i + step < start + width ? values[i + step] : null);
    }
    return value ?? 0;
  });
}

export function mapShapes(map: GainMap, plot: Plot): PathShape[] {
  const { palette } = plot;
  const gains = gridGains(map);
  const known = gains.map(bestGain);
  const best = filled(known, map.x.length);
  const area = (values: number[], level: number): string => areaPath(ringsAbove(map, values, level, plot));
  const bandsOf = (values: number[]): string[] => {
    const highest = values.reduce((a, b) => Math.max(a, b));
    return GAIN_LEVELS_DB.filter((level) => level < highest).map((level) => area(values, level));
  };
  const shade = (waveform: MapWaveform, bands: string[], clip?: string): PathShape[] =>
    bands.map((path, level) => ({ path, fill: shadeOf(waveform, level, palette), clip }));

  const fills = shade(map.reference, bandsOf(best.map((gain) => -gain)));
  const borders: PathShape[] = [];
  const [gainBands, rivalsWin] = [bandsOf(best), ringsAbove(map, best, 0, plot)];
  if (map.rivals.length === 1) fills.push(...shade(map.rivals[0], gainBands));
  else {
    map.rivals.forEach((rival, index) => {
      const leads = gains.map((all) => {
        const [own, others] = [all[index], bestGain(all.filter((_, other) => other !== index))];
        return own === null || others === null ? null : own - others;
      });
      const rings = ringsAbove(map, filled(leads, map.x.length), 0, plot);
      if (rings.length === 0 || rivalsWin.length === 0) return;
      fills.push(...shade(rival, gainBands, areaPath(rings)));
      const path = borderPath(map, rings, plot);
      borders.push({ path, stroke: palette.text, width: 0.8, clip: areaPath(rivalsWin) });
    });
  }
  const breakEven = { path: borderPath(map, rivalsWin, plot), stroke: palette.text, width: 1.6 };
  const isBlank = known.map((gain) => Number(gain === null));
  const blank = { path: area(isBlank, 0.5), fill: mixColours(palette.surface, palette.frame, 0.5) };
  return [...fills, ...borders, breakEven, blank].filter(({ path }) => path !== "");
}
