import { formatShort, formatSignificant } from "../../text/format.ts";
import type { Table } from "../table.ts";
import type { Figure, GainMap, Panel, Point, ValueMap } from "./types.ts";

/** The numbers of a figure, at full precision. */
export interface FigureTable {
  header: string[];
  rows: (number | null)[][];
}

function mapTable({ x, y }: Panel, map: GainMap | ValueMap): FigureTable {
  const columns =
    map.kind === "gain"
      ? map.rivals.map(({ label, gainDb }) => ({
          name: `${label}: gain over ${map.reference.label} (dB)`,
          values: gainDb,
        }))
      : [{ name: map.label, values: map.values }];
  return {
    header: [y.label, x.label, ...columns.map(({ name }) => name)],
    rows: map.y.flatMap((atY, row) =>
      map.x.map((atX, column) => [atY, atX, ...columns.map(({ values }) => values[row][column])]),
    ),
  };
}

/** One row an x, one column a series, and two more for the ends of its error bars. */
function seriesTable(panels: Panel[]): FigureTable {
  const columns = panels.flatMap(({ title, y, series }) =>
    series.flatMap(({ label, points }) => {
      const name = `${title && panels.length > 1 ? `${title}, ` : ""}${label}: ${y.label}`;
      const column = (suffix: string, read: (point: Point) => number | null | undefined) => ({
        name: name + suffix,
        points,
        read,
      });
      const value = column("", (point) => point.y);
      if (!points.some(({ low }) => low !== undefined)) return [value];
      return [value, column(", low", ({ low }) => low), column(", high", ({ high }) => high)];
    }),
  );
  const rows = new Map<number, (number | null)[]>();
  columns.forEach(({ points, read }, column) => {
    for (const point of points) {
      const row = rows.get(point.x) ?? [point.x, ...columns.map(() => null)];
      const value = read(point);
      row[column + 1] = value !== undefined && Number.isFinite(value) ? value : null;
      rows.set(point.x, row);
    }
  });
  return {
    header: [panels[0].x.label, ...columns.map(({ name }) => name)],
    rows: [...rows].sort(([a], [b]) => a - b).map(([, row]) => row),
  };
}

/** Panels with the same x axis share a table. */
export function figureTables({ panels }: Figure): FigureTable[] {
  // A close-up has the very series of another panel.
  const charts = panels.filter(
    ({ map, series }, i) => !map && panels.findIndex((other) => other.series === series) === i,
  );
  const labels = [...new Set(charts.map(({ x }) => x.label))];
  return [
    ...labels.map((label) => seriesTable(charts.filter(({ x }) => x.label === label))),
    ...panels.flatMap((panel) => (panel.map ? [mapTable(panel, panel.map)] : [])),
  ];
}

/** The first rows, for people to read. */
export const roundedTable = (title: string, { header, rows }: FigureTable, count: number): Table => ({
  title,
  columns: header.map((heading) => ({ heading, explanation: heading })),
  rows: rows.slice(0, count).map(([x, ...values]) => ({
    cells: [formatShort(x, 5), ...values.map((value) => formatSignificant(value, 4))],
  })),
});
