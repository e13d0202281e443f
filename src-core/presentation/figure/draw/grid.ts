import type { Panel, Size } from "../types.ts";

/** The number of columns that gives small multiples the most room at a pleasant shape. */
export function columnsFor(panels: number, { width, height }: Size): number {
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

/** The label of an axis that several panels all have: it is set once, along the whole figure. */
export function sharedLabel(panels: Panel[], side: "x" | "y"): string | null {
  const labels = new Set(panels.map((panel) => panel[side].label));
  return panels.length > 1 && labels.size === 1 ? panels[0][side].label : null;
}
