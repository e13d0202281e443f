/** The forms in which a sum Σ weight·ρ·ρᵀ over sea positions can be kept. */
import { bisectRight } from "d3-array";
import { addBandProducts } from "../../numerics/kernels/banded.ts";
import {
  addOuterProducts,
  padded,
  transposed,
  transposedTimes,
  transposedTimesMirrored,
} from "../../numerics/kernels/dense.ts";
import { pulseTable } from "../../waveforms/pulse.ts";
import type { Sampler } from "./panels.ts";
import { whiteningBasis, whiteSubspace } from "./whitening.ts";

export interface Layout {
  /** How many values the sum has. */
  length: number;
  rowLength: number;
  /** For each position, a row that says what the samples see of a scatterer there. */
  rows(positions: number[]): Float64Array;
  /** Adds the rows in `blocks` to each sum, under that sum's weights. */
  add(sums: Float64Array[], blocks: Float64Array[], weights: Float64Array[]): void;
}

/** The most samples that one scatterer reaches. */
export function bandWidth({ pulse, times }: Sampler): number {
  let width = 1;
  for (let i = 0; i + width < times.length; i++) {
    while (times[i + width] - times[i] < 2 * pulse.support) width++;
  }
  return width;
}

/** Whether a scatterer reaches so few samples that a plain matrix is best summed as a band. */
export const isNarrow = (sampler: Sampler): boolean => 2 * bandWidth(sampler) <= sampler.times.length;

/** A band matrix (kernels/banded.ts). */
export function bandLayout(sampler: Sampler): Layout {
  const { pulse, times } = sampler;
  const width = bandWidth(sampler);
  return {
    length: times.length * width,
    rowLength: width + 1,
    rows(positions) {
      const rows = new Float64Array(positions.length * (width + 1));
      for (let k = 0, index = 0; k < positions.length; k++) {
        const first = Math.min(bisectRight(times, positions[k] - pulse.support), times.length - width);
        rows[index++] = first;
        for (let i = first; i < first + width; i++) rows[index++] = pulse.at(times[i] - positions[k]);
      }
      return rows;
    },
    add: (sums, blocks, weights) => addBandProducts(sums, blocks, weights, width),
  };
}

/** The diagonal alone: the mean power of each sample. */
export function diagonalLayout(sampler: Sampler): Layout {
  const { rowLength, rows } = bandLayout(sampler);
  function add(sum: Float64Array, blocks: Float64Array[], weights: Float64Array): void {
    let k = 0;
    for (const block of blocks) {
      for (let start = 0; start < block.length; start += rowLength) {
        const weight = weights[k++];
        for (let j = 1, i = block[start]; j < rowLength; j++, i++) sum[i] += weight * block[start + j] ** 2;
      }
    }
  }
  return {
    length: sampler.times.length,
    rowLength,
    rows,
    add: (sums, blocks, weights) => sums.forEach((sum, m) => add(sum, blocks, weights[m])),
  };
}

/** `toRows` makes rows of `size` values from a table of the pulse, which has one column a position. */
function outerProductLayout(
  { pulse, times }: Sampler,
  size: number,
  toRows: (table: Float64Array) => Float64Array,
): Layout {
  return {
    length: size * size,
    rowLength: size,
    rows: (positions) => toRows(pulseTable(pulse, times, positions)),
    add: (sums, blocks, weights) => addOuterProducts(sums, blocks, weights, size),
  };
}

/** A dense matrix of the samples themselves. */
export function denseLayout(sampler: Sampler): Layout {
  const samples = sampler.times.length;
  return outerProductLayout(sampler, samples, (table) => transposed(table, samples));
}

/** A dense matrix in a basis where the noise is white. */
export function whitenedLayout(sampler: Sampler): Layout {
  const basis = whiteningBasis(sampler);
  const samples = sampler.times.length;
  // The kernels take rows in pairs. A column of zeros adds a direction without echo, which changes no bound.
  const size = 2 * Math.ceil(basis.reduce((sum, { count }) => sum + count, 0) / 2);
  return outerProductLayout(sampler, size, (table) => transposedTimesMirrored(table, basis, samples, size));
}

/** The same for some combinations of the samples alone, given as orthonormal rows. */
export function subspaceLayout(sampler: Sampler, combinations: Float64Array): Layout {
  const samples = sampler.times.length;
  const count = combinations.length / samples;
  const size = count + (count % 2);
  const basis = padded(whiteSubspace(sampler, combinations), count, samples, size);
  return outerProductLayout(sampler, size, (table) => transposedTimes(table, basis, samples));
}
