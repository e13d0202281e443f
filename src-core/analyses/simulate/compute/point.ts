/** Puts the user's units on the tallies of one point, beside what the study predicts there. */
import { sum } from "d3-array";
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { toDb } from "../../../numerics/decibels.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { cellM } from "../../../scenario/units.ts";
import type { ResultRow } from "../../compare/compute/types.ts";
import { windowCm } from "../../../scenario/window-reach.ts";
import type { Predicted } from "./predict.ts";
import { estimatorsOf, predictedCm } from "./settings.ts";
import { biasOf, HISTOGRAM_BINS, rmsOf, type Tally } from "./tally.ts";
import type { Trials } from "./trials.ts";
import type { Estimator, SimulatedPoint, SimulationRow } from "./types.ts";

const BINS_PER_STD = 4;

/** In cells. A histogram spans five predicted standard deviations either way, but no more than any error can. */
export function binWidthsFor(scenario: Scenario, predicted: ResultRow): number[] {
  const widestCm = (2 * windowCm(scenario)) / HISTOGRAM_BINS;
  return estimatorsOf(scenario).map((estimator) => {
    const widthCm = Math.min((predictedCm(predicted, estimator) ?? Infinity) / BINS_PER_STD, widestCm);
    return widthCm / (100 * cellM(scenario.instrument));
  });
}

function rowOf(scenario: Scenario, predicted: Predicted, estimator: Estimator, tally: Tally): SimulationRow {
  const cellCm = 100 * cellM(scenario.instrument);
  const inCm = (cells: number | null = null): number | null => (cells === null ? null : cells * cellCm);
  const rms = (squares: number, unit: number): number | null =>
    tally.fitted === 0 ? null : unit * Math.sqrt(squares / tally.fitted);
  const failed = sum(Object.values(tally.failures));
  const [bias, rmse] = [biasOf(tally), rmsOf(tally)];
  const row: SimulationRow = {
    waveform: predicted.waveform,
    estimator,
    q0Db: predicted.q0Db,
    echoSnrDb: predicted.echoSnrDb,
    trials: tally.fitted + failed,
    failed,
    failures: tally.failures,
    rangeBiasCm: inCm(bias?.value),
    rangeBiasLowCm: inCm(bias?.low),
    rangeBiasHighCm: inCm(bias?.high),
    rangeRmseCm: inCm(rmse?.value),
    rangeRmseLowCm: inCm(rmse?.low),
    rangeRmseHighCm: inCm(rmse?.high),
    predictedCm: predictedCm(predicted, estimator),
  };
  if (estimator === "ml" && predicted.boundCm !== undefined) row.boundCm = predicted.boundCm;
  if (estimator === "ml" && predicted.swhStdCm !== undefined) {
    row.swhRmseCm = rms(tally.spreadSquares, SWH_PER_SIGMA_Z * cellCm);
    row.swhPredictedCm = predicted.swhStdCm;
  }
  if (estimator === "ml" && predicted.sigma0StdDb !== undefined) {
    row.sigma0RmseDb = rms(tally.logPowerSquares, toDb(Math.E));
    row.sigma0PredictedDb = predicted.sigma0StdDb;
  }
  return row;
}

/** Only the operating point is given a `curve`, and keeps its detail. */
export function pointOf(
  scenario: Scenario,
  waveformIndex: number,
  predicted: Predicted,
  { tallies, example }: Trials,
  curve: ResultRow[] | null,
): SimulatedPoint {
  const rows = estimatorsOf(scenario).map((estimator, i) =>
    rowOf(scenario, predicted, estimator, tallies[i]),
  );
  const point = { waveformIndex, q0Db: predicted.q0Db, rows };
  if (!curve || !example) return point;
  const histograms = binWidthsFor(scenario, predicted).map((width, i) => {
    const { counts, fitted } = tallies[i];
    const outside = fitted - sum(counts);
    return { binWidthCm: 100 * cellM(scenario.instrument) * width, counts, outside };
  });
  return { ...point, detail: { histograms, example, curve } };
}
