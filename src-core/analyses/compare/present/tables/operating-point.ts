/** Each waveform's results at the operating point: only those that the scenario asks for. */
import { joined, say, symbols } from "../../../../presentation/message.ts";
import { measurementRateHz, requiredCmOf } from "../../../../scenario/timing.ts";
import { bothLevels, elevation, requirementName, seaName, type Scales } from "../../names.ts";
import { MAX_ECHO_SNR_DB } from "../../../../constants.ts";
import { tabulate, type ColumnOf, type Table } from "../../../../presentation/table.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import {
  formatAtLeast,
  formatFixed,
  formatSigned,
  formatSignificant,
  NO_VALUE,
} from "../../../../text/format.ts";
import type { OperatingRow, ResultRow, WaveformFacts } from "../../compute/types.ts";
import type { Computed } from "../figures/options.ts";
import { OCCUPIED, PEAK_FACTOR } from "./waveforms.ts";

/** With more, there is no room for bandwidth and peak factor, which the waveforms' own table gives as well. */
const MOST_RESULTS_BESIDE_FACTS = 5;

const MOST_BESIDE_SEA_BOUNDS = 3;

const GAIN = "How much more signal the first waveform needs to do as well";

const error = (
  heading: string,
  unit: string,
  explanation: string,
  value: (row: ResultRow) => number | null | undefined,
): ColumnOf<ResultRow> => ({
  heading: symbols(heading),
  unit,
  explanation,
  cell: (row) => formatSignificant(value(row)),
});

export function resultColumns(scenario: Scenario): ColumnOf<ResultRow>[] {
  const { waveforms, unknowns = [], retrackers = [] } = scenario;
  const hasRate = measurementRateHz(scenario.instrument) !== undefined;
  // The range comes first where a table is short of room.
  const optional =
    retrackers.length + Number(hasRate) + Number(requiredCmOf(scenario) !== undefined) >
    MOST_BESIDE_SEA_BOUNDS;
  const further = [
    unknowns.includes("swh") && {
      ...error("SWH", "cm", "The bound on the wave height", (row) => row.swhStdCm),
      optional,
    },
    unknowns.includes("sigma0") && {
      ...error("σ0", "dB", "The bound on the backscatter", (row) => row.sigma0StdDb),
      optional,
    },
    ...retrackers.map((id) =>
      error(
        id,
        "cm",
        `The predicted range noise of the ${id} retracker`,
        (row) => row.retrackerRangeStdCm?.[id],
      ),
    ),
  ].filter((column) => column !== false);
  const gain: ColumnOf<ResultRow> = {
    heading: "Gain",
    unit: "dB",
    explanation: GAIN,
    cell: (row) => formatSigned(row.gainDb, 2),
  };
  return [
    error(
      "Bound",
      "cm",
      "The lowest rms error of the range that any processing can reach",
      (row) => row.rangeStdCm,
    ),
    ...(hasRate
      ? [error("At 1 Hz", "cm", "The same bound for the mean of one second", (row) => row.rangeStd1HzCm)]
      : []),
    {
      ...error("As delay", "ns", "The same bound as a delay", (row) => row.delayStdNs),
      // It only repeats the range, so it is the first to make room.
      optional: further.length > 0 || requiredCmOf(scenario) !== undefined || hasRate,
    },
    ...(waveforms.length > 1 ? [gain] : []),
    ...further,
  ];
}

type Row = OperatingRow & WaveformFacts;

/** An overlaid scenario that requires something other than the `main` one has no entry. */
function needColumn(scenario: Scenario, main: Scenario, { level }: Scales): ColumnOf<Row> {
  const isSame = (["requiredRangeStdCm", "requiredRangeStd1HzCm"] as const).every(
    (key) => scenario[key] === main[key],
  );
  if (main.linkBudget) {
    return {
      heading: "Bound needs",
      unit: "W",
      explanation:
        "The peak power at which the bound in flight meets the required accuracy; a dash if none does",
      cell: ({ requiredPeakPowerW: powerW }) =>
        !isSame || powerW === undefined ? "" : powerW === null ? NO_VALUE : formatAtLeast(powerW),
    };
  }
  const offsetDb = level === "q0" ? 0 : echoSnrOverQ0Db(scenario);
  return {
    heading: level === "q0" ? say`Needs q0` : "Needs SNR",
    unit: "dB",
    explanation: `The level that meets the required accuracy; a dash if ${MAX_ECHO_SNR_DB} dB of echo SNR does not`,
    cell: ({ requiredQ0Db }) =>
      isSame ? formatFixed(requiredQ0Db == null ? null : requiredQ0Db + offsetDb, 1) : "",
  };
}

/** An overlaid scenario takes its columns from the `main` one. */
export function operatingTable({ scenario, result }: Computed, scales: Scales = {}, main = scenario): Table {
  const { operatingPoint, waveforms, verdict } = result;
  const { sigmaZM } = operatingPoint;
  const isRequired = requiredCmOf(main) !== undefined;
  const results = [...resultColumns(main), ...(isRequired ? [needColumn(scenario, main, scales)] : [])];
  const facts = results.length > MOST_RESULTS_BESIDE_FACTS ? [] : [OCCUPIED, PEAK_FACTOR];
  return {
    title: "Bounds at the operating point",
    caption: joined([
      say`Echo SNR ${bothLevels(operatingPoint)}, ${seaName(sigmaZM)}${sigmaZM > 0 && say` (${elevation(sigmaZM)})`}.`,
      `The bound is on the rms error of ${scenario.instrument.correlatedPulses ? "the range from an unbroken train" : "the range"}.`,
      waveforms.length > 1 && `Gain is ${GAIN.toLowerCase()}.`,
      !!scenario.retrackers?.length && "Each retracker’s column is its predicted range noise.",
      isRequired &&
        say`${main.linkBudget ? "“Bound needs” is the peak power at which the bound in flight" : "“Needs” is the level at which the bound"} gives the ${requirementName(main)}.`,
    ]),
    ...tabulate<Row>(
      operatingPoint.rows.map((row, i) => ({ ...row, ...waveforms[i] })),
      [
        { heading: "Waveform", words: true, cell: ({ label }) => label },
        ...results,
        ...facts.map((column) => ({ ...column, optional: true })),
      ],
      ({ id }, waveformIndex) => ({ waveformIndex, strong: id === verdict.winner }),
    ),
  };
}
