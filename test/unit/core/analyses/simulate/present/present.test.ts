/** What is said and drawn of a simulation whose errors are round numbers, set here. */
import { expect, test } from "vitest";
import {
  plainSimulation,
  simulationResult,
} from "../../../../../../src-core/analyses/simulate/compute/result.ts";
import { errorHistogram } from "../../../../../../src-core/analyses/simulate/present/point-figures.ts";
import { biasAgainstSnr } from "../../../../../../src-core/analyses/simulate/present/sweep-figures.ts";
import { operatingErrors } from "../../../../../../src-core/analyses/simulate/present/table.ts";
import { cellsOf } from "../../../presentation/cells.ts";
import { only, scenarioAt } from "../scenarios.ts";

const TRIALS = 800;
const scenario = scenarioAt({ echoSnrDb: 20, waveforms: only("lfm"), retrackers: ["ls3"] });
const q0DbAt = (echoSnrDb) => scenario.q0Db[0] + (echoSnrDb - 20);

const rowOf = (estimator, echoSnrDb, rmsCm, predictedCm) => ({
  waveform: "lfm",
  estimator,
  q0Db: q0DbAt(echoSnrDb),
  echoSnrDb,
  trials: TRIALS,
  failed: 0,
  failures: {},
  rangeBiasCm: 0.5,
  rangeBiasLowCm: 0.2,
  rangeBiasHighCm: 0.8,
  rangeRmseCm: rmsCm,
  rangeRmseLowCm: 0.9 * rmsCm,
  rangeRmseHighCm: 1.1 * rmsCm,
  predictedCm,
});

const pointAt = (echoSnrDb, optimal, retracked) => ({
  waveformIndex: 0,
  q0Db: q0DbAt(echoSnrDb),
  rows: [rowOf("ml", echoSnrDb, ...optimal), rowOf("ls3", echoSnrDb, ...retracked)],
});

const histogram = { binWidthCm: 0.5, counts: Array(41).fill(0), outside: 0 };
const simulation = {
  settings: { trials: TRIALS, seed: 1 },
  points: [
    { ...pointAt(20, [2.1, 2], [3.15, 3]), detail: { histograms: [histogram, histogram] } },
    pointAt(10, [4, 4], [5, 5]),
    pointAt(2, [5 * 1.25 ** 4, 5], [6, 6]),
  ],
};
const result = simulationResult(scenario, simulation);
const { findings, thresholds } = plainSimulation(result);

// An rms of 800 normal errors has a standard error of 1/√1600, and 1.96 of those are 0.049.
test("the findings give the ratio to the bound with its chance, and what a retracker costs", () => {
  expect(findings[0]).toContain("rms error over bound is 1.05 for LFM (±0.05 by chance)");
  expect(findings[1]).toMatch(/retrackers’ rms error over the optimal estimator’s.* is 1\.5 for ls3/);
});

// The ratio grows from 1 to 1.25⁴ over 8 dB, so it passes 1.25 after 2 dB.
test("the threshold lies where the error passes 1.25 times the bound", () => {
  expect(thresholds[0]).toMatchObject({
    q0Db: expect.closeTo(q0DbAt(8), 9),
    echoSnrDb: expect.closeTo(8, 9),
  });
  expect(findings[2]).toContain(
    "below an echo SNR of about 8 dB (q0 −54 dB): at 2.0 dB its error is 2.44 times",
  );
});

test("the table gives the bias with its margin, and the rms error with its interval", () => {
  expect(cellsOf(operatingErrors(scenario, result))[0]).toEqual([
    "LFM",
    "optimal",
    "+0.50 ± 0.30",
    "2.10",
    "1.89 to 2.31",
    "2.00",
    "1.05",
    "0",
  ]);
});

test("the histogram's curve holds all the trials, and has the bound for its standard deviation", () => {
  const { points } = errorHistogram(scenario, simulation, "ml").panels[0].series[1];
  const binsApart = (points[1].x - points[0].x) / histogram.binWidthCm;
  const moment = (order) => points.reduce((sum, { x, y }) => sum + x ** order * y * binsApart, 0);
  expect(moment(0)).toBeCloseTo(TRIALS, 2);
  expect(Math.sqrt(moment(2) / moment(0))).toBeCloseTo(2, 3);
});

test("the bias and its bar are both drawn as shares of the bound", () => {
  const { points } = biasAgainstSnr(scenario, simulation, "ml").panels[0].series[0];
  expect(points.at(-1)).toEqual({ x: expect.closeTo(20, 9), y: 0.25, low: 0.1, high: 0.4 });
});
