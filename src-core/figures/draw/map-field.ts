/** Reading a gain map between its grid points. */
import { bisectRight } from "d3-array";
import { TIE_DB } from "../../constants.ts";
import type { GainMap, MapWaveform } from "../types.ts";

function cellOf(grid: number[], value: number): { index: number; share: number } {
  const index = Math.max(0, Math.min(grid.length - 2, bisectRight(grid, value) - 1));
  return { index, share: Math.max(0, Math.min(1, (value - grid[index]) / (grid[index + 1] - grid[index]))) };
}

/** Each rival's gain, by straight lines between grid points; null where the nearest grid point has none. */
export function gainsAt(map: GainMap, x: number, y: number): (number | null)[] {
  const [column, row] = [cellOf(map.x, x), cellOf(map.y, y)];
  return map.rivals.map(({ gainDb }) => {
    const nearest = gainDb[row.index + Math.round(row.share)][column.index + Math.round(column.share)];
    if (nearest === null) return null;
    const along = (line: (number | null)[]): number =>
      (line[column.index] ?? nearest) * (1 - column.share) +
      (line[column.index + 1] ?? nearest) * column.share;
    return along(gainDb[row.index]) * (1 - row.share) + along(gainDb[row.index + 1]) * row.share;
  });
}

/** The best rival's gain, which is what the map is coloured by; null where any gain is. */
export const bestGain = (gains: (number | null)[]): number | null =>
  gains.every((gain) => gain !== null) ? Math.max(...gains) : null;

/** "tie" is a tie between the reference and its best rival. */
export function winnerOf(map: GainMap, gains: (number | null)[]): MapWaveform | "tie" | "blank" {
  const best = bestGain(gains);
  if (best === null) return "blank";
  if (Math.abs(best) <= TIE_DB) return "tie";
  return best < 0 ? map.reference : map.rivals[gains.indexOf(best)];
}

export function outcomeText(map: GainMap, winner: ReturnType<typeof winnerOf>): string {
  if (winner === "blank") return map.blankLabel;
  return winner === "tie" ? "Tie" : `${winner.label} wins`;
}

/** The rivals' gains at each grid point, row after row. */
export const gridGains = (map: GainMap): (number | null)[][] =>
  map.y.flatMap((_, row) => map.x.map((__, column) => map.rivals.map(({ gainDb }) => gainDb[row][column])));
