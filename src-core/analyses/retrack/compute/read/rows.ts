/** From the lines of a table to echoes. */
import { filledWidth, linesOf } from "../../../../text/tables/lines.ts";
import { type Marks, numberIn, saysNoValue } from "../../../../text/tables/numbers.ts";
import { type Row, rowsOf } from "../../../../text/tables/table.ts";
import { mapTrack } from "../columns.ts";
import type { RetrackPlan } from "../plan.ts";
import { type EchoStatus, STATUS_LIST } from "../status.ts";
import type { Echoes, EchoLayout, EchoLines } from "./source.ts";

const EMPTY_ROW = /^[\s;,|"]*$/;

/** The logarithm of an empty gate is −Inf. */
export function gateValue(cell: string, marks: Marks): number {
  const value = numberIn(cell, marks);
  return isNaN(value) && /^[-−](?:inf|infinity|∞)$/i.test(cell) ? -Infinity : value;
}

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(Z|[+-]\d\d:\d\d)?$/;

export const TIMESTAMP_NOTE = "Time is in seconds since 1970-01-01 UTC.";

export const isTimestamp = (cell: string): boolean => TIMESTAMP.test(cell);

/** A date and time becomes seconds since 1970, and is in UTC unless it says otherwise. */
export function trackValue(cell: string, marks: Marks): number {
  const [, day, time, zone = "Z"] = TIMESTAMP.exec(cell) ?? [];
  return day ? Date.parse(`${day}T${time}${zone}`) / 1000 : numberIn(cell, marks);
}

/** Fills `values` from a row's cells, and says why they cannot be fitted, if the cells show it. */
export function readRow(
  cells: string[],
  { firstGate, lastGate }: RetrackPlan,
  { marks, width, gateColumns }: Pick<EchoLayout, "marks" | "width" | "gateColumns">,
  values: Float64Array,
): EchoStatus {
  let status: EchoStatus = "ok";
  for (let gate = 0; gate < values.length; gate++) {
    const cell = cells[gateColumns[gate]] ?? "";
    values[gate] = gateValue(cell, marks);
    if (isNaN(values[gate]) && gate >= firstGate && gate <= lastGate && status === "ok") {
      status = saysNoValue(cell) ? "missing" : "unreadable";
    }
  }
  const filled = filledWidth(cells);
  if (filled === 0 || (cells.length >= width && gateColumns.every((column) => cells[column] === "")))
    return "missing";
  // An empty last cell may as well be a trailing delimiter after a lost gate, which shifts all that follow it.
  return filled > gateColumns[values.length - 1] && filled <= width && cells.length >= width
    ? status
    : "ragged";
}

/** A data frame writes an echo of NaN as a row of empty cells. Those that end the file are a spreadsheet's padding. */
function withEmptyRows(rows: Row[], lines: string[], { layout, isLast }: EchoLines): Row[] {
  const end = isLast ? (rows.at(-1)?.line ?? 0) : lines.length;
  const empty = lines.flatMap((text, index) =>
    index + 1 >= layout.firstLine &&
    index < end &&
    EMPTY_ROW.test(text) &&
    text.split(layout.delimiter).length >= layout.width
      ? [{ line: index + 1, cells: [] }]
      : [],
  );
  return empty.length === 0 ? rows : [...rows, ...empty].sort((a, b) => a.line - b.line);
}

export function readLines(plan: RetrackPlan, part: EchoLines): Echoes {
  const { bytes, encoding, layout } = part;
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n|\r/g, "\n");
  const lines = text.split("\n");
  const rows = withEmptyRows(rowsOf(linesOf(text), layout), lines, part);
  const { samples } = plan.setup.window;
  const values = new Float64Array(rows.length * samples);
  const status = Uint8Array.from(rows, ({ cells }, i) =>
    STATUS_LIST.indexOf(readRow(cells, plan, layout, values.subarray(i * samples, (i + 1) * samples))),
  );
  return {
    values,
    status,
    line: Float64Array.from(rows, ({ line }) => line),
    track: mapTrack(layout.track, (column) =>
      Float64Array.from(rows, ({ cells }) => trackValue(cells[column] ?? "", layout.marks)),
    ),
    lineCount: lines.length - 1,
  };
}
