import { plainText, plainWarning } from "../../../presentation/message.ts";
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { RETRACKERS } from "../../../scenario/fields/estimation.ts";
import type { Comparison } from "../compute/across/types.ts";
import type { OperatingRow, ScenarioResult, StudyResult } from "../compute/types.ts";
import { escapeControls } from "../../../text/format.ts";
import { csvText, type CsvCell, type CsvOptions } from "../../../presentation/csv.ts";

type Column = [name: string, value: (row: OperatingRow) => CsvCell];

export const CSV_COLUMNS: Column[] = [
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
  ["rangeStd1HzCm", (row) => row.rangeStd1HzCm],
  ["requiredQ0Db", (row) => row.requiredQ0Db],
  ["requiredPeakPowerW", (row) => row.requiredPeakPowerW],
  ...RETRACKERS.map((name): Column => [
    `${name}RequiredPeakPowerW`,
    (row) => row.retrackerRequiredPeakPowerW?.[name],
  ]),
];

/** One line a row. A column that no scenario asks for is left out. */
export function resultsCsv({ scenarios }: StudyResult, options: CsvOptions = {}): string {
  const columns = CSV_COLUMNS.filter(([, value]) =>
    scenarios.some(({ rows }) => value(rows[0]) !== undefined),
  );
  return csvText(
    ["scenario", ...columns.map(([name]) => name)],
    scenarios.flatMap(({ id, rows }) => rows.map((row) => [id, ...columns.map(([, value]) => value(row))])),
    options,
  );
}

/** The same for the operating points alone, with what each waveform needs. */
export const operatingCsv = ({ scenarios }: StudyResult, options?: CsvOptions): string =>
  resultsCsv(
    { scenarios: scenarios.map((result) => ({ ...result, rows: result.operatingPoint.rows })) },
    options,
  );

/** One Greek letter in the verdict would make a single long text take two bytes a character, and twice the time. */
const LINES_A_PIECE = 500;

const jsonLine = (value: unknown): string => escapeControls(JSON.stringify(value));

/** Scenarios are indented, and each item of their lists takes one line, so that a large study stays readable. */
function listParts(items: object[], indent: string): string[][] {
  if (items.every((item) => "rows" in item)) return items.map((scenario) => jsonPieces(scenario, indent));
  const parts: string[][] = [];
  for (let first = 0; first < items.length; first += LINES_A_PIECE) {
    const lines = items.slice(first, first + LINES_A_PIECE).map(jsonLine);
    parts.push([lines.join(`,\n${indent}`)]);
  }
  return parts;
}

function jsonPieces(value: unknown, indent: string): string[] {
  if (typeof value !== "object" || value === null) return [jsonLine(value)];
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? listParts(value as object[], inner)
    : Object.entries(value).map(([key, item]) => [`${jsonLine(key)}: `, ...jsonPieces(item, inner)]);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  if (parts.length === 0) return [open + close];
  return [
    ...parts.flatMap((part, i) => [`${i === 0 ? open : ","}\n${inner}`, ...part]),
    `\n${indent}${close}`,
  ];
}

/** As JSON and the library give it. */
export function plainResult(result: ScenarioResult): ScenarioResult<string> {
  const { headline, winner, findings } = result.verdict;
  return {
    ...result,
    verdict: {
      headline: plainText(headline),
      winner,
      findings: findings.map((finding) => ({ ...finding, text: plainText(finding.text) })),
    },
    warnings: result.warnings.map(plainWarning),
  };
}

export const plainComparison = (comparison: Comparison): Comparison<string> => ({
  ...comparison,
  headline: plainText(comparison.headline),
  warnings: comparison.warnings.map(plainWarning),
});

/** The text of `resultsJson`, for writing piece by piece. */
export const resultsJsonPieces = ({ scenarios, comparison }: StudyResult): string[] => [
  ...jsonPieces(
    { scenarios: scenarios.map(plainResult), ...(comparison && { comparison: plainComparison(comparison) }) },
    "",
  ),
  "\n",
];

export const resultsJson = (result: StudyResult): string => resultsJsonPieces(result).join("");
