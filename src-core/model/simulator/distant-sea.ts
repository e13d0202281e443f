/**
 * The sea far outside the window, which reaches the samples through the pulse's sidelobes alone. Its thousands
 * of Gaussian bins add up to a Gaussian with a few shapes, so only those shapes are drawn.
 */
import { addOuterProducts, spanningRows } from "../../numerics/kernels/dense.ts";
import type { Window } from "../../scenario/setup.ts";
import type { Pulse } from "../../waveforms/pulse.ts";
import { binCount, pulseTaps, windowBins, type BinRange } from "./delay-bins.ts";
import { binPowers, litBins, type Sea } from "./far-field.ts";

/** Sidelobes that fade as 1/t leave under 1% of any one shape's power to the sea beyond this many windows. */
const REACH_WINDOWS = 32;
const LONGEST_REACH_CELLS = 4096;

/** A shape this weak is under the white floor at the highest SNR. */
const NEGLIGIBLE_POWER = 1e-14;
const BATCH_BINS = 512;

/** Rows of `samples` values, each to be scaled by a standard normal, for a true delay of 0 and of one sample. */
export type DistantShapes = [atZero: Float64Array, atOneSample: Float64Array];

/** `drawn` are the bins that the simulator draws one by one, and that are left out here. */
export function distantShapes(sea: Sea, pulse: Pulse, window: Window, drawn: BinRange): DistantShapes {
  const { samples } = window;
  const { width, perSample } = sea.bins;
  const sampled = windowBins(window, sea.bins);
  const windowCells = Math.max(binCount(drawn), binCount(sampled)) * width;
  const reach = Math.ceil(Math.min(pulse.support, REACH_WINDOWS * windowCells, LONGEST_REACH_CELLS) / width);
  const lit = litBins(sea);
  const first = Math.max(sampled.first - reach, lit.first);
  const last = Math.min(sampled.last + reach, lit.last);
  if (first >= drawn.first && last <= drawn.last) return [new Float64Array(), new Float64Array()];

  const powers = binPowers(sea, { first: first - perSample, last }, "wholeSea");
  const longestLag = reach + binCount(sampled);
  const taps = pulseTaps(pulse, sea.bins, longestLag);
  const outside = Array.from({ length: last - first + 1 }, (_, j) => first + j).filter(
    (bin) => bin < drawn.first || bin > drawn.last,
  );
  const sums = [new Float64Array(samples * samples), new Float64Array(samples * samples)];
  for (let start = 0; start < outside.length; start += BATCH_BINS) {
    const batch = outside.slice(start, start + BATCH_BINS);
    const rows = new Float64Array(batch.length * samples);
    batch.forEach((bin, j) => {
      const lag = longestLag + sampled.first - bin;
      for (let i = 0; i < samples; i++) rows[j * samples + i] = taps[lag + i * perSample];
    });
    const weights = [perSample, 0].map((shift) =>
      Float64Array.from(batch, (bin) => powers[bin - first + shift]),
    );
    addOuterProducts(sums, [rows], weights, samples);
  }
  return [spanningRows(sums[0], samples, NEGLIGIBLE_POWER), spanningRows(sums[1], samples, NEGLIGIBLE_POWER)];
}
