import { range, sum } from "d3-array";
import { stepsTowardsOne } from "../../../model/bounds/progress.ts";
import { delayDopplerMap } from "../../../model/covariance/beams.ts";
import { echoPower, noiseCovariance } from "../../../model/covariance/echo.ts";
import { effectivePulses } from "../../../model/covariance/speckle.ts";
import { fromDb } from "../../../numerics/decibels.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { sampleTimes, setupOf } from "../../../scenario/setup.ts";
import { trainOf } from "../../../scenario/train.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { cellM, spreadCells } from "../../../scenario/units.ts";
import { InputError } from "../../../text/input-error.ts";
import { snrOffsetDb } from "../../compare/compute/accuracy.ts";
import { waveformFacts } from "../../compare/compute/facts.ts";
import type { OnProgress } from "../../job.ts";

/** The first waveform's echo at the operating point, gate by gate. Powers are over the thermal noise of one pulse. */
export interface TrainShapes {
  /** Its id. */
  waveform: string;
  /** From mean sea level. */
  rangeM: number[];
  /** How many independent pulses would leave as little speckle. */
  effectivePulses: number[];
  dopplerKHz: number[];
  /** By beam, then by gate: echo and noise as received. */
  beamPower: number[][];
  /** Without the noise: the mean over the pulses, and the mean over the aligned beams. */
  pulseLimited: number[];
  multilooked: number[];
}

/** Finer beams would not show, and each is a sum over the sea. */
const MOST_BEAMS = 256;

export function computeTrainShapes(scenario: Scenario, onProgress: OnProgress): TrainShapes {
  const { instrument, waveforms } = scenario;
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const whole = trainOf(scenario, sigmaZM);
  if (!whole) throw new InputError("These figures need correlated pulses (correlatedPulses).");
  const train = { ...whole, beams: Math.min(whole.beams, MOST_BEAMS) };
  const setup = setupOf(scenario, waveforms[0]);
  const echo = { setup, train, delay: 0, spread: spreadCells(instrument, sigmaZM) };
  const snr = fromDb(q0Db + snrOffsetDb({ scenario, facts: waveformFacts(scenario) }, 0));
  const [noise] = noiseCovariance(setup);
  const onStep = stepsTowardsOne(onProgress, 4 * train.beams);
  const beams = delayDopplerMap(echo, onStep);
  return {
    waveform: waveforms[0].id,
    rangeM: Array.from(sampleTimes(setup.window, 0), (t) => t * cellM(instrument)),
    effectivePulses: Array.from(effectivePulses(echo, snr, instrument.pulses, onStep)),
    dopplerKHz: beams.map(({ frequency }) => 1e-3 * frequency * (instrument.pulseRateHz ?? NaN)),
    beamPower: beams.map(({ received }) => Array.from(received, (power) => 1 + (snr * power) / noise)),
    pulseLimited: Array.from(echoPower(setup, echo).value, (power) => (snr * power) / noise),
    multilooked: range(setup.window.samples).map(
      (gate) => (snr * sum(beams, ({ aligned }) => aligned.at(gate))) / (noise * beams.length),
    ),
  };
}
