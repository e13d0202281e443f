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

/** An axis is named once for a run of panels that share it: at the start of a row, or the foot of a column. */
export function namedAxes(panels: Panel[], index: number, columns: number): { x: boolean; y: boolean } {
  const { x, y } = panels[index];
  return {
    x: panels.at(index + columns)?.x.label !== x.label,
    y: index % columns === 0 || panels[index - 1].y.label !== y.label,
  };
}
