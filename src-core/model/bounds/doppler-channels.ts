/**
 * The Cramér–Rao bound of an unbroken train, for each of its pulses. A long train falls into independent Doppler
 * channels (Whittle's approximation). Each is the problem of a single pulse on a sea with another profile, and the
 * information of a pulse is the mean of theirs over the frequencies from 0 to half the pulse rate.
 */
import { bandedTraces, denseTraces, type Traces } from "../../numerics/kernels/traces.ts";
import { Recent } from "../../numerics/recent.ts";
import { type Train, trainSize } from "../../scenario/train.ts";
import { samplerOf } from "../covariance/integrals.ts";
import { bandLayout } from "../covariance/layouts.ts";
import { lookNodes } from "../covariance/look-nodes.ts";
import { blocksOf, MOST_KEPT_VALUES, sumsOver } from "../covariance/look-sums.ts";
import { bandNoise } from "../covariance/noise.ts";
import { staircaseSums } from "../covariance/staircase.ts";
import { ringsFor } from "../covariance/train-echo.ts";
import { dopplerLooks, inBatches } from "../sea/looks.ts";
import type { Rings } from "../sea/rings.ts";
import { type BoundProblem, type Bounds, boundsFrom, type Method } from "./cramer-rao.ts";
import { differenceOf, meanOf } from "./curve-fit.ts";

/** The channels double until that moves no bound by more than this. */
const TOLERANCE = 4e-4;
/** What the far zone and the series usually cost. */
const USUAL_ERROR = 1e-4;
const LEAST_CHANNELS = 8;

/** Gives the traces of a channel at one true delay from its weights, or null where no echo reaches it. */
function channelsAt(
  { setup, unknowns }: BoundProblem,
  rings: Rings,
  delay: number,
  method: Method,
  onStep: () => void,
) {
  const sampler = samplerOf(setup, method.fineness);
  const nodes = lookNodes(sampler, rings, delay, unknowns.includes("swh") ? 3 : 2);
  // R depends on ln σ0 through k alone.
  const derivativesIn = ([value, ...rest]: Float64Array[]) =>
    unknowns.includes("sigma0") ? [...rest, value] : rest;

  function banded() {
    const layout = bandLayout(sampler);
    const width = layout.rowLength - 1;
    const blocks = blocksOf(layout, nodes.positions, 512);
    const noise = bandNoise(sampler, width);
    return (weights: Float64Array[], firstNode: number): Traces => {
      const reached = blocks.filter(({ to }) => to > firstNode);
      const sums = sumsOver(layout, reached, weights, onStep);
      return bandedTraces(sums[0], derivativesIn(sums), noise, width);
    };
  }
  function dense() {
    const sumsOf = staircaseSums(setup, method.fineness, nodes.positions, onStep);
    return (weights: Float64Array[], firstNode: number): Traces => {
      const sums = sumsOf(weights, firstNode);
      return denseTraces(sums[0], derivativesIn(sums), Math.sqrt(sums[0].length), onStep);
    };
  }
  const tracesFrom = method.banded ? banded() : dense();

  function traces(weights: Float64Array[]): Traces | null {
    const starts = weights
      .map((term) => term.findIndex((weight) => weight !== 0))
      .filter((start) => start >= 0);
    return starts.length > 0 ? tracesFrom(weights, Math.min(...starts)) : null;
  }
  return { nodes, traces };
}

/** Enough channels that none of the sea's strips, a cell or a beam wide, falls between two. */
function firstCount({ profile, doppler, grain }: Rings): number {
  const strip = Math.max(grain, Math.min(1, 0.5 / Math.sqrt(profile.decay)));
  return Math.max(LEAST_CHANNELS, Math.ceil(0.5 / (doppler * strip)));
}

/** Curves for each of the true delays. Their errors are that of their mean. */
export function trainBoundsAt(
  problem: BoundProblem,
  train: Train,
  delays: number[],
  method: Method,
  onStep: () => void,
): Bounds[] {
  const { setup, spread, unknowns } = problem;
  const { lags, channels: mostChannels } = trainSize(train);
  const rings = ringsFor({ setup, train, spread, delay: delays[0] }, lags, method.fineness);
  const first = firstCount(rings);
  const kept = new Recent<ReturnType<typeof channelsAt>>(
    2 * MOST_KEPT_VALUES,
    ({ nodes }) => nodes.positions.length * setup.window.samples,
  );

  /** By delay and SNR, the trapezoid rule's sum of traces over `count` steps in frequency. It adds to that of half. */
  function sumOver(count: number, snrs: number[]): number[][][] {
    const sums =
      count > first
        ? knownSum(count / 2, snrs).map((bySnr) => bySnr.map((entries) => [...entries]))
        : delays.map(() => snrs.map(() => new Array<number>(unknowns.length ** 2).fill(0)));
    const steps = Array.from({ length: count + 1 }, (_, j) => j).filter(
      (j) => count === first || j % 2 === 1,
    );
    for (const batch of inBatches(steps, rings)) {
      const frequencies = batch.map((j) => j / (2 * count));
      const looks = dopplerLooks(rings, frequencies, Infinity, onStep);
      delays.forEach((delay, d) => {
        const { nodes, traces } = kept.get(`${d}`, () => channelsAt(problem, rings, delay, method, onStep));
        nodes.weights(looks, onStep).forEach((weights, i) => {
          const share = batch[i] % count === 0 ? 1 / 2 : 1;
          traces(weights)?.(snrs).forEach((entries, k) =>
            entries.forEach((entry, e) => (sums[d][k][e] += share * entry)),
          );
        });
      });
    }
    return sums;
  }
  const known = new Recent<number[][][]>(Infinity);
  const knownSum = (count: number, snrs: number[]) =>
    known.get(`${count} ${snrs.join()}`, () => sumOver(count, snrs));

  const boundsWith = (count: number): Bounds[] =>
    delays.map((_, d) =>
      boundsFrom(
        problem,
        (snrs) => knownSum(count, snrs)[d].map((entries) => entries.map((entry) => entry / count)),
        USUAL_ERROR,
      ),
    );

  let coarse = boundsWith(first);
  for (let count = 2 * first; ; count *= 2) {
    const fine = boundsWith(count);
    const change = differenceOf(meanOf(coarse), meanOf(fine));
    if (change <= TOLERANCE || 2 * count > Math.max(mostChannels, 4 * first)) {
      const error = Math.max(change, USUAL_ERROR, rings.relativeError);
      return fine.map((bounds) => ({ ...bounds, relativeError: Math.max(bounds.relativeError, error) }));
    }
    coarse = fine;
  }
}
