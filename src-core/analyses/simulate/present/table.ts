/** A simulation's rows as tables: rounded for people, and in full as CSV. */
import { csvText, type CsvOptions } from "../../../presentation/csv.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { formatCount, formatFixed, formatSigned, formatSignificant, NO_VALUE } from "../../../text/format.ts";
import { labelOf, ratioText } from "../compute/findings.ts";
import type { SimulationResult, SimulationRow } from "../compute/types.ts";

export interface TextTable {
  header: string[];
  rows: string[][];
  /** How many columns at the left hold names, not numbers. */
  nameColumns: number;
}

type Column = [heading: string, cell: (row: SimulationRow) => string];

/** A row's centimetres share the decimals that give its rms error three digits. */
const decimalsOf = ({ rangeRmseCm }: SimulationRow): number =>
  Math.min(8, Math.max(0, 2 - Math.floor(Math.log10(rangeRmseCm || 1))));

function biasText(row: SimulationRow): string {
  const { rangeBiasCm, rangeBiasHighCm } = row;
  const bias = formatSigned(rangeBiasCm, decimalsOf(row));
  if (rangeBiasCm === null || rangeBiasHighCm === null) return bias;
  return `${bias} ± ${formatFixed(rangeBiasHighCm - rangeBiasCm, decimalsOf(row))}`;
}

const intervalText = (row: SimulationRow): string =>
  row.rangeRmseLowCm === null
    ? NO_VALUE
    : [row.rangeRmseLowCm, row.rangeRmseHighCm].map((end) => formatFixed(end, decimalsOf(row))).join(" to ");

/** Rows at several levels get a column for the level. */
export function simulationTable(scenario: Scenario, rows: SimulationRow[]): TextTable {
  const level: Column = ["Echo SNR (dB)", (row) => formatFixed(row.echoSnrDb, 1)];
  const columns: Column[] = [
    ["Waveform", (row) => labelOf(scenario, row)],
    ["Estimator", ({ estimator }) => (estimator === "ml" ? "optimal" : estimator)],
    ...(rows.some(({ q0Db }) => q0Db !== rows[0].q0Db) ? [level] : []),
    ["Bias (cm)", biasText],
    ["Rms error (cm)", (row) => formatFixed(row.rangeRmseCm, decimalsOf(row))],
    ["95% interval (cm)", intervalText],
    ["Predicted (cm)", (row) => formatSignificant(row.predictedCm)],
    ["Ratio", ratioText],
    ["Failed", (row) => formatCount(row.failed)],
  ];
  return {
    header: columns.map(([heading]) => heading),
    rows: rows.map((row) => columns.map(([, cell]) => cell(row))),
    nameColumns: 2,
  };
}

const CSV_FIELDS = [
  "waveform",
  "estimator",
  "q0Db",
  "echoSnrDb",
  "trials",
  "failed",
  "rangeBiasCm",
  "rangeBiasLowCm",
  "rangeBiasHighCm",
  "rangeRmseCm",
  "rangeRmseLowCm",
  "rangeRmseHighCm",
  "predictedCm",
  "swhRmseCm",
  "swhPredictedCm",
  "sigma0RmseDb",
  "sigma0PredictedDb",
] as const;

/** Each scenario's operating point comes before its further levels. */
export function simulationCsv(results: SimulationResult[], options?: CsvOptions): string {
  const lines = results.flatMap(({ id, operatingPoint, rows, sweep }) =>
    [...rows, ...sweep].map((row) => [id, operatingPoint.sigmaZM, ...CSV_FIELDS.map((field) => row[field])]),
  );
  return csvText(["scenario", "sigmaZM", ...CSV_FIELDS], lines, options);
}
