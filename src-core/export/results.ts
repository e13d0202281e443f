import { SWH_PER_SIGMA_Z } from "../constants.ts";
import { RETRACKERS } from "../project/limits.ts";
import type { ResultRow, StudyResult } from "../study/types.ts";
import { escapeControls } from "../text/format.ts";
import { csvText, type CsvCell, type CsvOptions } from "./csv.ts";

type Column = [name: string, value: (row: ResultRow) => CsvCell];

const COLUMNS: Column[] = [
  ["waveform", (row) => row.waveform],
  ["sigmaZM", (row) => row.sigmaZM],
  ["swhM", (row) => SWH_PER_SIGMA_Z * row.sigmaZM],
  ["q0Db", (row) => row.q0Db],
  ["echoSnrDb", (row) => row.echoSnrDb],
  ["delayStdNs", (row) => row.delayStdNs],
  ["rangeStdCm", (row) => row.rangeStdCm],
  ["gainDb", (row) => row.gainDb],
  ["swhStdCm", (row) => row.swhStdCm],
  ["sigma0StdDb", (row) => row.sigma0StdDb],
  ...RETRACKERS.map((name): Column => [`${name}RangeStdCm`, (row) => row.retrackerRangeStdCm?.[name]]),
];

/** One line a row. A column that no scenario asks for is left out. */
export function resultsCsv({ scenarios }: StudyResult, options: CsvOptions = {}): string {
  const columns = COLUMNS.filter(([, value]) => scenarios.some(({ rows }) => value(rows[0]) !== undefined));
  return csvText(
    ["scenario", ...columns.map(([name]) => name)],
    scenarios.flatMap(({ id, rows }) => rows.map((row) => [id, ...columns.map(([, value]) => value(row))])),
    options,
  );
}

/** Scenarios are indented, and each item of their lists takes one line, so that a large study stays readable. */
function jsonText(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item: object) => ("rows" in item ? jsonText(item, inner) : JSON.stringify(item)))
    : Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${jsonText(item, inner)}`);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return lines.length === 0
    ? open + close
    : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}

export const resultsJson = (result: StudyResult): string => `${escapeControls(jsonText(result, ""))}\n`;
