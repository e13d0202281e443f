/** Symmetric band matrices: `width` values a row, of which the last is on the diagonal. */
import { clearedMachine } from "./machine.ts";

/**
 * sums[m] += Σ weights[m][k]·xₖ·xₖᵀ. Each row of `blocks` is the index at which xₖ starts, then its `width`
 * values.
 */
export function addBandProducts(
  sums: Float64Array[],
  blocks: Float64Array[],
  weights: Float64Array[],
  width: number,
): void {
  const machine = clearedMachine();
  const rows = machine.put(...blocks);
  sums.forEach((sum, m) => {
    const band = machine.put(sum);
    machine.kernels.addBandProducts(band, width, rows, machine.put(weights[m]), weights[m].length);
    sum.set(machine.view(band, sum.length));
  });
}

export function bandToDense(band: Float64Array, width: number): Float64Array {
  const size = band.length / width;
  const dense = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = Math.max(0, i - width + 1); j <= i; j++) {
      dense[i * size + j] = dense[j * size + i] = band[i * width + j - i + width - 1];
    }
  }
  return dense;
}
