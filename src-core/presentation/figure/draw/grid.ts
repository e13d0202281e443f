import type { Panel, Size } from "../types.ts";

/** The number of columns that gives small multiples the most room at a pleasant shape. */
function columnsFor(panels: number, { width, height }: Size): number {
  let best = { columns: 1, room: -Infinity };
  for (let columns = 1; columns <= panels; columns++) {
    const rows = Math.ceil(panels / columns);
    // Axes take a fixed strip from each panel, and an empty cell looks like a mistake.
    const fit = Math.min(width / columns - 45, 1.15 * (height / rows - 70));
    const room = fit - 0.12 * Math.abs(fit) * (rows * columns - panels);
    if (room > best.room) best = { columns, room };
  }
  return best.columns;
}

/** A strip's share of the height. */
const STRIP_SHARE = 0.36;

export interface Grid {
  columns: number;
  /** Each row's share of the height. */
  rows: number[];
}

export function gridFor(panels: Panel[], size: Size): Grid {
  if (panels.some(({ strip }) => strip))
    return { columns: panels.length / 2, rows: [1 - STRIP_SHARE, STRIP_SHARE] };
  const columns = columnsFor(panels.length, size);
  const count = Math.ceil(panels.length / columns);
  return { columns, rows: Array.from({ length: count }, () => 1 / count) };
}

/** The y labels that are set once beside the whole figure, from the top: its panels', and then its strips'. */
export function sharedYLabels(panels: Panel[]): string[] {
  const strip = panels.find(({ strip }) => strip);
  if (strip) return [panels[0].y.label, strip.y.label];
  const label = sharedLabel(panels, "y");
  return label === null ? [] : [label];
}

/** The label of an axis that several panels all have: it is set once, along the whole figure. */
export function sharedLabel(panels: Panel[], side: "x" | "y"): string | null {
  const labels = new Set(panels.map((panel) => panel[side].label));
  return panels.length > 1 && labels.size === 1 ? panels[0][side].label : null;
}
