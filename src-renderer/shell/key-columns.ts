/** The columns of the table at the operating point: only those that the scenario asks for. */
import { MAX_ECHO_SNR_DB } from "../../src-core/constants.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { echoSnrOverQ0Db } from "../../src-core/scenario/units.ts";
import type { OperatingResult } from "../../src-core/analyses/compare/compute/types.ts";
import { formatFixed, formatSigned, formatSignificant } from "../../src-core/text/format.ts";

type Row = OperatingResult["rows"][number];

export interface KeyColumn {
  title: string;
  unit: string;
  explanation: string;
  text(row: Row, scenario: Scenario): string;
}

const column = (title: string, unit: string, explanation: string, text: KeyColumn["text"]): KeyColumn => ({
  title,
  unit,
  explanation,
  text,
});

const RANGE = column(
  "Bound",
  "cm",
  "The lowest rms error of the range that any processing can reach",
  (row) => formatSignificant(row.rangeStdCm),
);
const DELAY = column("As delay", "ns", "The same bound as a delay", (row) =>
  formatSignificant(row.delayStdNs),
);
const GAIN = column("Gain", "dB", "How much more signal the first waveform needs to do as well", (row) =>
  formatSigned(row.gainDb, 2),
);
const SWH = column("SWH", "cm", "The bound on the wave height", (row) => formatSignificant(row.swhStdCm));
const SIGMA0 = column("σ0", "dB", "The bound on the backscatter", (row) =>
  formatSignificant(row.sigma0StdDb),
);

function neededLevel(requiredCm: number, level: "echoSnr" | "q0"): KeyColumn {
  const explanation = `The level that meets the required accuracy; a dash if ${MAX_ECHO_SNR_DB} dB of echo SNR does not`;
  return column(level === "q0" ? "Needs q0" : "Needs SNR", "dB", explanation, (row, scenario) => {
    // An overlaid scenario may require something else.
    if (scenario.requiredRangeStdCm !== requiredCm) return "";
    const offsetDb = level === "q0" ? 0 : echoSnrOverQ0Db(scenario);
    return formatFixed(row.requiredQ0Db == null ? null : row.requiredQ0Db + offsetDb, 1);
  });
}

export function keyColumns(scenario: Scenario, level: "echoSnr" | "q0"): KeyColumn[] {
  const { waveforms, unknowns = [], retrackers = [], requiredRangeStdCm } = scenario;
  const extras = [
    ...(requiredRangeStdCm === undefined ? [] : [neededLevel(requiredRangeStdCm, level)]),
    ...retrackers.map((id) =>
      column(id, "cm", `The predicted range noise of the ${id} retracker`, (row) =>
        formatSignificant(row.retrackerRangeStdCm?.[id]),
      ),
    ),
    ...(unknowns.includes("swh") ? [SWH] : []),
    ...(unknowns.includes("sigma0") ? [SIGMA0] : []),
  ];
  // The delay only repeats the range, so it is the first to make room.
  return [RANGE, ...(extras.length > 0 ? [] : [DELAY]), ...(waveforms.length > 1 ? [GAIN] : []), ...extras];
}
