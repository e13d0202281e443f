/** What a scenario asks of a simulation. */
import { toDb } from "../decibels.ts";
import type { Scenario, SimulationSettings } from "../project/types.ts";
import { axisValues } from "../scenario/axis.ts";
import { operatingPointOf } from "../scenario/operating-point.ts";
import { cellM, echoSnrOverQ0Db } from "../scenario/units.ts";
import type { Estimator } from "./types.ts";

/** 500 trials find an rms error to about ±6%. */
export const DEFAULT_SETTINGS: SimulationSettings = { trials: 500, seed: 1 };

export const settingsOf = (scenario: Scenario): SimulationSettings => scenario.simulation ?? DEFAULT_SETTINGS;

export const estimatorsOf = ({ retrackers = [] }: Scenario): Estimator[] => ["ml", ...retrackers];

/** The range that the window spans. */
export const windowCm = ({ instrument, sampling }: Scenario): number =>
  (100 * cellM(instrument) * sampling.samples) / sampling.oversampling;

const SWEEP_STEP_DB = 3;
const SWEEP_STEPS = 7;

/** Levels that bracket the threshold, which lies some way above the echo SNR of 1/√N at which N pulses show an echo at all. */
export function defaultSweep(scenario: Scenario): { from: number; to: number; step: number } {
  const from = Math.round(-toDb(scenario.instrument.pulses) / 2 - echoSnrOverQ0Db(scenario));
  return { from, to: from + SWEEP_STEPS * SWEEP_STEP_DB, step: SWEEP_STEP_DB };
}

/** The operating q0, and then the further levels from the highest down. */
export function levelsOf(scenario: Scenario, { q0Db = [] }: SimulationSettings): number[] {
  return [...new Set([operatingPointOf(scenario).q0Db, ...axisValues(q0Db).toSorted((a, b) => b - a)])];
}

/** Equal for scenarios whose simulations come out the same: names, notes and the study's own axes are left out. */
export function simulationKey(scenario: Scenario, settings: SimulationSettings): string {
  const { instrument, sampling, sea, waveforms, unknowns, retrackers, heldEqual } = scenario;
  return JSON.stringify([
    { ...instrument, preset: undefined, carrierGHz: undefined, pulseRateHz: undefined },
    sampling,
    sea.sigma0Db,
    operatingPointOf(scenario).sigmaZM,
    waveforms.map((waveform) => ({ ...waveform, label: undefined })),
    [unknowns, retrackers, heldEqual],
    [settings.trials, settings.seed, levelsOf(scenario, settings)],
  ]);
}
