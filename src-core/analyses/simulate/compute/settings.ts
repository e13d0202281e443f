/** What a scenario asks of a simulation. */
import { contentKey, without } from "../../../fields/records.ts";
import { toDb } from "../../../numerics/decibels.ts";
import type { Scenario, SimulationSettings } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { trainOf } from "../../../scenario/train.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import type { ResultRow } from "../../compare/compute/types.ts";
import type { Estimator } from "./types.ts";

/** 500 trials find an rms error to about ±6%. */
export const DEFAULT_SETTINGS: SimulationSettings = { trials: 500, seed: 1 };

export const settingsOf = (scenario: Scenario): SimulationSettings => scenario.simulation ?? DEFAULT_SETTINGS;

export const estimatorsOf = ({ retrackers = [] }: Scenario): Estimator[] => ["ml", ...retrackers];

/** `ml` is optimal for independent pulses alone: it does not use the correlation between those of a train. */
export const isHeldToBound = ({ instrument }: Scenario, estimator: Estimator): boolean =>
  estimator === "ml" && !instrument.correlatedPulses;

/** As a table's cell has it. */
export const estimatorLabel = (scenario: Scenario, estimator: Estimator): string =>
  estimator !== "ml" ? estimator : isHeldToBound(scenario, estimator) ? "optimal" : "per-pulse";

/** As a sentence has it. */
export const estimatorPhrase = (scenario: Scenario, estimator: Estimator): string =>
  estimator === "ml" ? `the ${estimatorLabel(scenario, estimator)} estimator` : estimator;

export const predictionWord = (scenario: Scenario, estimator: Estimator): string =>
  isHeldToBound(scenario, estimator) ? "bound" : "prediction";

export const predictedCm = (predicted: ResultRow, estimator: Estimator): number | null =>
  estimator === "ml" ? predicted.rangeStdCm : (predicted.retrackerRangeStdCm?.[estimator] ?? null);

const SWEEP_STEP_DB = 3;
const SWEEP_LEVELS = 8;

/** Whole echo SNRs that bracket the threshold. It lies some way above 1/√N, where N pulses start to show an echo. */
export function defaultSweep(scenario: Scenario): number[] {
  const lowestDb = Math.round(-toDb(scenario.instrument.pulses) / 2) - echoSnrOverQ0Db(scenario);
  return Array.from({ length: SWEEP_LEVELS }, (_, j) => Number((lowestDb + j * SWEEP_STEP_DB).toFixed(3)));
}

/** The operating q0, and then the further levels from the highest down. */
export function levelsOf(scenario: Scenario, { q0Db = [] }: SimulationSettings): number[] {
  return [...new Set([operatingPointOf(scenario).q0Db, ...axisValues(q0Db).toSorted((a, b) => b - a)])];
}

/** Equal for scenarios whose simulations come out the same: names, notes and the study's own axes are left out. */
export function simulationKey(scenario: Scenario): string {
  const settings = settingsOf(scenario);
  const fields = without(
    scenario,
    "id",
    "name",
    "notes",
    "requiredRangeStdCm",
    "requiredRangeStd1HzCm",
    "measuredNoise",
    "moreMeasuredNoise",
    "retracking",
    "tradeStudies",
    "overlays",
  );
  return contentKey({
    // These three reach a simulation only through its levels and its sea.
    ...without(fields, "q0Db", "operatingPoint", "linkBudget"),
    instrument: without(scenario.instrument, "preset", "carrierGHz", "pulseRateHz"),
    train: trainOf(scenario, operatingPointOf(scenario).sigmaZM),
    sea: { ...scenario.sea, sigmaZM: operatingPointOf(scenario).sigmaZM },
    waveforms: scenario.waveforms.map((waveform) => without(waveform, "label")),
    simulation: { ...settings, q0Db: levelsOf(scenario, settings) },
  });
}
