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
      const phase = Math.PI * band * (get(times, i) - get(positions, k));
      set(table, i * columns + k, phase == 0 ? band : (band * Math.sin(phase)) / phase);
    }
  }
}
