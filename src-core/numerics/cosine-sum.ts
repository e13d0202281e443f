import FFT from "fft.js";

/** Samples in a cycle of the highest frequency. */
const RATE = 4;
/** The Gaussian's σ, in samples or in bins. It lets through under 1e-13 of the nearest alias. */
const WIDTH = 1.75;
const TAPS = 15;
/** Samples are made this many to either side of a centre, by an FFT that is eight times as long. */
const HALF_BLOCK = 2048;
const BINS = 8 * HALF_BLOCK;

const gaussian = (distance: number): number =>
  Math.exp(-((distance / WIDTH) ** 2) / 2) / (WIDTH * Math.sqrt(2 * Math.PI));

/** What undoes the Gaussian's weakening of a wave that turns by so many radians a step. */
const boost = (turn: number): number => Math.exp((WIDTH * turn) ** 2 / 2);

/**
 * t ↦ Σ strength·cos(2π·frequency·t), for frequencies from 0 to `highest`, to about 1e-12 of the strengths' norm: a
 * non-uniform FFT. A Gaussian spreads the terms over even bins, and another joins the evenly spaced sums that they give.
 */
export function cosineSum(
  frequencies: number[],
  strengths: number[],
  highest: number,
): (t: number) => number {
  const rate = RATE * highest;
  const blocks = new Map<number, Float64Array>();

  function samplesAround(centre: number): Float64Array {
    const [bins, sums] = [0, 1].map(() => new Float64Array(2 * BINS));
    frequencies.forEach((frequency, i) => {
      const turn = (2 * Math.PI * frequency) / rate;
      const size = strengths[i] * boost(turn);
      const [real, imaginary] = [size * Math.cos(turn * centre), -size * Math.sin(turn * centre)];
      const place = (BINS * frequency) / rate;
      for (let bin = Math.round(place) - TAPS; bin <= place + TAPS; bin++) {
        const share = gaussian(bin - place);
        bins[2 * (bin & (BINS - 1))] += share * real;
        bins[2 * (bin & (BINS - 1)) + 1] += share * imaginary;
      }
    });
    new FFT(BINS).transform(sums, bins);
    const samples = new Float64Array(2 * HALF_BLOCK + 1).map((_, k) => {
      const n = k - HALF_BLOCK;
      return sums[2 * (n & (BINS - 1))] * boost((2 * Math.PI * n) / BINS);
    });
    blocks.set(centre, samples);
    return samples;
  }

  return (t) => {
    const place = t * rate;
    const nearest = Math.round(place);
    // Blocks overlap, so that one holds all the taps.
    const spacing = 2 * (HALF_BLOCK - TAPS);
    const centre = spacing * Math.round(nearest / spacing);
    const samples = blocks.get(centre) ?? samplesAround(centre);
    let sum = 0;
    for (let n = nearest - TAPS; n <= nearest + TAPS; n++)
      sum += samples[n - centre + HALF_BLOCK] * gaussian(place - n);
    return sum;
  };
}
