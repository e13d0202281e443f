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

/** `items` in groups whose responses, or their weights at `nodeCount` nodes, are small enough to hold at once. */
export function inBatches<Item>(items: Item[], { near, far }: Rings, nodeCount = 0): Item[][] {
  const length = Math.max(near.positions.length + far.positions.length, nodeCount);
  const size = Math.min(Math.ceil(MOST_VALUES / length), MOST_LOOKS);
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

/** w_m, with a row for each lag and a column for each of the zone's rings from `first` on. */
function responses(
  { beam, profile, doppler }: Rings,
  zone: Zone,
  first: number,
  lags: number[],
): Float64Array {
  const { decay, sharpness, mispointingRad } = beam;
  const delays = Float64Array.from(zone.positions.slice(first, first + RINGS_AT_ONCE));
  const offAxis = sharpness * Math.sin(mispointingRad) ** 2;
  const pattern = delays.map(
    (delay, i) => zone.shares[first + i] * Math.exp(-offAxis - profile.decay * delay),
  );
  const roll = sharpness * decay * Math.sin(2 * mispointingRad) ** 2;
  const table = new Float64Array(lags.length * delays.length);
  lags.forEach((lag, row) => {
    if (lag > correlatedLags(zone.heaveRad)) return;
    const coherence = Math.exp(-((lag * zone.heaveRad) ** 2) / 2);
    const rate = (2 * Math.PI * lag * doppler) ** 2 - roll;
    for (let i = 0; i < delays.length; i++)
      table[row * delays.length + i] = coherence * pattern[i] * besselJ0OfRoot(rate * delays[i]);
  });
  return table;
}

/** One look for each lag. */
export function lagLooks(rings: Rings, lags: number[], onStep: () => void): Looks {
  const count = lags.length;
  const [near, far] = [rings.near, rings.far].map((zone) => {
    const table = new Float64Array(zone.positions.length * count);
    for (let first = 0; first < zone.positions.length; first += RINGS_AT_ONCE) {
      const byLag = responses(rings, zone, first, lags);
      table.set(transposed(byLag, count), first * count);
      onStep();
    }
    return table;
  });
  return { count, near, far, positive: false };
}

/**
 * One look for each Doppler frequency f, in units of the pulse rate: Σ (1 − |m|/pulses)·w_m·cos 2πfm over
 * |m| < pulses. That is a beam of a burst, or with endless pulses a channel of an unbroken train.
 */
export function dopplerLooks(rings: Rings, frequencies: number[], pulses: number, onStep: () => void): Looks {
  const count = frequencies.length;
  const [near, far] = [rings.near, rings.far].map((zone) => {
    const lags = Array.from({ length: Math.min(correlatedLags(zone.heaveRad) + 1, pulses) }, (_, lag) => lag);
    const factors = new Float64Array(lags.length * count).fill(1);
    for (let lag = 1; lag < lags.length; lag++) {
      for (let look = 0; look < count; look++)
        factors[lag * count + look] =
          2 * (1 - lag / pulses) * Math.cos(2 * Math.PI * frequencies[look] * lag);
    }
    const table = new Float64Array(zone.positions.length * count);
    for (let first = 0; first < zone.positions.length; first += RINGS_AT_ONCE) {
      const byLag = responses(rings, zone, first, lags);
      const sums = transposedTimes(byLag, factors, lags.length);
      for (let i = 0; i < sums.length; i++) {
        if (sums[i] > ROUNDING * byLag[Math.floor(i / count)]) table[first * count + i] = sums[i];
      }
      onStep();
    }
    return table;
  });
  return { count, near, far, positive: true };
}

export function oneLook({ count, near, far, positive }: Looks, index: number): Looks {
  const column = (table: Float64Array) =>
    new Float64Array(table.length / count).map((_, ring) => table[ring * count + index]);
  return { count: 1, near: column(near), far: column(far), positive };
}
