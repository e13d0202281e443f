/** The one result that the window, the command line and the report all show. */
import { sum } from "d3-array";
import {
  joined,
  list,
  name,
  plainText,
  plainWarning,
  say,
  type Message,
  type Warning,
} from "../../../presentation/message.ts";
import type { FitFailure } from "../../../model/retrackers/retracker.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { cutsEdge } from "../../../scenario/window-reach.ts";
import { formatCount, formatList } from "../../../text/format.ts";
import {
  boundFinding,
  bracketsOf,
  labelOf,
  retrackerFinding,
  reversalFinding,
  thresholdFindings,
  trainFindings,
} from "./findings.ts";
import { estimatorPhrase, estimatorsOf, predictionWord } from "./settings.ts";
import { isCappedByWindow } from "./threshold.ts";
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

/** `rows` are those at the operating point, and `sweep` those at the further levels. */
function warningsOf(scenario: Scenario, rows: SimulationRow[], sweep: SimulationRow[]): Warning[] {
  const nameOf = (row: SimulationRow): Message =>
    say`${estimatorPhrase(scenario, row.estimator)} on
      ${name(labelOf(scenario, row))}`;
  const { sigmaZM } = operatingPointOf(scenario);
  const failing = rows
    .filter(({ failed }) => failed > 0)
    .map((row) => say`of ${nameOf(row)}, ${failuresText(row)}`);
  const failedInSweep = sum(sweep, ({ failed }) => failed);
  if (failedInSweep > 0) failing.push(say`${formatCount(failedInSweep)} at the further levels`);
  const unpredicted = rows.filter(({ predictedCm }) => predictedCm === null).map(nameOf);

  const messages: Record<string, Message | false> = {
    "failed-fits":
      failing.length > 0 &&
      say`Failed fits have no error, so bias and rms are those of the rest. Failed: ${joined(failing, "; ")}.`,
    "not-identifiable":
      unpredicted.length > 0 &&
      say`There is no prediction for ${list(unpredicted)}: these samples cannot identify the unknowns.`,
    "window-limits-error":
      rows.some((row) => isCappedByWindow(scenario, row)) &&
      say`Some predictions exceed an eighth of the window. No estimate lies outside the window, so there a
        small error does not show that the echo is tracked. Raise the signal level, the pulses or the
        samples.`,
    "window-cuts-edge":
      cutsEdge(scenario, sigmaZM) &&
      say`The window cuts the echo's leading edge on this sea, so the errors show the window as much as the
        waveform. Use more samples on both sides of the edge.`,
    undersampled:
      scenario.sampling.oversampling < 1 &&
      say`The echo is sampled at less than its bandwidth. The predictions then swing with where the leading
        edge falls between two samples, and the errors need not follow their mean. Use an oversampling of 1
        or more.`,
    // Within two standard deviations of s² = 0, which is where σ(SWH) passes a quarter of SWH, or σz.
    "calm-sea":
      rows.some(({ swhPredictedCm: stdCm }) => stdCm !== undefined && (stdCm ?? Infinity) > 100 * sigmaZM) &&
      say`These samples cannot tell this sea from a flat one, and the estimate of wave height cannot go
        below zero. That biases ${estimatorPhrase(scenario, "ml")}, so the ${predictionWord(scenario, "ml")}, which is for unbiased ones, need not
        hold for it.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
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
      ...trainFindings(scenario, rows),
      ...retrackerFinding(scenario, rows),
      ...estimatorsOf(scenario).flatMap((estimator) => reversalFinding(scenario, rows, estimator)),
      ...estimatorsOf(scenario).flatMap((estimator) => thresholdFindings(scenario, all, estimator)),
    ],
    warnings: warningsOf(scenario, rows, sweep),
    rows,
    sweep,
    thresholds,
  };
}

/** As JSON gives it. */
export const plainSimulation = (result: SimulationResult): SimulationResult<string> => ({
  ...result,
  findings: result.findings.map(plainText),
  warnings: result.warnings.map(plainWarning),
});
