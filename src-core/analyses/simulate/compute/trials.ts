/** The job of a simulation: a run of trials of one waveform at one level, simulated and estimated. */
import { WHITE_FLOOR } from "../../../constants.ts";
import { echoPower } from "../../../model/covariance/echo.ts";
import { createMlEstimator } from "../../../model/ml/ml.ts";
import { createRetracker, fittedPower, type FitFailure } from "../../../model/retrackers/retracker.ts";
import { createSarRetracker } from "../../../model/retrackers/sar.ts";
import { sampleCovariance, type SampleCovariance } from "../../../model/ml/sample-covariance.ts";
import { Recent } from "../../../numerics/recent.ts";
import type { Retracker, Unknown } from "../../../scenario/types.ts";
import type { Setup } from "../../../scenario/setup.ts";
import type { Train } from "../../../scenario/train.ts";
import { noiseCorrelation } from "../../../waveforms/hamming.ts";
import { pulseOf } from "../../../waveforms/pulse.ts";
import { RandomStream } from "../../../numerics/random.ts";
import { blocksOf, looksOf } from "../../../model/simulator/flight/bursts.ts";
import { flightOf } from "../../../model/simulator/flight/flight.ts";
import { simulatorOf } from "../../../model/simulator/simulator.ts";
import { addErrors, addFailure, emptyTally, type Tally } from "./tally.ts";
import type { ExampleEcho } from "./types.ts";

/** In the model's units. */
export interface Experiment {
  setup: Setup;
  spread: number;
  snr: number;
  pulses: number;
  unknowns: Unknown[];
  retrackers: Retracker[];
  /** Absent or null where the pulses are independent. `sar3` needs one. */
  train?: Train | null;
}

export interface TrialsRequest {
  experiment: Experiment;
  seed: number;
  firstTrial: number;
  trials: number;
  /** Of each estimator's histogram, in cells. */
  binWidths: number[];
}

export interface Trials {
  /** `ml` first, then the retrackers. */
  tallies: Tally[];
  /** Comes with trial 0. */
  example: ExampleEcho | null;
}

type Fit =
  | { status: FitFailure }
  | { status: "ok"; delay: number; spreadSquared: number; snr: number; power: () => Float64Array };

type Estimate = (observed: SampleCovariance, multilook: Float64Array, onStep: () => void) => Fit;

/** Its table is slow to make, and serves every level. */
const sarEstimates = new Recent<Estimate>(4);

function sarEstimate({ setup, train, pulses }: Experiment, noiseLevel: number): Estimate {
  if (!train) throw new Error("sar3 needs a train of correlated pulses.");
  return sarEstimates.get(JSON.stringify([setup, train, pulses]), () => {
    const sar = createSarRetracker(setup, train, looksOf(train, blocksOf(train, pulses).flat()), noiseLevel);
    return (_, multilook, onStep) => {
      const fit = sar.retrack(multilook, onStep);
      return fit.status === "ok"
        ? { ...fit, snr: fit.amplitude, power: () => sar.fittedPower(fit).map((power) => power / pulses) }
        : fit;
    };
  });
}

function estimatorsFor(experiment: Experiment): Estimate[] {
  const { setup, spread, snr, unknowns, retrackers } = experiment;
  const level = noiseCorrelation(pulseOf(setup.signal), 0) + WHITE_FLOOR;
  const ml = createMlEstimator(setup, { spread, snr }, unknowns);
  const optimal: Estimate = (observed) => {
    const { status, model } = ml(observed);
    const state = { delay: model.delay, spread: Math.sqrt(model.spreadSquared) };
    const power = () => echoPower(setup, state).value.map((value) => level + model.snr * value);
    return status === "ok" ? { status, ...model, power } : { status };
  };
  const conventional = retrackers.map((retracker): Estimate => {
    if (retracker === "sar3") return sarEstimate(experiment, level);
    const retrack = createRetracker(setup, { retracker, noise: { level } });
    return (observed) => {
      const fit = retrack(observed.power);
      return fit.status === "ok" ? { ...fit, snr: fit.amplitude, power: () => fittedPower(setup, fit) } : fit;
    };
  });
  return [optimal, ...conventional];
}

/** Jobs arrive level by level, and the estimator's table is worth keeping from one to the next. */
const estimators = new Recent<Estimate[]>(1);

/** Reports each block, since a trial of many pulses is long. */
function* reporting(
  blocks: Iterable<Float64Array>,
  onBlock: (values: number) => void,
): Generator<Float64Array> {
  for (const block of blocks) {
    yield block;
    onBlock(block.length);
  }
}

export function runTrials(request: TrialsRequest, onProgress: (fraction: number) => void): Trials {
  const { experiment, seed, firstTrial, trials, binWidths } = request;
  const { setup, spread, snr, pulses, retrackers, train } = experiment;
  const { samples, oversampling } = setup.window;
  const simulator = train ? flightOf(setup, spread, train) : simulatorOf(setup, spread);
  const formsBeams = retrackers.includes("sar3");
  const estimates = estimators.get(JSON.stringify(experiment), () => estimatorsFor(experiment));
  const tallies = estimates.map(emptyTally);
  let example: ExampleEcho | null = null;
  let values = 0;
  const count = (more: number): void => onProgress((values += more) / (2 * pulses * samples * trials));
  const onStep = (): void => count(0);

  for (let trial = firstTrial; trial < firstTrial + trials; trial++) {
    const random = new RandomStream(seed, trial);
    // Anywhere within one sample, as are the delays over which the bound is averaged.
    const delay = random.uniform() / oversampling;
    const multilook = new Float64Array(samples);
    const truth = { delay, snr, floor: WHITE_FLOOR };
    const echoes = simulator.echoes(truth, pulses, random, formsBeams ? multilook : undefined, onStep);
    const observed = sampleCovariance(reporting(echoes, count), samples);
    const fits = estimates.map((estimate) => estimate(observed, multilook, onStep));
    fits.forEach((fit, index) => {
      if (fit.status !== "ok") return addFailure(tallies[index], fit.status);
      const errors = {
        delay: fit.delay - delay,
        spread: Math.sqrt(Math.max(fit.spreadSquared, 0)) - spread,
        logPower: Math.log(fit.snr / snr),
      };
      addErrors(tallies[index], errors, binWidths[index]);
    });
    if (trial === 0) {
      example = {
        power: [...observed.power],
        ...(formsBeams && { multilook: Array.from(multilook, (power) => power / pulses) }),
        fits: fits.map((fit) => (fit.status === "ok" ? [...fit.power()] : null)),
      };
    }
  }
  return { tallies, example };
}
