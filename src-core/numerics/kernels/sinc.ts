import { clearedMachine } from "./machine.ts";

/** band·sinc(band·(time − position)), with a row for each time and a column for each position. */
export function sincTable(times: Float64Array, positions: number[], band: number): Float64Array {
  const machine = clearedMachine();
  const count = times.length * positions.length;
  const table = machine.reserve(count);
  machine.kernels.sincTable(
    table,
    machine.put(times),
    times.length,
    machine.put(positions),
    positions.length,
    band,
  );
  return machine.take(table, count);
}

/** For each position its phase π·band·position, and that phase's cosine and sine. */
export function sincPhases(positions: ArrayLike<number>, band: number): Float64Array {
  const phases = new Float64Array(3 * positions.length);
  for (let k = 0; k < positions.length; k++) {
    const phase = (phases[3 * k] = Math.PI * band * positions[k]);
    phases[3 * k + 1] = Math.cos(phase);
    phases[3 * k + 2] = Math.sin(phase);
  }
  return phases;
}

/**
 * Gives a function that adds Σ weight·ρᵢ·ρⱼ to a square matrix, or to its diagonal alone, where ρᵢ is
 * band·sinc(band·(timeᵢ − position)) and the positions are given as `sincPhases`. The sine in ρ splits into factors of
 * the time and of the position, so (timeᵢ − timeⱼ) times an entry follows from two vectors: a node costs O(n), not O(n²).
 */
export function sincProducts(times: Float64Array, band: number) {
  const { length } = times;
  const size = length + (length % 2);
  const phase = new Float64Array(size).map((_, i) => Math.PI * band * (times[i] ?? 0));
  const [cos, sin] = [phase.map(Math.cos), phase.map(Math.sin)];
  const scale = band * band;

  return (sum: Float64Array, nodes: Float64Array[], weights: Float64Array): void => {
    const machine = clearedMachine();
    const sums = machine.zeros(3 * size);
    const samples = machine.put(phase, cos, sin);
    machine.kernels.addSincSums(
      sums,
      samples,
      size,
      machine.put(...nodes),
      machine.put(weights),
      weights.length,
    );
    const squares = machine.view(sums, size);
    const withCos = machine.view(sums + 8 * size, size);
    const withSin = machine.view(sums + 16 * size, size);
    const whole = sum.length > length;
    for (let i = 0; i < length; i++) {
      sum[whole ? i * length + i : i] += scale * squares[i];
      for (let j = 0; whole && j < i; j++) {
        const crossed = sin[i] * withCos[j] - cos[i] * withSin[j] - sin[j] * withCos[i] + cos[j] * withSin[i];
        sum[j * length + i] = sum[i * length + j] += (scale * crossed) / (phase[i] - phase[j]);
      }
    }
  };
}
