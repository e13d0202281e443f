/**
 * A look is one way to see the sea through a train: the covariance of two pulses a lag apart, or a Doppler channel
 * or beam, which is a sum of those. For pulses m apart, with mispointing taken as a roll, the flat-sea response is
 *
 *     w_m(u) = exp(−(4/γ)·(sin²ξ + x·cos 2ξ)) · J0(√(b² − z²)) · exp(−½·(m·heaveRad)²)
 *
 * with b = 2π·m·doppler·√u and z = (4/γ)·√x·sin 2ξ. It is Brown's w for m = 0.
 */
import { besselJ0OfRoot } from "../../numerics/bessel.ts";
import { transposed, transposedTimes } from "../../numerics/kernels/dense.ts";
import { correlatedLags } from "../../scenario/train.ts";
import type { Rings, Zone } from "./rings.ts";
import { channelShare } from "./strips.ts";

/** The flat-sea responses of some looks. Each zone has a row for each ring, and a column for each look. */
export interface Looks {
  count: number;
  near: Float64Array;
  far: Float64Array;
  /** Whether the responses are powers, which are never negative. */
  positive: boolean;
}

const RINGS_AT_ONCE = 64;
/** Of the response at lag 0. A sum over lags leaves about a tenth of this where it should cancel. */
const ROUNDING = 1e-11;
const MOST_VALUES = 2_000_000;
const MOST_LOOKS = 128;
/** With more, a channel is narrow enough to be found strip by strip. */
const MOST_SUMMED_LAGS = 60;

/** `items` in groups whose responses, or their weights at `nodeCount` nodes, are small enough to hold at once. */
export function inBatches<Item>(items: Item[], { near, far }: Rings, nodeCount = 0): Item[][] {
  const length = Math.max(near.positions.length + far.positions.length, nodeCount);
  const size = Math.min(Math.ceil(MOST_VALUES / length), MOST_LOOKS);
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

/** Some of a zone's rings. */
interface RingBlock {
  delays: Float64Array;
  /** The exponential in w, times the zone's share. */
  pattern: Float64Array;
  doppler: number;
  heaveRad: number;
  /** z²/u. */
  rollSquared: number;
}

/** `responsesOf` gives a row of `count` responses for each ring of a block. */
function looksFrom(
  { beam, profile, doppler, near, far }: Rings,
  count: number,
  onStep: () => void,
  responsesOf: (block: RingBlock) => Float64Array,
): Omit<Looks, "positive"> {
  const offAxis = beam.sharpness * Math.sin(beam.mispointingRad) ** 2;
  const rollSquared = beam.sharpness * beam.decay * Math.sin(2 * beam.mispointingRad) ** 2;
  function tableOf({ positions, shares, heaveRad }: Zone): Float64Array {
    const table = new Float64Array(positions.length * count);
    for (let first = 0; first < positions.length; first += RINGS_AT_ONCE) {
      const delays = Float64Array.from(positions.slice(first, first + RINGS_AT_ONCE));
      const pattern = delays.map(
        (delay, i) => shares[first + i] * Math.exp(-offAxis - profile.decay * delay),
      );
      table.set(responsesOf({ delays, pattern, doppler, heaveRad, rollSquared }), first * count);
      onStep();
    }
    return table;
  }
  return { count, near: tableOf(near), far: tableOf(far) };
}

/** w_m, with a row for each lag. */
function byLag({ delays, pattern, doppler, heaveRad, rollSquared }: RingBlock, lags: number[]): Float64Array {
  const table = new Float64Array(lags.length * delays.length);
  lags.forEach((lag, row) => {
    const coherence = Math.exp(-((lag * heaveRad) ** 2) / 2);
    const rate = (2 * Math.PI * lag * doppler) ** 2 - rollSquared;
    for (let i = 0; i < delays.length && lag <= correlatedLags(heaveRad); i++)
      table[row * delays.length + i] = coherence * pattern[i] * besselJ0OfRoot(rate * delays[i]);
  });
  return table;
}

/** One look for each lag. */
export function lagLooks(rings: Rings, lags: number[], onStep: () => void): Looks {
  const responsesOf = (block: RingBlock) => transposed(byLag(block, lags), lags.length);
  return { ...looksFrom(rings, lags.length, onStep, responsesOf), positive: false };
}

function byStrips(
  { delays, pattern, doppler, heaveRad, rollSquared }: RingBlock,
  frequencies: number[],
): Float64Array {
  const strips = {
    spacing: 1 / doppler,
    blur: heaveRad / (2 * Math.PI * doppler),
    roll: Math.sqrt(rollSquared),
  };
  const table = new Float64Array(delays.length * frequencies.length);
  for (let i = 0, entry = 0; i < delays.length; i++) {
    const radius = Math.sqrt(delays[i]);
    for (const frequency of frequencies)
      table[entry++] = pattern[i] * channelShare(radius, frequency, strips);
  }
  return table;
}

/**
 * One look for each Doppler frequency f, in units of the pulse rate: Σ (1 − |m|/pulses)·w_m·cos 2πfm over
 * |m| < pulses. That is a beam of a burst, or with endless pulses a channel of an unbroken train.
 */
export function dopplerLooks(rings: Rings, frequencies: number[], pulses: number, onStep: () => void): Looks {
  const count = frequencies.length;
  const lagCount = (heaveRad: number) => Math.min(correlatedLags(heaveRad) + 1, pulses);
  const summed = (heaveRad: number) => pulses < Infinity || lagCount(heaveRad) <= MOST_SUMMED_LAGS;
  const mostLags = summed(rings.near.heaveRad) ? lagCount(rings.near.heaveRad) : MOST_SUMMED_LAGS;
  const factors = new Float64Array(mostLags * count).map((_, i) => {
    const lag = Math.floor(i / count);
    return lag === 0 ? 1 : 2 * (1 - lag / pulses) * Math.cos(2 * Math.PI * frequencies[i % count] * lag);
  });

  function responsesOf(block: RingBlock): Float64Array {
    if (!summed(block.heaveRad)) return byStrips(block, frequencies);
    const lags = Array.from({ length: lagCount(block.heaveRad) }, (_, lag) => lag);
    const terms = byLag(block, lags);
    const sums = transposedTimes(terms, factors.subarray(0, lags.length * count), lags.length);
    for (let i = 0; i < sums.length; i++) if (sums[i] < ROUNDING * terms[Math.floor(i / count)]) sums[i] = 0;
    return sums;
  }
  return { ...looksFrom(rings, count, onStep, responsesOf), positive: true };
}

export function oneLook({ count, near, far, positive }: Looks, index: number): Looks {
  const column = (table: Float64Array) =>
    new Float64Array(table.length / count).map((_, ring) => table[ring * count + index]);
  return { count: 1, near: column(near), far: column(far), positive };
}
