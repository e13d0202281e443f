import { mean, range } from "d3-array";
import type { Cost, Labeller, Place } from "../labels.ts";
import { type Box, FONT_SIZE, type Plot } from "../shapes.ts";
import { shorten } from "../text.ts";
import type { MapPainter, Region } from "./types.ts";

const [COLUMNS, ROWS] = [48, 22];

/** A patch with fewer cells is named only if it is the largest of its region. */
const SMALL_PATCH = 12;

/** The longest label for a patch that its full name does not fit. */
const BRIEF_PX = 110;

interface Cell extends Region {
  column: number;
  row: number;
  x: number;
  y: number;
}

function neighbours({ column, row }: Cell, cells: Cell[]): (Cell | undefined)[] {
  const here = row * COLUMNS + column;
  return [
    column > 0 ? cells[here - 1] : undefined,
    column < COLUMNS - 1 ? cells[here + 1] : undefined,
    row > 0 ? cells[here - COLUMNS] : undefined,
    row < ROWS - 1 ? cells[here + COLUMNS] : undefined,
  ];
}

/** Connected cells of one region, the largest patch first. */
function patchesOf(cells: Cell[]): Cell[][] {
  const unseen = new Set(cells);
  const patches: Cell[][] = [];
  for (const seed of unseen) {
    const patch = [seed];
    unseen.delete(seed);
    for (const cell of patch) {
      for (const next of neighbours(cell, cells))
        if (next?.name === seed.name && unseen.delete(next)) patch.push(next);
    }
    patches.push(patch);
  }
  return patches.sort((a, b) => b.length - a.length);
}

/** How many steps each cell lies from the edge of its patch. */
function depthsOf(cells: Cell[]): Map<Cell, number> {
  const onEdge = cells.filter((cell) => neighbours(cell, cells).some((next) => next?.name !== cell.name));
  const depths = new Map(onEdge.map((cell) => [cell, 0]));
  for (const [cell, depth] of depths) {
    for (const next of neighbours(cell, cells)) if (next && !depths.has(next)) depths.set(next, depth + 1);
  }
  return depths;
}

/** Names each region well inside it, so that the map reads without its colours. */
export function labelRegions(painter: MapPainter, plot: Plot, labeller: Labeller): void {
  const { left, top, right, bottom } = plot.box;
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, index): Cell => {
    const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
    const x = left + ((column + 0.5) / COLUMNS) * (right - left);
    const y = top + ((row + 0.5) / ROWS) * (bottom - top);
    return { column, row, x, y, ...painter.regionAt(plot.x.value(x), plot.y.value(y)) };
  });
  const cellsUnder = (area: Box): Cell[] => {
    const column = (x: number): number =>
      Math.min(COLUMNS - 1, Math.floor((COLUMNS * (x - left)) / (right - left)));
    const row = (y: number): number => Math.min(ROWS - 1, Math.floor((ROWS * (y - top)) / (bottom - top)));
    return range(row(area.top), row(area.bottom) + 1).flatMap((line) =>
      cells.slice(line * COLUMNS + column(area.left), line * COLUMNS + column(area.right) + 1),
    );
  };
  const depths = depthsOf(cells);
  const named = new Set<string>();
  for (const patch of patchesOf(cells)) {
    const { name, brief, rank, leastDepth = 0 } = patch[0];
    const [middleX = 0, middleY = 0] = [mean(patch, ({ x }) => x), mean(patch, ({ y }) => y)];
    const merit = (cell: Cell): number =>
      1e4 * (depths.get(cell) ?? 0) - Math.hypot(cell.x - middleX, cell.y - middleY);
    const ranked = patch.map((cell) => ({ cell, merit: merit(cell) })).sort((a, b) => b.merit - a.merit);
    if (named.has(name) && patch.length < SMALL_PATCH) continue;
    if ((depths.get(ranked[0].cell) ?? 0) < leastDepth) continue;
    named.add(name);
    const anchors: Omit<Place, "x" | "y">[] = [
      { anchor: "middle" },
      { anchor: "middle", upright: true },
      { anchor: "start" },
      { anchor: "end" },
    ];
    const places = anchors
      .slice(0, rank === "minor" ? 1 : undefined)
      .flatMap((anchor) => ranked.slice(0, 60).map(({ cell: { x, y } }) => ({ x, y, ...anchor })));
    const lettering = { size: FONT_SIZE.label, fill: plot.palette.text, bold: rank === "winner" };
    const strayingAtMost =
      (most: number): Cost =>
      (area) => {
        const under = cellsUnder(area);
        const share = under.filter((cell) => cell.name !== name).length / under.length;
        return share > most ? Infinity : share;
      };
    const fits = labeller.place(name, places, lettering, strayingAtMost(rank === "minor" ? 0 : 0.25));
    if (fits || rank === "minor") continue;
    const small = { ...lettering, size: FONT_SIZE.small };
    labeller.place(shorten(brief ?? name, small.size, BRIEF_PX), places, small, strayingAtMost(0.6));
  }
}
