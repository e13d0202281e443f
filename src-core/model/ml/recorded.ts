/**
 * Maximum likelihood on recorded samples. Their scale and white floor are not the model's, and a floor that R
 * does not know of biases the delay by many times the bound, so both are fitted unless they are given.
 */
import { WHITE_FLOOR } from "../../constants.ts";
import type { Setup } from "../../scenario/setup.ts";
import { RandomStream } from "../../numerics/random.ts";
import { noiseCorrelation } from "../../waveforms/hamming.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import { Likelihood, type EchoModel, type Parameter } from "./likelihood.ts";
import { likeliest } from "./ml.ts";
import { climbByScoring, inverseInformation } from "./scoring.ts";
import { edgeStarts } from "./search.ts";
import { MISFIT_LIMIT, misfitStds } from "./misfit.ts";
import type { FitFailure } from "../retrackers/retracker.ts";
import { sampleCovariance } from "./sample-covariance.ts";

export type RecordedFit =
  | { status: FitFailure }
  | {
      status: "ok" | "misfit";
      model: EchoModel;
      /** The bound at the fitted model, in cells. */
      delayStd: number;
      /** The samples' own floor; null where it was given, or they show none. */
      floor: number | null;
      /** In standard deviations of chance. */
      misfit: number;
    };

/** The fit comes down to the floor from here: one that is too high does little harm on the way. */
const FIRST_FLOOR = 0.01;
/** Noise whose samples correlate less than this is white itself, and a floor cannot be told from it. */
const WHITE_BELOW = 0.02;
/** In standard deviations. */
const FLOOR_SEEN_ABOVE = 4;
/** The log-likelihood that an echo must add to noise alone. Chance adds about 3, with all places and seas tried. */
const ECHO_SEEN_ABOVE = 15;
const QUIET_SAMPLES = 8;
const LOWEST_NOISE = 1e-8;

/** The lowest mean power of a few samples in a row: the noise, or a little more. */
function quietPower(blocks: Iterable<Float64Array>, samples: number): number {
  const sums = new Float64Array(samples);
  let rows = 0;
  for (const block of blocks) {
    for (let j = 0; j < block.length; j++) sums[j % samples] += block[j] ** 2;
    rows += block.length / samples;
  }
  const run = Math.min(QUIET_SAMPLES, samples >> 1);
  const means = sums.subarray(run - 1).map((_, i) => sums.subarray(i, i + run).reduce((a, b) => a + b) / run);
  return Math.max(Math.min(...means), LOWEST_NOISE * Math.max(...sums)) / rows;
}

/** Samples cleaner than ε would lean on digits that the model does not have, so they get a floor of their own. */
function* dithered(blocks: Iterable<Float64Array>, gain: number, floor: number): Generator<Float64Array> {
  // A stream that no simulation reaches, so that simulated samples are not correlated with it.
  const random = new RandomStream(0, -1);
  for (const block of blocks) {
    yield random
      .fillNormal(new Float64Array(block.length))
      .map((noise, j) => gain * block[j] + Math.sqrt(floor) * noise);
  }
}

function isWhite({ signal, window }: Setup): boolean {
  const pulse = pulseOf(signal);
  const correlations = [1, 2, 3].map((lag) =>
    Math.abs(noiseCorrelation(pulse, lag / window.oversampling) / noiseCorrelation(pulse, 0)),
  );
  return Math.max(...correlations) < WHITE_BELOW;
}

type Known = Partial<Omit<EchoModel, "delay">>;

/** The fewest independent pulses that so many pulses may be worth, on a sea of this spread. */
type Worth = (pulses: number, spread: number) => number;

/** Fits the samples over `unit`, a first guess at the noise's power. */
function fitInUnit(
  setup: Setup,
  blocks: Iterable<Float64Array>,
  known: Known,
  unit: number,
  worth: Worth,
): RecordedFit {
  const { samples } = setup.window;
  const white = isWhite(setup);
  const open: Parameter[] = ["delay", "spreadSquared", "snr", "scale", ...(white ? [] : ["floor" as const])];
  const unknowns = open.filter((name) => name === "delay" || known[name] === undefined);
  const held = [...open.filter((name) => !unknowns.includes(name)), "mispointingSquared" as const];
  const fitsFloor = unknowns.includes("floor");
  const dither = fitsFloor ? WHITE_FLOOR : 0;
  const observed = sampleCovariance(dithered(blocks, 1 / Math.sqrt(unit), dither), samples);
  const { power, pulses } = observed;
  const likelihood = new Likelihood(setup, observed);

  const floor = known.floor ?? (fitsFloor ? FIRST_FLOOR : WHITE_FLOOR);
  const guess = { spreadSquared: known.spreadSquared ?? 0, snr: 0, floor, scale: 1 };
  // The unit is only a guess, so the search fits the echo's level even where that is known.
  const starts = edgeStarts(setup, guess, [...unknowns, "snr"])(power, pulses);
  const { status, model } = likeliest(
    starts.map((start) => climbByScoring(likelihood, { ...start, snr: known.snr ?? start.snr }, unknowns)),
  );
  const fitted = likelihood.at(model, [...unknowns, ...held]);
  if (!fitted) return { status: "no-convergence" };

  const noiseUnknowns = unknowns.filter((name) => name === "scale" || name === "floor");
  const noiseAlone = climbByScoring(likelihood, { ...guess, delay: 0 }, noiseUnknowns);
  const seen = pulses * (noiseAlone.cost - fitted.cost) > ECHO_SEEN_ABOVE;
  const misfit = misfitStds(fitted, held.length, samples, worth(pulses, Math.sqrt(model.spreadSquared)));
  if (misfit <= MISFIT_LIMIT && !(seen && status === "ok"))
    return { status: seen && status !== "ok" ? status : "no-echo" };

  const count = unknowns.length;
  const inverse = inverseInformation(fitted.information.slice(0, count).map((row) => row.slice(0, count)));
  if (!inverse) return { status: "no-echo" };
  const stdOf = (name: Parameter): number =>
    Math.sqrt(inverse[unknowns.indexOf(name) * (count + 1)] / pulses);
  const ownFloor = model.floor - dither / model.scale;
  return {
    status: misfit <= MISFIT_LIMIT ? "ok" : "misfit",
    model: { ...model, scale: model.scale * unit },
    delayStd: stdOf("delay"),
    floor: fitsFloor && ownFloor > FLOOR_SEEN_ABOVE * stdOf("floor") ? ownFloor : null,
    misfit,
  };
}

/** `blocks` gives the pulses, as rows of I and Q, each time that it is called. What `known` lacks is fitted. */
export function fitRecorded(
  setup: Setup,
  blocks: () => Iterable<Float64Array>,
  known: Known,
  worth: Worth = (pulses) => pulses,
): RecordedFit {
  const noise = noiseCorrelation(pulseOf(setup.signal), 0) + (known.floor ?? 0);
  const unit = known.scale ?? quietPower(blocks(), setup.window.samples) / noise;
  const fit = fitInUnit(setup, blocks(), known, unit, worth);
  // A strong echo's sidelobes can bury the noise everywhere, and then the dither was too strong.
  return fit.status === "ok" && fit.model.scale < unit / 4
    ? fitInUnit(setup, blocks(), known, fit.model.scale, worth)
    : fit;
}
