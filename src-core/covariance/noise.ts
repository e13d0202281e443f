/** The noise's covariance Rn + ε·I, with Rn[i][j] = ρ(tᵢ − tⱼ): white noise behind the matched filter. */
import { WHITE_FLOOR } from "../constants.ts";
import { inverseCholeskyFactor, spanningRows, transposed, transposedTimes } from "../kernels/dense.ts";
import type { Sampler } from "./panels.ts";

/** Directions where Rn is under this hold no echo above the white floor, even at 60 dB. */
const EMPTY_BELOW = 1e-14;

function byLag({ pulse, times }: Sampler, floor: number): Float64Array {
  return times.map((time, lag) => pulse.at(time - times[0]) + (lag === 0 ? floor : 0));
}

export function denseNoise(sampler: Sampler, floor = WHITE_FLOOR): Float64Array {
  const lags = byLag(sampler, floor);
  const size = lags.length;
  const bothSides = new Float64Array(2 * size - 1);
  bothSides.set(lags, size - 1);
  bothSides.set(lags.reverse());
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) matrix.set(bothSides.subarray(size - 1 - i, 2 * size - 1 - i), i * size);
  return matrix;
}

export function bandNoise(sampler: Sampler, width: number): Float64Array {
  const row = byLag(sampler, WHITE_FLOOR).slice(0, width).reverse();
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

/** A white basis for the directions that a band-limited pulse fills: about samples·band/rate of them. */
function narrowBasis(sampler: Sampler, noise: Float64Array): Float64Array | null {
  const samples = sampler.times.length;
  const rows = spanningRows(denseNoise(sampler, 0), samples, EMPTY_BELOW);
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
  const oversampled = 2 * pulse.bandEdge * (times[1] - times[0]) < 0.8;
  const narrow = oversampled && fineness === 1 ? narrowBasis(sampler, noise) : null;
  if (narrow) return narrow;
  const inverse = inverseCholeskyFactor(noise, times.length);
  if (!inverse) throw new Error("The noise's covariance could not be factorised.");
  return transposed(inverse, times.length);
}
