/** The noise's covariance Rn + ε·I, with Rn[i][j] = ρ(tᵢ − tⱼ): white noise behind the matched filter. */
import { WHITE_FLOOR } from "../constants.ts";
import { inverseCholeskyFactor, spanningRows, transposed, transposedTimes } from "../kernels/dense.ts";
import { sinc } from "../numerics/special.ts";
import type { Sampler } from "./panels.ts";

/** Rounding hides the directions that a band fills less than this. */
const EMPTY_BELOW = 1e-14;
/** At 60 dB the echo rises above the white floor in a few weaker directions still. */
const SPARE_DIRECTIONS = 3;

function byLag({ pulse, times }: Sampler): Float64Array {
  return times.map((time, lag) => pulse.at(time - times[0]) + (lag === 0 ? WHITE_FLOOR : 0));
}

function toeplitz(lags: Float64Array): Float64Array {
  const size = lags.length;
  const bothSides = new Float64Array(2 * size - 1);
  bothSides.set(lags.toReversed());
  bothSides.set(lags, size - 1);
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) matrix.set(bothSides.subarray(size - 1 - i, 2 * size - 1 - i), i * size);
  return matrix;
}

export const denseNoise = (sampler: Sampler): Float64Array => toeplitz(byLag(sampler));

export function bandNoise(sampler: Sampler, width: number): Float64Array {
  const row = byLag({ ...sampler, times: sampler.times.subarray(0, width) }).reverse();
  const band = new Float64Array(sampler.times.length * width);
  for (let start = 0; start < band.length; start += width) band.set(row, start);
  return band;
}

/** The combinations of the columns of `basis` that are orthonormal, given their inner products. */
function orthonormal(basis: Float64Array, products: Float64Array, samples: number): Float64Array | null {
  const size = basis.length / samples;
  const inverse = inverseCholeskyFactor(products, size);
  return inverse && transposedTimes(transposed(basis, samples), transposed(inverse, size), size);
}

/** A white basis for what lies within a share of the sampling rate: samples·share + O(log samples) directions. */
function narrowBasis(noise: Float64Array, samples: number, share: number): Float64Array | null {
  const flatBand = toeplitz(Float64Array.from({ length: samples }, (_, lag) => sinc(share * lag)));
  const rows = spanningRows(flatBand, samples, EMPTY_BELOW);
  const span = transposed(rows, rows.length / samples);
  // Two steps, since one would meet the product of both condition numbers.
  const plain = orthonormal(span, transposedTimes(span, span, samples), samples);
  if (!plain) return null;
  return orthonormal(plain, transposedTimes(plain, transposedTimes(noise, plain, samples), samples), samples);
}

/** Columns B with Bᵀ·(Rn + ε·I)·B = I that span every direction in which the echo can be seen. */
export function whiteningBasis(sampler: Sampler): Float64Array {
  const { pulse, times, fineness } = sampler;
  const noise = denseNoise(sampler);
  const share = 2 * pulse.bandEdge * (times[1] - times[0]) + SPARE_DIRECTIONS / times.length;
  const narrow = share < 0.8 && fineness === 1 ? narrowBasis(noise, times.length, share) : null;
  if (narrow) return narrow;
  const inverse = inverseCholeskyFactor(noise, times.length);
  if (!inverse) throw new Error("The noise's covariance could not be factorised.");
  return transposed(inverse, times.length);
}
