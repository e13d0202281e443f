/**
 * The Cramér–Rao bound of an unbroken train, for each of its pulses. A long train falls into independent Doppler
 * channels (Whittle's approximation). Each is the problem of a single pulse on a sea with another profile, and the
 * information of a pulse is the mean of theirs over the frequencies from 0 to half the pulse rate.
 */
import { bandedTraces, denseTraces, type Traces } from "../../numerics/kernels/traces.ts";
import { Recent } from "../../numerics/recent.ts";
import { sampleTimes } from "../../scenario/setup.ts";
import { correlatedLags, mostChannels, type Train } from "../../scenario/train.ts";
import { samplerOf } from "../covariance/integrals.ts";
import { bandLayout } from "../covariance/layouts.ts";
import { lookNodes, MOST_MATRIX_VALUES } from "../covariance/look-nodes.ts";
import { blocksOf, MOST_KEPT_VALUES, sumsOver } from "../covariance/look-sums.ts";
import { bandNoise } from "../covariance/noise.ts";
import { staircaseSums } from "../covariance/staircase.ts";
import { ringsFor } from "../covariance/train-echo.ts";
import { dopplerLooks, inBatches } from "../sea/looks.ts";
import type { Rings } from "../sea/rings.ts";
import { channelSpacing } from "./channel-spacing.ts";
import { type BoundProblem, type Bounds, boundsFrom, type Method } from "./cramer-rao.ts";
import { differenceOf, meanOf } from "./curve-fit.ts";

/** The channels double until that moves no bound by more than this. */
const TOLERANCE = 5e-4;
/** What the far zone usually costs. */
const USUAL_ERROR = 1e-4;
/** A longer series means summing every channel again. */
const SERIES_TOLERANCE = 3e-4;

function leadingZeros(values: Float64Array): number {
  let count = 0;
  while (count < values.length && values[count] === 0) count++;
  return count;
}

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
    const firstNode = Math.min(...weights.map(leadingZeros));
    return firstNode < nodes.positions.length ? tracesFrom(weights, firstNode) : null;
  }
  return { nodes, traces };
}

/** Weighted sums of the traces of some channels, by delay and SNR, and the sum of their weights. */
interface ChannelSums {
  traces: number[][][];
  weight: number;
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
  const lags = correlatedLags(train.heaveRad);
  const rings = ringsFor({ setup, train, spread, delay: delays[0] }, lags, method.fineness);
  const spacing = channelSpacing(
    rings,
    sampleTimes(setup.window, delays[delays.length >> 1])[setup.window.samples - 1],
  );
  const kept = new Recent<ReturnType<typeof channelsAt>>(
    2 * MOST_KEPT_VALUES,
    ({ nodes }) => (method.banded ? 0 : nodes.positions.length * setup.window.samples) + MOST_MATRIX_VALUES,
  );
  const channelsFor = (d: number) =>
    kept.get(`${d}`, () => channelsAt(problem, rings, delays[d], method, onStep));

  /** The trapezoid rule with `count` steps. It adds the channels between those of half as many. */
  function sumOver(count: number, snrs: number[]): ChannelSums {
    const half = count > spacing.leastSteps ? knownSum(count / 2, snrs) : null;
    const sums = delays.map((_, d) =>
      snrs.map((_, k) => half?.traces[d][k].slice() ?? new Array<number>(unknowns.length ** 2).fill(0)),
    );
    const channels = Array.from({ length: count + 1 }, (_, j) => j)
      .filter((j) => !half || j % 2 === 1)
      .map((j) => spacing.at(j / count));
    for (const batch of inBatches(channels, rings, 3 * channelsFor(0).nodes.positions.length)) {
      const frequencies = batch.map(({ frequency }) => frequency);
      const looks = dopplerLooks(rings, frequencies, Infinity, onStep);
      delays.forEach((_, d) => {
        const { nodes, traces } = channelsFor(d);
        nodes.weights(looks, onStep).forEach((weights, i) => {
          traces(weights)?.(snrs).forEach((entries, k) =>
            entries.forEach((entry, e) => (sums[d][k][e] += batch[i].weight * entry)),
          );
        });
      });
    }
    return { traces: sums, weight: channels.reduce((sum, { weight }) => sum + weight, half?.weight ?? 0) };
  }
  const known = new Recent<ChannelSums>(Infinity);
  const knownSum = (count: number, snrs: number[]) =>
    known.get(`${count} ${snrs.join()}`, () => sumOver(count, snrs));

  function boundsWith(count: number, tolerance: number): Bounds[] {
    const meanTraces = (d: number, { traces, weight }: ChannelSums) =>
      traces[d].map((entries) => entries.map((entry) => entry / weight));
    return delays.map((_, d) =>
      boundsFrom(problem, (snrs) => meanTraces(d, knownSum(count, snrs)), tolerance),
    );
  }

  // The shortest series is enough to compare two counts.
  let coarse = meanOf(boundsWith(spacing.leastSteps, Infinity));
  for (let count = 2 * spacing.leastSteps; ; count *= 2) {
    const fine = meanOf(boundsWith(count, Infinity));
    const change = differenceOf(coarse, fine);
    if (change <= TOLERANCE || 2 * count > Math.max(mostChannels(train.heaveRad), 4 * spacing.leastSteps)) {
      const error = Math.max(change, USUAL_ERROR, rings.relativeError);
      return boundsWith(count, SERIES_TOLERANCE).map((bounds) => ({
        ...bounds,
        relativeError: Math.max(bounds.relativeError, error),
      }));
    }
    coarse = fine;
  }
}
