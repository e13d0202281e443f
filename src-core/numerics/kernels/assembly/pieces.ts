import { at, get, set } from "./vectors";

/**
 * table[i][k] = f(|times[i] − positions[k]|), where f is a Chebyshev series of `terms` coefficients on each piece.
 * `indices` ascends, and must name every piece that is met; `series` has their coefficients in the same order.
 */
export function pieceTable(
  table: usize,
  times: usize,
  rows: i32,
  positions: usize,
  columns: i32,
  indices: usize,
  series: usize,
  terms: i32,
  pieceWidth: f64,
): void {
  let slot = 0;
  for (let k = 0; k < columns; k++) {
    for (let i = 0; i < rows; i++) {
      const place = abs(get(times, i) - get(positions, k)) / pieceWidth;
      const index = floor(place);
      while (get(indices, slot) < index) slot++;
      while (get(indices, slot) > index) slot--;
      const coefficients = at(series, slot * terms);
      const x = 2 * (place - index) - 1;
      let next: f64 = 0;
      let afterNext: f64 = 0;
      for (let j = terms - 1; j > 0; j--) {
        const current = get(coefficients, j) - afterNext + 2 * x * next;
        afterNext = next;
        next = current;
      }
      set(table, i * columns + k, get(coefficients, 0) + x * next - afterNext);
    }
  }
}
