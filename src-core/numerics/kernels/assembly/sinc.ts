import { get, set } from "./vectors";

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
