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

/** One Greek letter in the verdict would make a single long text take two bytes a character, and twice the time. */
const LINES_A_PIECE = 500;

const jsonLine = (value: unknown): string => escapeControls(JSON.stringify(value));

/** Scenarios are indented, and each item of their lists takes one line, so that a large study stays readable. */
function* jsonPieces(value: unknown, indent: string): Generator<string> {
  if (typeof value !== "object" || value === null || (Array.isArray(value) && value.length === 0)) {
    yield jsonLine(value);
    return;
  }
  const inner = `${indent}  `;
  const before = (index: number): string => `${index > 0 ? "," : ""}\n${inner}`;
  yield Array.isArray(value) ? "[" : "{";
  if (!Array.isArray(value)) {
    for (const [index, [key, item]] of Object.entries(value).entries()) {
      yield `${before(index)}${jsonLine(key)}: `;
      yield* jsonPieces(item, inner);
    }
  } else if (value.every((item: object) => "rows" in item)) {
    for (const [index, scenario] of value.entries()) {
      yield before(index);
      yield* jsonPieces(scenario, inner);
    }
  } else {
    for (let first = 0; first < value.length; first += LINES_A_PIECE) {
      yield (
        before(first) +
        value
          .slice(first, first + LINES_A_PIECE)
          .map(jsonLine)
          .join(before(1))
      );
    }
  }
  yield `\n${indent}${Array.isArray(value) ? "]" : "}"}`;
}

/** The text of `resultsJson`, for writing piece by piece. */
export function* resultsJsonPieces(result: StudyResult): Generator<string> {
  yield* jsonPieces(result, "");
  yield "\n";
}

export const resultsJson = (result: StudyResult): string => [...resultsJsonPieces(result)].join("");
