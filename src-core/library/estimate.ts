import { optional } from "zod/mini";
import { MAX_ECHO_SNR_DB, SWH_PER_SIGMA_Z } from "../constants.ts";
import { fromDb, toDb } from "../numerics/decibels.ts";
import { mlNoiseAt } from "../model/bounds/ml-noise.ts";
import { leastEffectivePulses } from "../model/covariance/speckle.ts";
import { fitRecorded } from "../model/ml/recorded.ts";
import type { FitFailure } from "../model/retrackers/retracker.ts";
import { checkScenario } from "../scenario/check.ts";
import { number } from "../fields/schema.ts";
import { MEASURED_NOISE } from "../scenario/fields/estimation.ts";
import { MIN_ECHO_SNR_DB } from "../scenario/limits.ts";
import { type Train, trainOf } from "../scenario/train.ts";
import type { Scenario, Unknown } from "../scenario/types.ts";
import { setupOf } from "../scenario/setup.ts";
import { cellM, cellNs, spreadCells } from "../scenario/units.ts";
import { formatSignificant } from "../text/format.ts";
import { checkOptions, checkSamples, refuse, waveformById } from "./arguments.ts";
import type { IqSamples } from "./iq-samples.ts";
import { FLOOR_LIMIT } from "./simulate.ts";

/** Each quantity that is given is taken as known; the others are estimated with the delay. */
export interface EstimateOptions {
  /** The waveform's id. Default: the scenario's first. */
  waveform?: string;
  swhM?: number;
  echoSnrDb?: number;
  /** White noise over the thermal noise. */
  whiteFloorDb?: number;
  /** The thermal noise's variance in I or in Q before any receiver filter, in the samples' unit squared. */
  noisePower?: number;
}

export interface FittedEcho {
  /** With "misfit" the samples do not follow the model, and the numbers may be far off. */
  status: "ok" | "misfit";
  message: string;
  /** After the scenario's leading-edge sample. */
  delayNs: number;
  /** The same as a range. */
  rangeCm: number;
  /** The bound at the fitted values, for the quantities that were estimated; for correlated pulses, this fit's noise. */
  rangeStdCm: number;
  swhM: number;
  echoSnrDb: number;
  /** Null where the samples show no floor. */
  whiteFloorDb: number | null;
  noisePower: number;
}

export interface FailedFit {
  status: "no-echo" | "edge-outside" | "edge-too-wide" | "no-convergence";
  message: string;
}

export type EchoEstimate = FittedEcho | FailedFit;

const FAILURES: Record<FitFailure, string> = {
  "no-echo": "No echo rises out of the noise.",
  "edge-outside": "The echo's leading edge is outside the window.",
  "edge-too-wide": "The leading edge is as wide as the window.",
  "no-convergence": "The fit did not settle.",
};

const OPTIONS = {
  swhM: optional(number(MEASURED_NOISE.swhM)),
  echoSnrDb: optional(number({ min: MIN_ECHO_SNR_DB, max: MAX_ECHO_SNR_DB, unit: "dB" })),
  whiteFloorDb: optional(number(FLOOR_LIMIT)),
  noisePower: optional(number({ min: 1e-280, max: 1e280 })),
};

const BLOCK_PULSES = 128;
/** A given noise power this far from the samples' own peak is in another unit, and would overflow the fit. */
const WIDEST_POWER_RATIO = 1e12;

const given = (value: number | undefined, convert: (value: number) => number): number | undefined =>
  value === undefined ? undefined : convert(value);

function peakOf({ i, q }: IqSamples): number {
  let peak = 0;
  for (const row of [...i, ...q])
    for (let n = 0; n < row.length; n++) peak = Math.max(peak, Math.abs(row[n]));
  return peak;
}

function* blocksOf({ i, q }: IqSamples, unit: number): Generator<Float64Array> {
  const samples = i[0].length;
  for (let first = 0; first < i.length; first += BLOCK_PULSES) {
    const pulses = Math.min(BLOCK_PULSES, i.length - first);
    const block = new Float64Array(2 * pulses * samples);
    for (let p = 0; p < pulses; p++) {
      block.set(i[first + p], 2 * p * samples);
      block.set(q[first + p], (2 * p + 1) * samples);
    }
    yield block.map((value) => value / unit);
  }
}

/** The train of `pulses` recorded pulses, the first at the start of a burst. Null where they are independent. */
function trainIn({ instrument, sea }: Scenario, pulses: number, spread: number): Train | null {
  const pulsesPerBurst = Math.min(instrument.pulsesPerBurst ?? pulses, pulses);
  return trainOf({ instrument: { ...instrument, pulsesPerBurst }, sea }, spread * cellM(instrument));
}

/**
 * The maximum-likelihood fit of I/Q samples at any scale. Of the scenario it uses the instrument, the sampling
 * and the waveform. Throws an InputError for a bad argument; samples that cannot be fitted get a status.
 */
export function estimateEcho(
  scenario: Scenario,
  samples: IqSamples,
  options: EstimateOptions = {},
): EchoEstimate {
  const checked = checkScenario(scenario);
  const { instrument } = checked;
  const known = checkOptions(options, OPTIONS);
  const setup = setupOf(checked, waveformById(checked, known.waveform));
  const iq = checkSamples(samples, checked);
  const peak = peakOf(iq);
  if (peak === 0) return { status: "no-echo", message: "Every sample is zero." };
  const scale = given(known.noisePower, (power) => power / peak / peak);
  if (scale !== undefined && Math.max(scale, 1 / scale) > WIDEST_POWER_RATIO) {
    const message = `This cannot be the noise of samples that reach ${formatSignificant(peak)}: give it in their unit, squared.`;
    throw refuse(["options", "noisePower"], message);
  }

  const trainOn = (spread: number) => trainIn(checked, iq.i.length, spread);
  const worth = (pulses: number, spread: number): number => {
    const train = trainOn(spread);
    return train ? leastEffectivePulses(train, pulses) : pulses;
  };
  const held = {
    spreadSquared: given(known.swhM, (swhM) => spreadCells(instrument, swhM / SWH_PER_SIGMA_Z) ** 2),
    snr: given(known.echoSnrDb, fromDb),
    floor: given(known.whiteFloorDb, fromDb),
    scale,
  };
  const fit = fitRecorded(setup, () => blocksOf(iq, peak), held, worth);
  if (!("model" in fit)) return { status: fit.status, message: FAILURES[fit.status] };
  const { status, model, delayStd, floor, misfit } = fit;
  const state = { delay: model.delay, spread: Math.sqrt(model.spreadSquared) };
  const train = trainOn(state.spread);
  const unknowns: Unknown[] = ["delay"];
  if (known.swhM === undefined) unknowns.push("swh");
  if (known.echoSnrDb === undefined) unknowns.push("sigma0");
  const noise = train && mlNoiseAt({ setup, train, ...state }, model.snr, unknowns)[0];
  return {
    status,
    message:
      status === "ok"
        ? "The samples follow the model."
        : `The samples are ${formatSignificant(misfit, 2)} standard deviations from the model. Check the waveform, ` +
          "the sampling rate, the receiver and the values given as known, and look for interference.",
    delayNs: model.delay * cellNs(instrument),
    rangeCm: 100 * model.delay * cellM(instrument),
    rangeStdCm: 100 * delayStd * cellM(instrument) * (noise ? noise.inTrain / noise.independent : 1),
    swhM: known.swhM ?? SWH_PER_SIGMA_Z * Math.sqrt(model.spreadSquared) * cellM(instrument),
    echoSnrDb: known.echoSnrDb ?? toDb(model.snr),
    whiteFloorDb: known.whiteFloorDb ?? (floor === null ? null : toDb(floor)),
    noisePower: known.noisePower ?? model.scale * peak * peak,
  };
}
