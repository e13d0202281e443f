/** A simulation's rows as tables: rounded for people, and in full as CSV. */
import { say, type Message } from "../../../presentation/message.ts";
import { operatingPointName, type Scales } from "../../compare/names.ts";
import { csvText, type CsvOptions } from "../../../presentation/csv.ts";
import { tabulate, type ColumnOf, type Table } from "../../../presentation/table.ts";
import { failuresText } from "../compute/result.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { formatCount, formatFixed, formatSigned, formatSignificant, NO_VALUE } from "../../../text/format.ts";
import { labelOf, ratioText } from "../compute/findings.ts";
import { estimatorLabel, isHeldToBound } from "../compute/settings.ts";
import type { SimulationResult, SimulationRow } from "../compute/types.ts";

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
function errorTable(scenario: Scenario, title: Message, rows: SimulationRow[]): Table {
  const columns: (ColumnOf<SimulationRow> | false)[] = [
    { heading: "Waveform", words: true, cell: (row) => labelOf(scenario, row) },
    {
      heading: "Estimator",
      words: true,
      cell: ({ estimator }) => estimatorLabel(scenario, estimator),
    },
    rows.some(({ q0Db }) => q0Db !== rows[0].q0Db) && {
      heading: "Echo SNR",
      unit: "dB",
      cell: (row) => formatFixed(row.echoSnrDb, 1),
    },
    { heading: "Bias", unit: "cm", cell: biasText },
    { heading: "Rms error", unit: "cm", cell: (row) => formatFixed(row.rangeRmseCm, decimalsOf(row)) },
    { heading: "95% interval", unit: "cm", cell: intervalText },
    { heading: "Predicted", unit: "cm", cell: (row) => formatSignificant(row.predictedCm) },
    { heading: "Ratio", cell: ratioText },
    { heading: "Failed", cell: (row) => formatCount(row.failed) },
  ];
  const noteOn = (row: SimulationRow) =>
    row.failed > 0 ? { note: `Of the fits, ${failuresText(row)}.` } : {};
  return { title, ...tabulate(rows, columns, noteOn) };
}

export const operatingErrors = (
  scenario: Scenario,
  { rows, seed }: SimulationResult,
  scales?: Scales,
): Table => ({
  ...errorTable(scenario, say`Simulated range errors at ${operatingPointName(scenario, scales)}`, rows),
  caption: say`${formatCount(rows[0].trials)} trials, seed ${seed}. The prediction is
    ${isHeldToBound(scenario, "ml") ? "the bound for the optimal estimator" : "each estimator’s own for correlated pulses"}, and the ratio is the rms error over the prediction.`,
});

export const sweepErrors = (scenario: Scenario, { sweep }: SimulationResult): Table =>
  errorTable(scenario, "At further levels", sweep);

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

const hasBound = ({ rows }: SimulationResult): boolean => rows.some(({ boundCm }) => boundCm !== undefined);

/** Each scenario's operating point comes before its further levels. */
export function simulationCsv(results: SimulationResult[], options?: CsvOptions): string {
  const fields = [...CSV_FIELDS, ...(results.some(hasBound) ? ["boundCm" as const] : [])];
  const lines = results.flatMap(({ id, operatingPoint, rows, sweep }) =>
    [...rows, ...sweep].map((row) => [id, operatingPoint.sigmaZM, ...fields.map((field) => row[field])]),
  );
  return csvText(["scenario", "sigmaZM", ...fields], lines, options);
}
