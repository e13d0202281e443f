import type { GainMap } from "../types.ts";
import type { Labeller } from "./labels.ts";
import { gainsAt, outcomeText, winnerOf } from "./map-field.ts";
import { FONT_SIZE, type Plot } from "./shapes.ts";

const [COLUMNS, ROWS] = [36, 24];

/** A region smaller than this many cells is named only if its winner has no larger one. */
const SMALL_REGION = 14;

interface Cell {
  column: number;
  row: number;
  x: number;
  y: number;
  winner: ReturnType<typeof winnerOf>;
}

/** Connected cells with one winner, the largest region first. */
function regionsOf(cells: Cell[]): Cell[][] {
  const unseen = new Set(cells);
  const regions: Cell[][] = [];
  for (const seed of unseen) {
    const region = [seed];
    unseen.delete(seed);
    for (const { column, row } of region) {
      const here = row * COLUMNS + column;
      const beside = [column > 0 ? here - 1 : -1, column < COLUMNS - 1 ? here + 1 : -1];
      for (const index of [...beside, here - COLUMNS, here + COLUMNS]) {
        const next = cells[index] as Cell | undefined;
        if (next?.winner === seed.winner && unseen.delete(next)) region.push(next);
      }
    }
    regions.push(region);
  }
  return regions.sort((a, b) => b.length - a.length);
}

/** How many rings of the region's own cells surround each cell. */
function depthsOf(region: Cell[]): Map<Cell, number> {
  const depths = new Map<Cell, number>();
  let left = region;
  for (let depth = 0; left.length > 0; depth++) {
    const key = (column: number, row: number): number => row * (COLUMNS + 1) + column;
    const inside = new Set(left.map(({ column, row }) => key(column, row)));
    for (const cell of left) depths.set(cell, depth);
    left = left.filter(({ column, row }) =>
      [-1, 1].every((step) => inside.has(key(column + step, row)) && inside.has(key(column, row + step))),
    );
  }
  return depths;
}

/** Names the winner inside each region, so that the map reads without its colours. */
export function labelRegions(map: GainMap, plot: Plot, labeller: Labeller): void {
  const { left, top, right, bottom } = plot.box;
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, index): Cell => {
    const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
    const x = left + ((column + 0.5) / COLUMNS) * (right - left);
    const y = top + ((row + 0.5) / ROWS) * (bottom - top);
    return { column, row, x, y, winner: winnerOf(map, gainsAt(map, plot.x.value(x), plot.y.value(y))) };
  });
  const named = new Set<Cell["winner"]>(["tie"]);
  for (const region of regionsOf(cells)) {
    const { winner } = region[0];
    const depths = depthsOf(region);
    const middle = (side: "x" | "y"): number =>
      region.reduce((sum, cell) => sum + cell[side], 0) / region.length;
    const [middleX, middleY] = [middle("x"), middle("y")];
    const rank = (cell: Cell): number =>
      1e4 * (depths.get(cell) ?? 0) - Math.hypot(cell.x - middleX, cell.y - middleY);
    const deepestFirst = region.toSorted((a, b) => rank(b) - rank(a));
    const isThinTie = winner === "tie" && (depths.get(deepestFirst[0]) ?? 0) < 2;
    if (isThinTie || (named.has(winner) && region.length < SMALL_REGION)) continue;
    named.add(winner);
    const places = (["middle", "start", "end"] as const).flatMap((anchor) =>
      deepestFirst.map(({ x, y }) => ({ x, y, anchor })),
    );
    const bold = typeof winner !== "string";
    labeller.place(outcomeText(map, winner), places, {
      size: FONT_SIZE.label,
      fill: plot.palette.text,
      bold,
    });
  }
}
