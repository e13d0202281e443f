import { addOuterProducts } from "../../numerics/kernels/dense.ts";

/** S, the mean of x·xᵀ over the I and Q vectors x of all pulses. It is all that the likelihood needs of them. */
export interface SampleCovariance {
  /** samples×samples, flat. */
  matrix: Float64Array;
  /** Its diagonal: the mean power of each sample's I or Q. */
  power: Float64Array;
  pulses: number;
}

/** Each block holds whole pulses, as a row of I and a row of Q. */
export function sampleCovariance(blocks: Iterable<Float64Array>, samples: number): SampleCovariance {
  const matrix = new Float64Array(samples * samples);
  let rows = 0;
  for (const block of blocks) {
    addOuterProducts([matrix], [block], [new Float64Array(block.length / samples).fill(1)], samples);
    rows += block.length / samples;
  }
  for (let j = 0; j < matrix.length; j++) matrix[j] /= rows;
  const power = Float64Array.from({ length: samples }, (_, i) => matrix[i * samples + i]);
  return { matrix, power, pulses: rows / 2 };
}
