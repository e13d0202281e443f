import { at, get, minus, pair, plus, set } from "./vectors";

/** table[i][k] = band·sinc(band·(times[i] − positions[k])). */
export function sincTable(
  table: usize,
  times: usize,
  rows: i32,
  positions: usize,
  columns: i32,
  band: f64,
): void {
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < columns; k++) {
      const x = band * (get(times, i) - get(positions, k));
      // Whole turns are taken off first: AssemblyScript's sine is wrong for some arguments over a million.
      const sine = Math.sin(Math.PI * (x - 2 * nearest(x / 2)));
      set(table, i * columns + k, x == 0 ? band : (band * sine) / (Math.PI * x));
    }
  }
}

/**
 * Adds Σ weight·ρᵢ², Σ weight·ρᵢ·cos and Σ weight·ρᵢ·sin over `count` nodes to the three rows of `sums`, where ρᵢ is
 * the sinc of the phase from the node to sample i. `samples` is three rows of an even `size`: the phases, their cosines
 * and their sines. `nodes` has the same three values for one node after another.
 */
export function addSincSums(
  sums: usize,
  samples: usize,
  size: i32,
  nodes: usize,
  weights: usize,
  count: i32,
): void {
  const row = at(0, size);
  for (let k = 0; k < count; k++) {
    if (get(weights, k) == 0) continue;
    const weight = f64x2.splat(get(weights, k));
    const phase = f64x2.splat(get(nodes, 3 * k));
    const cos = f64x2.splat(get(nodes, 3 * k + 1));
    const sin = f64x2.splat(get(nodes, 3 * k + 2));
    for (let i = 0; i < size; i += 2) {
      const gap = f64x2.sub(pair(samples, i), phase);
      const sine = minus(f64x2.mul(pair(samples + 2 * row, i), cos), pair(samples + row, i), sin);
      // So near the peak the quotient has fewer digits than 1 has.
      const atPeak = f64x2.lt(f64x2.abs(gap), f64x2.splat(3e-5));
      const value = v128.bitselect(f64x2.splat(1), f64x2.div(sine, gap), atPeak);
      const weighted = f64x2.mul(weight, value);
      v128.store(at(sums, i), plus(pair(sums, i), weighted, value));
      v128.store(at(sums + row, i), plus(pair(sums + row, i), weighted, cos));
      v128.store(at(sums + 2 * row, i), plus(pair(sums + 2 * row, i), weighted, sin));
    }
  }
}
