/** The one result that the window, the command line and the report all show. */
import type { FitFailure } from "../estimators/retracker.ts";
import type { Scenario } from "../project/types.ts";
import { operatingPointOf } from "../scenario/operating-point.ts";
import type { Warning } from "../study/types.ts";
import { formatCount, formatList } from "../text/format.ts";
import { boundFinding, bracketsOf, labelOf, retrackerFinding, thresholdFindings } from "./findings.ts";
import { estimatorsOf } from "./settings.ts";
import type { Simulation, SimulationResult, SimulationRow } from "./types.ts";

const FAILURE_NAMES: Record<FitFailure, string> = {
  "no-echo": "found no echo",
  "edge-outside": "ran off the window",
  "edge-too-wide": "found an edge as wide as the window",
  "no-convergence": "did not settle",
};

/** "3 ran off the window and 1 did not settle". */
export const failuresText = ({ failures }: SimulationRow): string =>
  formatList(
    Object.entries(failures).map(
      ([cause, count]) => `${formatCount(count)} ${FAILURE_NAMES[cause as FitFailure]}`,
    ),
  );

function warningsOf(scenario: Scenario, rows: SimulationRow[], sweep: SimulationRow[]): Warning[] {
  const nameOf = (row: SimulationRow): string => `${row.estimator} on ${labelOf(scenario, row)}`;
  const warnings: Warning[] = [];
  const failing = rows
    .filter(({ failed }) => failed > 0)
    .map((row) => `of ${nameOf(row)}, ${failuresText(row)}`);
  const failedInSweep = sweep.reduce((sum, { failed }) => sum + failed, 0);
  if (failedInSweep > 0) failing.push(`${formatCount(failedInSweep)} at the further levels`);
  if (failing.length > 0) {
    const message = `Failed fits have no error, so bias and rms are those of the rest. Failed: ${failing.join("; ")}.`;
    warnings.push({ code: "failed-fits", message });
  }
  const unpredicted = rows.filter(({ predictedCm }) => predictedCm === null).map(nameOf);
  if (unpredicted.length > 0) {
    const message = `There is no prediction for ${formatList(unpredicted)}: these samples cannot identify the unknowns.`;
    warnings.push({ code: "not-identifiable", message });
  }
  // Within two standard deviations of s² = 0, which is where σ(SWH) passes a quarter of SWH, or σz.
  const { sigmaZM } = operatingPointOf(scenario);
  if (rows.some(({ swhPredictedCm: stdCm }) => stdCm !== undefined && (stdCm ?? Infinity) > 100 * sigmaZM)) {
    const message =
      "This sea is too calm to tell from a flat one, and the estimate of wave height cannot go below zero. That biases " +
      "the optimal estimator, so the bound, which is for unbiased ones, need not hold for it.";
    warnings.push({ code: "calm-sea", message });
  }
  return warnings;
}

/** A simulation that is still running, or was cancelled, gives the result of the points that it has. */
export function simulationResult(scenario: Scenario, { settings, points }: Simulation): SimulationResult {
  const operatingPoint = operatingPointOf(scenario);
  const all = points
    .toSorted((a, b) => a.waveformIndex - b.waveformIndex || a.q0Db - b.q0Db)
    .flatMap((point) => point.rows);
  const rows = all.filter(({ q0Db }) => q0Db === operatingPoint.q0Db);
  const sweep = all.filter(({ q0Db }) => q0Db !== operatingPoint.q0Db);
  const thresholds = estimatorsOf(scenario).flatMap((estimator) =>
    bracketsOf(scenario, all, estimator).map(([{ waveform }, { holds, leaves }]) => ({
      waveform,
      estimator,
      holdsToQ0Db: holds?.q0Db ?? null,
      q0Db: leaves?.q0Db ?? null,
      echoSnrDb: leaves?.echoSnrDb ?? null,
    })),
  );
  return {
    id: scenario.id,
    seed: settings.seed,
    operatingPoint,
    findings: [
      ...boundFinding(scenario, rows),
      ...retrackerFinding(scenario, rows),
      ...estimatorsOf(scenario).flatMap((estimator) => thresholdFindings(scenario, all, estimator)),
    ],
    warnings: warningsOf(scenario, rows, sweep),
    rows,
    sweep,
    thresholds,
  };
}
