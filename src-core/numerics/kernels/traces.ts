/** The traces tr(R⁻¹·Dₐ·R⁻¹·D_b) of (7), for many SNRs k at a time, where R = k·A + noise. */
import { addScaled } from "./dense.ts";
import { clearedMachine } from "./machine.ts";

/** For each SNR, the symmetric matrix of traces, row after row. */
export type Traces = (snrs: number[]) => number[][];

function refuse(): never {
  throw new Error("The echo's covariance could not be factorised.");
}

/** Symmetric matrices, one after another, in the orthonormal basis that makes the first tridiagonal. */
function tridiagonalised(
  given: Float64Array[],
  size: number,
  onProgress: (fraction: number) => void,
): Float64Array {
  const machine = clearedMachine();
  const matrices = machine.put(...given);
  const work = machine.reserve(2 * size);
  for (let step = 0; step < size - 2; step++) {
    machine.kernels.reflect(matrices, given.length, size, step, work);
    if (step % 32 === 31) onProgress(step / size);
  }
  // The reflections do not write the zeros that they make.
  const first = machine.view(matrices, size * size);
  for (let i = 2; i < size; i++) first.fill(0, i * size, i * size + i - 1);
  given.forEach((_, m) => machine.kernels.mirror(matrices + 8 * m * size * size, size));
  return machine.take(matrices, given.length * size * size);
}

/**
 * For dense matrices of even size, in a basis where the noise is white. One Householder reduction makes A tridiagonal and
 * turns the derivatives with it; each SNR then costs O(size²). This does an eigendecomposition's work for a third
 * of its cost. A derivative that is `echo` itself, as that by ln σ0 is, costs no turning.
 */
export function denseTraces(
  echo: Float64Array,
  derivatives: Float64Array[],
  size: number,
  onProgress: (fraction: number) => void,
): Traces {
  const area = size * size;
  const count = derivatives.length;
  const distinct = [...new Set([echo, ...derivatives])];
  const places = derivatives.map((derivative) => distinct.indexOf(derivative));
  const reduced = tridiagonalised(distinct, size, onProgress);

  return (snrs) => {
    const machine = clearedMachine();
    const { solveTridiagonal, traceOfProduct } = machine.kernels;
    const matrices = machine.put(reduced);
    const work = machine.reserve(size);
    const solutions = places.map(() => machine.reserve(area));
    return snrs.map((snr) => {
      const traces = new Array<number>(count * count).fill(0);
      for (let a = 0; a < count; a++) {
        if (!solveTridiagonal(solutions[a], matrices, matrices + 8 * places[a] * area, size, snr, work))
          refuse();
        for (let b = 0; b <= a; b++) {
          traces[a * count + b] = traces[b * count + a] = traceOfProduct(solutions[a], solutions[b], size);
        }
      }
      return traces;
    });
  };
}

/** For band matrices of `width` values a row (assembly/banded.ts): O(size·width²) for each SNR and trace. */
export function bandedTraces(
  echo: Float64Array,
  derivatives: Float64Array[],
  noise: Float64Array,
  width: number,
): Traces {
  const count = derivatives.length;

  const squaredTraces = (derivative: Float64Array, snrs: number[]): Float64Array => {
    const machine = clearedMachine();
    // The kernel takes SNRs in pairs.
    const snrsAt = machine.put(snrs, [0]);
    const traces = machine.reserve(snrs.length + 1);
    const matrices = [machine.put(echo), machine.put(noise), machine.put(derivative)] as const;
    const work = machine.reserve(12 * width * (width + 1));
    const evenCount = snrs.length + (snrs.length % 2);
    machine.kernels.bandedTraces(traces, snrsAt, evenCount, ...matrices, echo.length / width, width, work);
    const values = machine.take(traces, snrs.length);
    return values.some(Number.isNaN) ? refuse() : values;
  };

  return (snrs) => {
    const own = derivatives.map((derivative) => squaredTraces(derivative, snrs));
    const traces = snrs.map(() => new Array<number>(count * count).fill(0));
    for (let a = 0; a < count; a++) {
      traces.forEach((matrix, i) => (matrix[a * count + a] = own[a][i]));
      for (let b = 0; b < a; b++) {
        // A mixed trace follows from that of the sum. The ratio gives both parts a like size, to keep the digits.
        const middle = snrs.length >> 1;
        const ratio =
          own[a][middle] > 0 && own[b][middle] > 0 ? Math.sqrt(own[a][middle] / own[b][middle]) : 1;
        const sum = derivatives[a].slice();
        addScaled(sum, derivatives[b], ratio);
        const both = squaredTraces(sum, snrs);
        traces.forEach((matrix, i) => {
          const mixed = (both[i] - own[a][i] - ratio * ratio * own[b][i]) / (2 * ratio);
          matrix[a * count + b] = matrix[b * count + a] = mixed;
        });
      }
    }
    return traces;
  };
}
