/**
 * A basis in which the noise is white. Evenly spaced samples of stationary noise look the same in reverse, so the
 * sums and the differences of mirrored samples are uncorrelated. Two bases of half the size take a quarter of the work.
 */
import {
  inverseCholeskyFactor,
  type MirroredColumns,
  spanningRows,
  transposed,
  transposedTimes,
} from "../../numerics/kernels/dense.ts";
import { sinc } from "../../numerics/special.ts";
import { denseNoise, noiseByLag } from "./noise.ts";
import type { Sampler } from "./panels.ts";

/** Rounding hides the directions that a band fills less than this. */
const EMPTY_BELOW = 1e-14;
/** At 60 dB the echo rises above the white floor in a few weaker directions still. */
const SPARE_DIRECTIONS = 3;

/** The sums (sign 1) or the differences (sign −1) of samples i and n − 1 − i. */
interface Half {
  sign: 1 | -1;
  /** One a sum or difference. They keep the change of coordinates orthonormal, and so the white floor white. */
  scales: Float64Array;
}

function halfOf(samples: number, sign: Half["sign"]): Half {
  const scales = new Float64Array(sign > 0 ? Math.ceil(samples / 2) : Math.floor(samples / 2));
  // The middle one of an odd number of samples is its own mirror image.
  return { sign, scales: scales.map((_, i) => (2 * i === samples - 1 ? 1 / 2 : Math.SQRT1_2)) };
}

/** The covariance within a half, from that of the samples by lag. */
function folded(byLag: Float64Array, { sign, scales }: Half): Float64Array {
  const size = scales.length;
  const last = byLag.length - 1;
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = 2 * scales[i] * scales[j] * (byLag[i - j] + sign * byLag[last - i - j]);
      matrix[i * size + j] = matrix[j * size + i] = entry;
    }
  }
  return matrix;
}

/** The combinations of the columns of `basis` that are orthonormal, given their inner products. */
function orthonormal(basis: Float64Array, products: Float64Array, rows: number): Float64Array | null {
  const size = basis.length / rows;
  const inverse = inverseCholeskyFactor(products, size);
  return inverse && transposedTimes(transposed(basis, rows), transposed(inverse, size), size);
}

const whitened = (columns: Float64Array, noise: Float64Array, size: number): Float64Array | null =>
  orthonormal(columns, transposedTimes(columns, transposedTimes(noise, columns, size), size), size);

/** A white basis for the directions that `band` fills: size·share + O(log size), for a share of the sampling rate. */
function narrowBasis(noise: Float64Array, band: Float64Array, size: number): Float64Array | null {
  const rows = spanningRows(band, size, EMPTY_BELOW);
  const span = transposed(rows, rows.length / size);
  // Two steps, since one would meet the product of both condition numbers.
  const plain = orthonormal(span, transposedTimes(span, span, size), size);
  return plain && whitened(plain, noise, size);
}

function refuse(): never {
  throw new Error("The noise's covariance could not be factorised.");
}

const fullBasis = (noise: Float64Array, size: number): Float64Array =>
  transposed(inverseCholeskyFactor(noise, size) ?? refuse(), size);

/** Columns B with Bᵀ·(Rn + ε·I)·B = I that span the given orthonormal rows. */
export function whiteSubspace(sampler: Sampler, rows: Float64Array): Float64Array {
  const size = sampler.times.length;
  return whitened(transposed(rows, rows.length / size), denseNoise(sampler), size) ?? refuse();
}

/** Columns B with Bᵀ·(Rn + ε·I)·B = I that span every direction in which the echo can be seen. */
export function whiteningBasis(sampler: Sampler): MirroredColumns[] {
  const { pulse, times, fineness } = sampler;
  const noiseLags = noiseByLag(sampler);
  const share = 2 * pulse.bandEdge * (times[1] - times[0]) + SPARE_DIRECTIONS / times.length;
  const bandLags = share < 0.8 && fineness === 1 ? times.map((_, lag) => sinc(share * lag)) : null;

  function columnsOf(half: Half): MirroredColumns {
    const size = half.scales.length;
    const noise = folded(noiseLags, half);
    const basis = (bandLags && narrowBasis(noise, folded(bandLags, half), size)) ?? fullBasis(noise, size);
    const count = basis.length / size;
    half.scales.forEach((scale, i) => {
      for (let entry = i * count; entry < (i + 1) * count; entry++) basis[entry] *= scale;
    });
    return { sign: half.sign, count, upper: basis };
  }
  const halves = [halfOf(times.length, 1), halfOf(times.length, -1)];
  return halves.filter(({ scales }) => scales.length > 0).map(columnsOf);
}
