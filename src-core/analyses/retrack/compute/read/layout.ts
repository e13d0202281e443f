/** How a table holds its echoes: one a row, among any other columns, or one a column. */
import { extent, median, range, transpose } from "d3-array";
import { decodeText } from "../../../../text/decode.ts";
import { detectLayout } from "../../../../text/tables/layout.ts";
import { linesOf } from "../../../../text/tables/lines.ts";
import { rowsOf } from "../../../../text/tables/table.ts";
import type { RetrackPlan } from "../plan.ts";
import { countsUp, gateColumnNotes, gateColumnsOf, trackColumns } from "./gate-columns.ts";
import { gateValue, isTimestamp, TIMESTAMP_NOTE, trackValue } from "./rows.ts";
import type { EchoLayout, SourceFacts } from "./source.ts";

export type TableOfEchoes = SourceFacts &
  ({ layout: EchoLayout } | { values: Float64Array; firstColumn: number });

const INSPECTED = 200;

export const BY_COLUMN_NOTE = "Each column is read as one echo, with its gates down the rows.";

/** The share of these series that rise as an echo does, from the gates ahead of the edge to those behind it. */
export function risingShare({ setup, firstGate }: RetrackPlan, series: number[][]): number {
  const edge = setup.window.leadingEdgeSample;
  const rising = series.filter((values) => {
    const [low = 0, high = 0] = extent(values.filter(Number.isFinite));
    const early = median(values.slice(firstGate, (firstGate + edge) >> 1)) ?? NaN;
    const highestRun = Math.max(
      ...range(firstGate, values.length - 8, 4).map((gate) => median(values.slice(gate, gate + 9)) ?? low),
    );
    return highestRun - early > 0.55 * (high - low);
  });
  return rising.length / Math.max(series.length, 1);
}

/** `bytes` are the start of the file, and all of it if it has few enough lines to hold one echo a column. */
export function echoLayout({
  plan,
  bytes,
  isWhole,
}: {
  plan: RetrackPlan;
  bytes: Uint8Array;
  isWhole: boolean;
}): TableOfEchoes {
  const lines = linesOf(decodeText(bytes));
  const found = detectLayout(lines);
  const { width, names, marks } = found;
  const { samples } = plan.setup.window;
  const rows = rowsOf(lines.slice(0, found.firstLine + Math.max(samples + 1, INSPECTED)), found);
  const columnAt = (column: number): number[] =>
    rows.map(({ cells }) => gateValue(cells[column] ?? "", marks));
  const isInDb = /(?<![a-z])db[mw]?(?![a-z])/i.test(names[width >> 1] ?? "");

  if (isWhole && rows.length === samples && plan.firstColumn === undefined) {
    const inspected = range(Math.min(width, INSPECTED)).map(columnAt);
    const first = inspected.findIndex((column) => !countsUp(column));
    const byRow = width === samples ? risingShare(plan, transpose(inspected)) : 0;
    if (first >= 0 && risingShare(plan, inspected.slice(first)) > Math.max(byRow, 0.5)) {
      const values = new Float64Array((width - first) * samples);
      for (let column = first; column < width; column++)
        values.set(columnAt(column), (column - first) * samples);
      const skipped =
        first > 0
          ? [`The echoes start at column ${first + 1}: what stands before only counts the gates.`]
          : [];
      return { values, firstColumn: first + 1, isInDb, notes: [BY_COLUMN_NOTE, ...skipped] };
    }
  }

  const gateColumns = gateColumnsOf(plan, found, columnAt);
  const others = names.map((name, column) =>
    gateColumns.includes(column) || rows.every(({ cells }) => isNaN(trackValue(cells[column] ?? "", marks)))
      ? ""
      : name,
  );
  const layout = { ...found, gateColumns, track: trackColumns(others) };
  const { time } = layout.track;
  const isDated = time !== undefined && rows.some(({ cells }) => isTimestamp(cells[time] ?? ""));
  return {
    layout,
    isInDb,
    notes: [...gateColumnNotes(gateColumns, width), ...(isDated ? [TIMESTAMP_NOTE] : [])],
  };
}
