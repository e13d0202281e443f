import { addScaled, at, dot, get, scale, set } from "./vectors";

/**
 * Overwrites the lower triangle of `matrix` with its Cholesky factor L, and writes L⁻¹ into `inverse`, which
 * starts as zeros. False where the matrix is not positive definite.
 */
export function invertFactor(matrix: usize, inverse: usize, size: i32): bool {
  for (let i = 0; i < size; i++) {
    const row = at(matrix, i * size);
    const inverseRow = at(inverse, i * size);
    for (let j = 0; j < i; j++) {
      const earlier = at(matrix, j * size);
      const entry = (get(row, j) - dot(row, earlier, j)) / get(earlier, j);
      set(row, j, entry);
      addScaled(inverseRow, at(inverse, j * size), -entry, j + 1);
    }
    const pivot = get(row, i) - dot(row, row, i);
    if (!(pivot > 0)) return false;
    set(row, i, sqrt(pivot));
    set(inverseRow, i, 1);
    scale(inverseRow, 1 / sqrt(pivot), i + 1);
  }
  return true;
}

/**
 * Writes rows whose outer products add up to `matrix`, largest pivot first, until no diagonal entry of the rest
 * is above `smallest`. Returns their count. `rest` holds `size` values.
 */
export function pivotedCholesky(matrix: usize, size: i32, smallest: f64, rows: usize, rest: usize): i32 {
  for (let i = 0; i < size; i++) set(rest, i, get(matrix, i * size + i));
  for (let rank = 0; rank < size; rank++) {
    let pivot = 0;
    for (let i = 1; i < size; i++) if (get(rest, i) > get(rest, pivot)) pivot = i;
    if (get(rest, pivot) <= smallest) return rank;
    const row = at(rows, rank * size);
    memory.copy(row, at(matrix, pivot * size), size << 3);
    for (let k = 0; k < rank; k++) addScaled(row, at(rows, k * size), -get(rows, k * size + pivot), size);
    scale(row, 1 / sqrt(get(rest, pivot)), size);
    for (let i = 0; i < size; i++) set(rest, i, get(rest, i) - get(row, i) * get(row, i));
    set(rest, pivot, 0);
  }
  return size;
}
