import { addScaled, at, dot, scale } from "./vectors";

/**
 * Makes row `rank` of `rows` a unit vector orthogonal to the orthonormal rows before it. False, with the row spoilt,
 * where less than `smallest` of it lies outside them.
 */
export function orthonormaliseRow(rows: usize, rank: i32, size: i32, smallest: f64): bool {
  const row = at(rows, rank * size);
  // The second pass removes what rounding left of the first.
  for (let pass = 0; pass < 2; pass++) {
    for (let k = 0; k < rank; k++)
      addScaled(row, at(rows, k * size), -dot(row, at(rows, k * size), size), size);
    if (dot(row, row, size) < smallest * smallest) return false;
  }
  scale(row, 1 / sqrt(dot(row, row, size)), size);
  return true;
}
